#include "cli/exits.h"

#include <stdio.h>
#include <unistd.h>

/* An exit handler has no argument to find this by. */
static bool watching;

static void on_program_exit(int status, void *unused)
{
    (void)unused;
    if (!watching || status != EXIT_FAILURE)
        return;
    fflush(stdout);
    fputs("luaster: a library is out of memory or of threads; allow more, or use --threads 1\n",
          stderr);
    _exit(STATUS_FAILED);
}

/* Its upvalue is Lua's os.exit, which returns only by an error in its arguments. */
static int exit_on_request(lua_State *L)
{
    if (!lua_isboolean(L, 1))
        luaL_optinteger(L, 1, 0);
    exits_release();
    return lua_tocfunction(L, lua_upvalueindex(1))(L);
}

void exits_watch(lua_State *L)
{
    lua_getglobal(L, "os");
    lua_getfield(L, -1, "exit");
    lua_pushcclosure(L, exit_on_request, 1);
    lua_setfield(L, -2, "exit");
    lua_pop(L, 1);
    watching = on_exit(on_program_exit, NULL) == 0;
}

void exits_release(void)
{
    watching = false;
}
