/* luaster.core.team: this process's place in an MPI run. */
#include <stdio.h>

#include "base/team.h"
#include "binding/binding.h"
#include "solver/module.h"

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

/* join() */
static int join(lua_State *L)
{
    binding_check(L, module_join(binding_context(L)));
    return 0;
}

/* share(text) -> the first rank's text, which is short */
static int share(lua_State *L)
{
    Context *context = binding_context(L);
    size_t own_length;
    const unsigned char *own = (const unsigned char *)luaL_checklstring(L, 1, &own_length);
    double length = team_rank(context) == 0 ? (double)own_length : 0;
    team_sum(context, &length, 1);
    double *codes = scratch_push(L, (size_t)length, sizeof *codes);
    for (size_t i = 0; team_rank(context) == 0 && i < own_length; i++)
        codes[i] = own[i];
    team_sum(context, codes, (Offset)length);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    for (size_t i = 0; i < (size_t)length; i++)
        luaL_addchar(&text, (char)(unsigned char)codes[i]);
    luaL_pushresult(&text);
    return 1;
}

/* conclude(status, message?) -> those of the first rank that failed, or 0 */
static int conclude(lua_State *L)
{
    Context *context = binding_context(L);
    Status status = (Status)luaL_checkinteger(L, 1);
    set_message(context, "%s", luaL_optstring(L, 2, ""));
    lua_pushinteger(L, team_conclude(context, status));
    lua_pushstring(L, context->message);
    return 2;
}

/* silence_output() discards whatever goes to standard output from now on. */
static int silence_output(lua_State *L)
{
    return luaL_fileresult(L, freopen("/dev/null", "w", stdout) != NULL, "/dev/null");
}

int luaopen_luaster_core_team(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"rank", rank},   {"size", size},         {"join", join},
        {"share", share}, {"conclude", conclude}, {"silence_output", silence_output},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
