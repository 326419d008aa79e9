#include "binding/settings.h"

SolverSettings settings_check(lua_State *L, int index)
{
    static const char *const METHODS[] = {
        [METHOD_AUTOMATIC] = "automatic", [METHOD_CHOLMOD] = "cholmod",
        [METHOD_UMFPACK] = "umfpack",     [METHOD_MULTIGRID] = "multigrid",
        [METHOD_PETSC] = "petsc",         NULL};
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    lua_getfield(L, index, "method");
    Method method = (Method)luaL_checkoption(L, -1, METHODS[METHOD_AUTOMATIC], METHODS);
    lua_pop(L, 1);
    return (SolverSettings){
        .method = method,
        .tolerance = table_number(L, index, "tolerance", 0),
        .max_iterations = (int)table_number(L, index, "max_iterations", 0),
        .krylov = table_string(L, index, "krylov", NULL),
        .preconditioner = table_string(L, index, "preconditioner", NULL),
        .options = table_string(L, index, "options", NULL),
    };
}
