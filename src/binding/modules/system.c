/* luaster.core.system: a matrix assembled from options, its factors and its solutions. */
#include "analysis/system.h"
#include "binding/settings.h"
#include "binding/terms.h"

DEFINE_HANDLE(SYSTEM_HANDLE, "system", system_free)

/* assemble(problem, requests) */
static int assemble(lua_State *L)
{
    const Problem *problem = handle_check(L, 1, &PROBLEM_HANDLE);
    System **system = handle_push(L, &SYSTEM_HANDLE);
    handle_keep(L, -1, 1);
    binding_check(L, system_create(binding_context(L), problem, system));
    for (int i = 1; lua_geti(L, 2, i) != LUA_TNIL; i++) {
        Request request = request_check(L, -1, problem, GIVES_MATRIX);
        binding_check(L, system_add(binding_context(L), *system, &request));
        lua_pop(L, 2);
    }
    lua_pop(L, 1);
    return 1;
}

/* factorise(system, settings) */
static int factorise(lua_State *L)
{
    SolverSettings settings = settings_check(L, 2);
    binding_check(
        L, system_factorise(binding_context(L), handle_check(L, 1, &SYSTEM_HANDLE), &settings));
    return 0;
}

/* solve(system, powers, time, model): the handle of the temperature field */
static int solve(lua_State *L)
{
    System *system = handle_check(L, 1, &SYSTEM_HANDLE);
    const Field *powers = handle_check(L, 2, &FIELD_HANDLE);
    double time = luaL_checknumber(L, 3);
    Field **temperature = handle_push(L, &FIELD_HANDLE);
    handle_keep(L, -1, 4);
    binding_check(L, system_solve(binding_context(L), system, powers, time, temperature));
    return 1;
}

int luaopen_luaster_core_system(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"assemble", assemble}, {"factorise", factorise}, {"solve", solve}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
