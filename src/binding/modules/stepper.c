/* luaster.core.stepper: steady states and time steps. */
#include "analysis/stepper.h"
#include "binding/settings.h"
#include "binding/terms.h"

DEFINE_HANDLE(STEPPER_HANDLE, "stepper", stepper_free)

static int table_count(lua_State *L, int table, const char *key)
{
    return (int)fmin(table_number(L, table, key, 0), 1e8);
}

/* create(problem, settings): the keys of the settings are those of StepperSettings and
 * NewtonSettings */
static int create(lua_State *L)
{
    const Problem *problem = handle_check(L, 1, &PROBLEM_HANDLE);
    lua_getfield(L, 2, "solver");
    StepperSettings settings = {
        .theta = table_number(L, 2, "theta", 1),
        .solver = settings_check(L, lua_gettop(L)),
        .newton = {.relative = table_number(L, 2, "relative", 0),
                   .absolute = table_number(L, 2, "absolute", 0),
                   .iterations = table_count(L, 2, "iterations"),
                   .refresh = table_count(L, 2, "refresh"),
                   .searches = table_count(L, 2, "searches")},
        .steady_states = table_count(L, 2, "steady_states"),
        .steps = table_count(L, 2, "steps"),
        .step_lengths = table_count(L, 2, "step_lengths"),
        .cut_levels = table_count(L, 2, "cut_levels"),
        .cut_parts = table_count(L, 2, "cut_parts"),
        .shortest_step = table_number(L, 2, "shortest_step", 0),
    };
    Stepper **stepper = handle_push(L, &STEPPER_HANDLE);
    handle_keep(L, -1, 1);
    handle_keep(L, -1, 2);
    binding_check(L, stepper_create(binding_context(L), problem, &settings, stepper));
    return 1;
}

/* start(stepper, time, a number or a nodal field) */
static int start(lua_State *L)
{
    Coefficient state = coefficient_check(L, 3);
    binding_check(L, stepper_start(binding_context(L), handle_check(L, 1, &STEPPER_HANDLE),
                                   luaL_checknumber(L, 2), state.field, state.value));
    return 0;
}

/* settle(stepper, time) */
static int settle(lua_State *L)
{
    binding_check(L, stepper_settle(binding_context(L), handle_check(L, 1, &STEPPER_HANDLE),
                                    luaL_checknumber(L, 2)));
    return 0;
}

/* advance(stepper, time): the instant at which the last step began, later if it was cut */
static int advance(lua_State *L)
{
    Stepper *stepper = handle_check(L, 1, &STEPPER_HANDLE);
    binding_check(L, stepper_advance(binding_context(L), stepper, luaL_checknumber(L, 2)));
    lua_pushnumber(L, stepper_step(stepper)->start_time);
    return 1;
}

/* time(stepper): the instant of the state */
static int time_reached(lua_State *L)
{
    lua_pushnumber(L, stepper_step(handle_check(L, 1, &STEPPER_HANDLE))->time);
    return 1;
}

/* temperature(stepper, problem, model, at_start): the state, or that at the last step's start */
static int temperature(lua_State *L)
{
    const Step *step = stepper_step(handle_check(L, 1, &STEPPER_HANDLE));
    nodal_field_push(L, 3, handle_check(L, 2, &PROBLEM_HANDLE),
                     lua_toboolean(L, 4) ? step->start : step->end);
    return 1;
}

/* iterations(stepper): for each Newton iteration of the last step, {relative, largest, length} */
static int iterations(lua_State *L)
{
    const NewtonHistory *history = stepper_history(handle_check(L, 1, &STEPPER_HANDLE));
    lua_newtable(L);
    for (int k = 0; k < LESSER(history->count, KEPT_ITERATIONS); k++) {
        Iteration iteration = history->iterations[k];
        numbers_push(L, (double[]){iteration.relative, iteration.largest, iteration.length}, 3);
        lua_rawseti(L, -2, k + 1);
    }
    return 1;
}

/* finish(stepper): frees its matrices. Gives a line about the linear solver, and the least and
 * greatest temperatures of the transient. */
static int finish(lua_State *L)
{
    Stepper *stepper = handle_check(L, 1, &STEPPER_HANDLE);
    stepper_conclude(binding_context(L), stepper);
    char text[256];
    stepper_describe_solver(stepper, text, sizeof text);
    Range seen = stepper_range(stepper);
    handle_release(L, 1, &STEPPER_HANDLE);
    lua_pushstring(L, text);
    lua_pushnumber(L, seen.low);
    lua_pushnumber(L, seen.high);
    return 3;
}

int luaopen_luaster_core_stepper(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"create", create},         {"start", start},       {"settle", settle},
        {"advance", advance},       {"time", time_reached}, {"temperature", temperature},
        {"iterations", iterations}, {"finish", finish},     {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
