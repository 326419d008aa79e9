/* luaster.core.team: this process's place in an MPI run. */
#include "base/team.h"
#include "binding/binding.h"

/* rank() -> from 0 */
static int rank(lua_State *L)
{
    lua_pushinteger(L, team_rank(binding_context(L)));
    return 1;
}

/* size() -> the number of ranks */
static int size(lua_State *L)
{
    lua_pushinteger(L, team_size(binding_context(L)));
    return 1;
}

int luaopen_luaster_core_team(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {{"rank", rank}, {"size", size}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
