/* luaster.core.process: the clock, the threads, the terminal and Ctrl-C. */
#include <omp.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "binding/binding.h"

/* clock() -> wall-clock seconds from some fixed instant */
static int wall_clock(lua_State *L)
{
    lua_pushnumber(L, clock_seconds());
    return 1;
}

/* phases() -> {{name =, seconds =}...}, in order of first use */
static int phases(lua_State *L)
{
    const Context *context = binding_context(L);
    lua_createtable(L, context->phase_count, 0);
    for (int i = 0; i < context->phase_count; i++) {
        lua_createtable(L, 0, 2);
        lua_pushstring(L, context->phases[i].name);
        lua_setfield(L, -2, "name");
        lua_pushnumber(L, context->phases[i].seconds);
        lua_setfield(L, -2, "seconds");
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

/* threads(count?) -> the number of threads, after setting it if one is given */
static int threads(lua_State *L)
{
    if (!lua_isnoneornil(L, 1))
        omp_set_num_threads((int)luaL_checkinteger(L, 1));
    lua_pushinteger(L, omp_get_max_threads());
    return 1;
}

/* terminal(file) -> its columns and rows, or nil if the file is not a terminal. mpirun gives each
 * rank one, wherever the output goes in the end. */
static int terminal(lua_State *L)
{
    const luaL_Stream *stream = luaL_checkudata(L, 1, LUA_FILEHANDLE);
    if (!stream->closef || binding_context(L)->team || !isatty(fileno(stream->f))) {
        lua_pushnil(L);
        return 1;
    }
    struct winsize size;
    if (ioctl(fileno(stream->f), TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        size = (struct winsize){.ws_col = 80, .ws_row = 24};
    lua_pushinteger(L, size.ws_col);
    lua_pushinteger(L, size.ws_row);
    return 2;
}

/* check_interrupt() raises an error of status 130 if Ctrl-C was pressed. */
static int raise_interrupt(lua_State *L)
{
    binding_check(L, check_interrupt(binding_context(L)));
    return 0;
}

/* clear_interrupt() */
static int clear_interrupt(lua_State *L)
{
    binding_context(L)->interrupted = 0;
    return 0;
}

int luaopen_luaster_core_process(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"clock", wall_clock},
        {"phases", phases},
        {"threads", threads},
        {"terminal", terminal},
        {"check_interrupt", raise_interrupt},
        {"clear_interrupt", clear_interrupt},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    lua_pushliteral(L, LUASTER_VERSION);
    lua_setfield(L, -2, "version");
    return 1;
}
