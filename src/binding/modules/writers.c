/* luaster.core.writers: meshes and fields to files. The first argument is always an output, and a
 * named field is {field, name, vector?, order?, time?}, whose field is an object. */
#include "io/writers.h"
#include "binding/mesh_arguments.h"

static void free_output(void *output)
{
    output_free(output);
}

static const HandleType OUTPUT_HANDLE = {"output", free_output};

/* open(path, append) -> output */
static int open_output(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    OutputMode mode = lua_toboolean(L, 2) ? OUTPUT_APPEND : OUTPUT_REPLACE;
    binding_check(L, output_open(binding_context(L), path, mode, handle_push(L, &OUTPUT_HANDLE)));
    return 1;
}

static Output *open_check(lua_State *L)
{
    Output *output = handle_check(L, 1, &OUTPUT_HANDLE);
    luaL_argcheck(L, output->stream, 1, "it is closed");
    return output;
}

static int done(lua_State *L, Status status)
{
    binding_check(L, status);
    return 0;
}

static int close_output(lua_State *L)
{
    return done(L, output_close(binding_context(L), open_check(L)));
}

static int commit(lua_State *L)
{
    return done(L, output_commit(binding_context(L), handle_check(L, 1, &OUTPUT_HANDLE)));
}

static int discard(lua_State *L)
{
    output_discard(handle_check(L, 1, &OUTPUT_HANDLE));
    return 0;
}

/* text(output, text) */
static int text(lua_State *L)
{
    fputs(luaL_checkstring(L, 2), open_check(L)->stream);
    return 0;
}

/* Leaves scratch memory on the stack. */
static NamedField named_check(lua_State *L, int index)
{
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    luaL_checkstack(L, 4, "too many fields");
    double order = table_number(L, index, "order", NAN);
    NamedField named = {.name = table_string(L, index, "name", ""),
                        .vector = table_flag(L, index, "vector"),
                        .timed = !isnan(order),
                        .order = isnan(order) ? 0 : (int)order,
                        .time = table_number(L, index, "time", 0)};
    lua_getfield(L, index, "field");
    named.field = handle_check(L, lua_gettop(L), &FIELD_HANDLE);
    const char **components = scratch_push(L, (size_t)named.field->components, sizeof(char *));
    lua_getfield(L, -2, "components");
    for (int c = 0; c < named.field->components; c++) {
        luaL_argcheck(L, lua_geti(L, -1, c + 1) == LUA_TSTRING, index, "a component has no name");
        components[c] = lua_tostring(L, -1);
        lua_pop(L, 1);
    }
    lua_pop(L, 1);
    named.components = components;
    return named;
}

/* mail(output, mesh) */
static int mail(lua_State *L)
{
    FILE *stream = open_check(L)->stream;
    return done(L, mail_write(binding_context(L), stream, handle_check(L, 2, &MESH_HANDLE)));
}

/* msh(output, mesh) */
static int msh(lua_State *L)
{
    FILE *stream = open_check(L)->stream;
    return done(L, msh_write(binding_context(L), stream, handle_check(L, 2, &MESH_HANDLE)));
}

/* msh_view(output, named field) */
static int msh_view(lua_State *L)
{
    NamedField view = named_check(L, 2);
    return done(L, msh_write_view(binding_context(L), open_check(L)->stream, &view));
}

/* vtu(output, mesh, cells, array of named fields) */
static int vtu(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 2, &MESH_HANDLE);
    const IndexList *cells = members_check(L, 3, mesh, CELLS);
    int count = (int)luaL_len(L, 4);
    NamedField *fields = scratch_push(L, (size_t)count, sizeof *fields);
    for (int i = 0; i < count; i++) {
        lua_geti(L, 4, i + 1);
        fields[i] = named_check(L, -1);
        luaL_argcheck(L, fields[i].field->mesh == mesh, 4, "a field is on another mesh");
    }
    return done(L,
                vtu_write(binding_context(L), open_check(L)->stream, mesh, cells, fields, count));
}

/* listing(output, named field, {positions?, fixed_point?, width, decimals, least?, greatest?}) */
static int listing(lua_State *L)
{
    luaL_checktype(L, 3, LUA_TTABLE);
    NamedField named = named_check(L, 2);
    ListingStyle style = {.positions = table_flag(L, 3, "positions"),
                          .fixed_point = table_flag(L, 3, "fixed_point"),
                          .width = (int)table_number(L, 3, "width", 0),
                          .decimals = (int)table_number(L, 3, "decimals", 0),
                          .least = table_number(L, 3, "least", -INFINITY),
                          .greatest = table_number(L, 3, "greatest", INFINITY)};
    return done(L, listing_write(binding_context(L), open_check(L)->stream, &named, &style));
}

/* med_mesh(output, major, minor, mesh, name) */
static int med_mesh(lua_State *L)
{
    int version[] = {(int)luaL_checkinteger(L, 2), (int)luaL_checkinteger(L, 3)};
    return done(L, med_write_mesh(binding_context(L), open_check(L), version,
                                  handle_check(L, 4, &MESH_HANDLE), luaL_checkstring(L, 5)));
}

/* med_field(output, major, minor, named field, the name of its mesh) */
static int med_field(lua_State *L)
{
    int version[] = {(int)luaL_checkinteger(L, 2), (int)luaL_checkinteger(L, 3)};
    const char *mesh_name = luaL_checkstring(L, 5);
    NamedField named = named_check(L, 4);
    return done(L, med_write_field(binding_context(L), open_check(L), version, &named, mesh_name));
}

int luaopen_luaster_core_writers(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"open", open_output}, {"close", close_output}, {"commit", commit},
        {"discard", discard},  {"text", text},          {"mail", mail},
        {"msh", msh},          {"msh_view", msh_view},  {"vtu", vtu},
        {"listing", listing},  {"med_mesh", med_mesh},  {"med_field", med_field},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    lua_pushinteger(L, VTU_MAX_GROUPS);
    lua_setfield(L, -2, "VTU_MAX_GROUPS");
    return 1;
}
