#include "binding/terms.h"

static const char *const KIND_NAMES[TERM_KIND_COUNT + 1] = {
    [TERM_SOLID] = "SOLID",
    [TERM_SOURCE] = "SOURCE",
    [TERM_FLUX] = "FLUX",
    [TERM_FLUX_VECTOR] = "FLUX_VECTOR",
    [TERM_GRADIENT] = "GRADIENT",
    [TERM_EXCHANGE] = "EXCHANGE",
    [TERM_WALL] = "WALL",
    [TERM_RADIATION] = "RADIATION",
    [TERM_NONLINEAR_FLUX] = "NONLINEAR_FLUX",
    [TERM_NONLINEAR_SOURCE] = "NONLINEAR_SOURCE",
};

static const char *const COEFFICIENT_NAMES[COEF_COUNT] = {
    [COEF_LAMBDA_L] = "LAMBDA_L", [COEF_LAMBDA_T] = "LAMBDA_T",
    [COEF_LAMBDA_N] = "LAMBDA_N", [COEF_RHO_CP] = "RHO_CP",
    [COEF_BETA] = "BETA",         [COEF_DENSITY] = "DENSITY",
    [COEF_VECTOR_X] = "VECTOR_X", [COEF_VECTOR_Y] = "VECTOR_Y",
    [COEF_VECTOR_Z] = "VECTOR_Z", [COEF_H] = "H",
    [COEF_TEMP_EXT] = "TEMP_EXT", [COEF_SIGMA] = "SIGMA",
    [COEF_EPSILON] = "EPSILON",
};

const char *term_kind_name(TermKind kind)
{
    return KIND_NAMES[kind];
}

Coefficient coefficient_check(lua_State *L, int index)
{
    if (lua_isnoneornil(L, index))
        return (Coefficient){0};
    if (lua_type(L, index) == LUA_TNUMBER)
        return (Coefficient){.given = true, .value = lua_tonumber(L, index)};
    luaL_checktype(L, index, LUA_TTABLE);
    if (strcmp(table_string(L, index, "kind", ""), "field") == 0)
        return (Coefficient){.given = true, .field = handle_check(L, index, &FIELD_HANDLE)};
    return (Coefficient){.given = true, .function = handle_check(L, index, &FUNCTION_HANDLE)};
}

static Coefficient table_coefficient(lua_State *L, int table, const char *key)
{
    lua_getfield(L, table, key);
    Coefficient coefficient = coefficient_check(L, lua_gettop(L));
    lua_pop(L, 1);
    return coefficient;
}

static void read_term(lua_State *L, int table, void *item)
{
    Term *term = item;
    lua_getfield(L, table, "kind");
    term->kind = (TermKind)luaL_checkoption(L, -1, NULL, KIND_NAMES);
    lua_pop(L, 1);
    term->label = table_string(L, table, "label", KIND_NAMES[term->kind]);
    term->cells = table_handle(L, table, "cells", &LIST_HANDLE);
    term->walls = table_handle(L, table, "walls", &WALLS_HANDLE);
    if (term->kind == TERM_WALL ? !term->walls : !term->cells || term->cells->count == 0)
        luaL_error(L, "%s acts nowhere", term->label);
    term->neutral = table_handle(L, table, "neutral", &FIELD_HANDLE);
    term->multiplier = table_handle(L, table, "multiplier", &FUNCTION_HANDLE);
    for (int c = 0; c < COEF_COUNT; c++)
        term->coefficient[c] = table_coefficient(L, table, COEFFICIENT_NAMES[c]);
    Vec3 angles = table_vec3(L, table, "angles");
    nautical_axes((double[]){angles.x, angles.y, angles.z}, term->orientation.axes);
    term->orientation.cylindrical = table_flag(L, table, "cylindrical");
    term->orientation.origin = table_vec3(L, table, "centre");
}

static void read_constraint(lua_State *L, int table, void *item)
{
    *(Constraint *)item = (Constraint){
        .label = table_string(L, table, "label", "a constraint"),
        .nodes = table_handle(L, table, "nodes", &LIST_HANDLE),
        .relations = table_handle(L, table, "relations", &SPARSE_HANDLE),
        .value = table_coefficient(L, table, "value"),
        .multiplier = table_handle(L, table, "multiplier", &FUNCTION_HANDLE),
        .adds = table_flag(L, table, "adds"),
    };
}

static void *read_array(lua_State *L, int index, size_t size,
                        void (*read)(lua_State *, int, void *), int *count)
{
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    *count = (int)luaL_len(L, index);
    char *items = scratch_push(L, (size_t)*count, size);
    for (int i = 0; i < *count; i++) {
        lua_geti(L, index, i + 1);
        read(L, lua_gettop(L), items + (size_t)i * size);
        lua_pop(L, 1);
    }
    return items;
}

Term *terms_check(lua_State *L, int index, int *count)
{
    return read_array(L, index, sizeof(Term), read_term, count);
}

Constraint *constraints_check(lua_State *L, int index, int *count)
{
    return read_array(L, index, sizeof(Constraint), read_constraint, count);
}

Request request_check(lua_State *L, int index, const Problem *problem, Gives gives)
{
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    int term = (int)table_number(L, index, "term", 0) - 1;
    luaL_argcheck(L, term >= 0 && term < problem->term_count, index, "no such term");
    Request request = problem_request(problem, term, table_string(L, index, "option", ""),
                                      table_number(L, index, "time", 0));
    luaL_argcheck(L, request.option && request.option->term == request.term->kind, index,
                  "not an option of that term");
    luaL_argcheck(L, LESSER(request.option->gives, GIVES_POINT_VECTORS) == gives, index,
                  "the option gives something else");
    request.weight = table_number(L, index, "weight", 1);
    request.step = table_number(L, index, "step", 1);
    request.theta = table_number(L, index, "theta", 1);
    request.temperature = table_temperature(L, index, "temperature", problem);
    return request;
}

const double *table_temperature(lua_State *L, int table, const char *key, const Problem *problem)
{
    const Field *field = table_handle(L, table, key, &FIELD_HANDLE);
    double *T = scratch_push(L, field ? (size_t)problem->numbering->count : 0, sizeof *T);
    if (field)
        binding_check(L, numbering_gather(binding_context(L), problem->numbering, field, T));
    return field ? T : NULL;
}

void nodal_field_push(lua_State *L, int parent, const Problem *problem, const double *vector)
{
    parent = lua_absindex(L, parent);
    Field **field = handle_push(L, &FIELD_HANDLE);
    handle_keep(L, -1, parent);
    binding_check(L, numbering_scatter(binding_context(L), problem->numbering, vector, field));
    handle_weigh(L, (size_t)(*field)->site_count * sizeof(double));
}
