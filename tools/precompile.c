/* precompile SOURCE OUTPUT CHUNK_NAME
 *
 * Compiles a Lua module for the program to embed, which saves a third of a small study's time.
 * Unlike luac, it lets the build choose the chunk's name, by which errors know the module. */
#include <lauxlib.h>
#include <lualib.h>

static const char PROGRAM[] =
    "local source, output, name = ...\n"
    "local text = assert(io.open(source)):read('a')\n"
    "local chunk = assert(load(text, '=' .. name))\n"
    "assert(assert(io.open(output, 'wb')):write(string.dump(chunk)):close())";

int main(int argc, char **argv)
{
    lua_State *L = luaL_newstate();
    if (!L)
        return 1;
    luaL_openlibs(L);
    luaL_loadstring(L, PROGRAM);
    for (int i = 1; i < argc; i++)
        lua_pushstring(L, argv[i]);
    int status = lua_pcall(L, argc - 1, 0, 0);
    if (status != LUA_OK)
        fprintf(stderr, "%s\n", lua_tostring(L, -1));
    lua_close(L);
    return status;
}
