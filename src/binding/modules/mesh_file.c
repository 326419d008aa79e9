/* luaster.core.mesh_file: meshes from files. */
#include "io/mesh_file.h"
#include "binding/mesh_arguments.h"

/* read(path, {med_name?, colour_groups?}) -> mesh, the name of its format */
static int read_mesh(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    luaL_checktype(L, 2, LUA_TTABLE);
    MeshOptions options = {table_string(L, 2, "med_name", NULL), table_flag(L, 2, "colour_groups")};
    MeshFormat format;
    Mesh **read = handle_push(L, &MESH_HANDLE);
    binding_check(L, mesh_read(binding_context(L), path, options, read, &format));
    mesh_pushed(L, *read);
    lua_pushstring(L, format.text);
    return 2;
}

int luaopen_luaster_core_mesh_file(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {{"read", read_mesh}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
