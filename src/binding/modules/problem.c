/* luaster.core.problem: the options of a problem's terms, and its heat balance. */
#include "analysis/balance.h"
#include "assembly/vector.h"
#include "binding/terms.h"

DEFINE_HANDLE(PROBLEM_HANDLE, "problem", problem_free)

/* create(model, terms, constraints, shared) */
static int create(lua_State *L)
{
    const Model *model = handle_check(L, 1, &MODEL_HANDLE);
    bool shared = lua_toboolean(L, 4);
    lua_settop(L, 3);
    int term_count, constraint_count;
    const Term *terms = terms_check(L, 2, &term_count);
    const Constraint *constraints = constraints_check(L, 3, &constraint_count);
    Problem **problem = handle_push(L, &PROBLEM_HANDLE);
    for (int index = 1; index < lua_gettop(L); index++)
        handle_keep(L, -1, index);
    binding_check(L, problem_create(binding_context(L), model, terms, term_count, constraints,
                                    constraint_count, shared, problem));
    handle_weigh(L, (size_t)(*problem)->numbering->count * 80);
    return 1;
}

/* size(problem): its nodes, its unknowns, and the sides of the box around it */
static int size(lua_State *L)
{
    const Numbering *numbering = ((const Problem *)handle_check(L, 1, &PROBLEM_HANDLE))->numbering;
    Vec3 low = numbering->position[0], high = low;
    for (const Vec3 *at = numbering->position; at < numbering->position + numbering->count; at++) {
        low = (Vec3){LESSER(low.x, at->x), LESSER(low.y, at->y), LESSER(low.z, at->z)};
        high = (Vec3){GREATER(high.x, at->x), GREATER(high.y, at->y), GREATER(high.z, at->z)};
    }
    lua_pushinteger(L, numbering->count);
    lua_pushinteger(L, numbering->unknowns);
    vec3_push(L, vec3_sub(high, low));
    return 3;
}

/* field(problem, request, field): writes an option's values into a field over cells */
static int field(lua_State *L)
{
    const Problem *problem = handle_check(L, 1, &PROBLEM_HANDLE);
    Field *into = handle_check(L, 3, &FIELD_HANDLE);
    Request request = request_check(L, 2, problem, GIVES_POINT_VECTORS);
    Gives gives = request.option->gives;
    luaL_argcheck(L,
                  into->model == problem->model &&
                      into->location == (gives == GIVES_CELL_VALUE ? AT_CELLS : AT_POINTS) &&
                      into->components ==
                          (gives == GIVES_POINT_VECTORS ? problem->model->dimension : 1),
                  3, "not a field for that option");
    binding_check(L, assemble_field(binding_context(L), &request, into));
    return 0;
}

/* vector(problem, requests, model): the sum of vector options, as a nodal field's handle */
static int vector(lua_State *L)
{
    const Problem *problem = handle_check(L, 1, &PROBLEM_HANDLE);
    double *F = scratch_push(L, (size_t)problem->numbering->count, sizeof *F);
    for (int i = 1; lua_geti(L, 2, i) != LUA_TNIL; i++) {
        Request request = request_check(L, -1, problem, GIVES_VECTOR);
        binding_check(L, assemble_vector(binding_context(L), &request, F));
        lua_pop(L, 2);
    }
    share_vector(binding_context(L), problem->numbering, F);
    nodal_field_push(L, 3, problem, F);
    return 1;
}

static bool has_cell(const Domain *domain, Index item, Index cell)
{
    return domain_cell(domain, item, 0) == cell || domain_cell(domain, item, 1) == cell;
}

/* elementary(problem, request, "matrix" or "vector", cell): for each item of the request's term
 * that has that cell, {values =, nodes =}; a matrix comes row after row */
static int elementary(lua_State *L)
{
    static const char *const FORMS[] = {[GIVES_MATRIX] = "matrix", [GIVES_VECTOR] = "vector", NULL};
    const Problem *problem = handle_check(L, 1, &PROBLEM_HANDLE);
    Gives gives = (Gives)luaL_checkoption(L, 3, NULL, FORMS);
    Index cell = (Index)luaL_checkinteger(L, 4) - 1;
    Request request = request_check(L, 2, problem, gives);
    lua_newtable(L);
    for (Index item = 0; item < domain_size(request.domain); item++) {
        if (!has_cell(request.domain, item, cell))
            continue;
        double values[MAX_CELL_NODES * MAX_CELL_NODES] = {0};
        Index nodes[MAX_CELL_NODES];
        int count;
        binding_check(L, compute_item(binding_context(L), &request, item, values, nodes, &count));
        lua_newtable(L);
        numbers_push(L, values, gives == GIVES_MATRIX ? count * count : count);
        lua_setfield(L, -2, "values");
        binding_check(L, list_extend(binding_context(L), list_push(L), nodes, count));
        lua_setfield(L, -2, "nodes");
        lua_rawseti(L, -2, luaL_len(L, -2) + 1);
    }
    return 1;
}

/* balance(problem, {time =, temperature =, start_time =, start =, theta =}): the power of each
 * term, then of each constraint. Without `start`, the state is steady. */
static int balance(lua_State *L)
{
    const Problem *problem = handle_check(L, 1, &PROBLEM_HANDLE);
    Step step = {.time = table_number(L, 2, "time", 0), .theta = table_number(L, 2, "theta", 1)};
    step.start_time = table_number(L, 2, "start_time", step.time);
    step.length = step.time - step.start_time;
    step.end = table_temperature(L, 2, "temperature", problem);
    step.start = table_temperature(L, 2, "start", problem);
    int count = problem->term_count + problem->constraint_count;
    double *powers = scratch_push(L, (size_t)count, sizeof *powers);
    binding_check(L, balance_powers(binding_context(L), problem, &step, powers));
    numbers_push(L, powers, count);
    return 1;
}

/* options(): {name =, term =, gives =, points = {family...}} for each option of the C table */
static int options(lua_State *L)
{
    lua_newtable(L);
    for (int i = 0; i < OPTION_COUNT; i++) {
        const Option *option = &OPTIONS[i];
        lua_newtable(L);
        lua_pushstring(L, option->name);
        lua_setfield(L, -2, "name");
        lua_pushstring(L, term_kind_name(option->term));
        lua_setfield(L, -2, "term");
        lua_pushstring(L, option->gives == GIVES_MATRIX   ? "matrix"
                          : option->gives == GIVES_VECTOR ? "vector"
                                                          : "field");
        lua_setfield(L, -2, "gives");
        lua_newtable(L);
        for (int k = 0; k < MAX_INTEGRALS && option->integrals[k].kernel; k++) {
            lua_pushstring(L, FAMILY_NAMES[option->integrals[k].family]);
            lua_rawseti(L, -2, k + 1);
        }
        lua_setfield(L, -2, "points");
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

int luaopen_luaster_core_problem(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"create", create},         {"size", size},       {"field", field},     {"vector", vector},
        {"elementary", elementary}, {"balance", balance}, {"options", options}, {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
