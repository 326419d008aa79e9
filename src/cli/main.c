/* The program: a Lua state that runs luaster.cli on the command line. */
#include <lualib.h>

#include "binding/state.h"
#include "cli/editor.h"
#include "cli/exits.h"
#include "cli/heap.h"
#include "cli/signals.h"

/* run(argv) -> exit status */
static int run(lua_State *L)
{
    char **argv = lua_touserdata(L, 1);
    luaL_openlibs(L);
    exits_watch(L);
    binding_open(L);
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
    lua_pushcfunction(L, luaopen_luaster_editor);
    lua_setfield(L, -2, "luaster.editor");
    signals_watch(L);
    lua_getglobal(L, "require");
    lua_pushliteral(L, "luaster.cli");
    lua_call(L, 1, 1);
    lua_newtable(L);
    for (int i = 0; argv[i]; i++) {
        lua_pushstring(L, argv[i]);
        lua_rawseti(L, -2, i);
    }
    lua_call(L, 1, 1);
    return 1;
}

/* For what luaster.cli could not report itself. A null reason is a lack of memory. */
static int give_up(const char *reason)
{
    fprintf(stderr, "luaster: %s\n", reason ? reason : OUT_OF_MEMORY);
    return STATUS_FAILED;
}

int main(int argc, char **argv)
{
    (void)argc;
    lua_State *L = heap_prepare() ? luaL_newstate() : NULL;
    if (!L)
        return give_up(NULL);
    lua_pushcfunction(L, run);
    lua_pushlightuserdata(L, argv);
    int outcome = lua_pcall(L, 1, 1, 0), status = (int)lua_tointeger(L, -1);
    if (outcome != LUA_OK)
        status = give_up(outcome == LUA_ERRMEM ? NULL : lua_tostring(L, -1));
    exits_release();
    signals_release();
    lua_close(L);
    return status;
}
