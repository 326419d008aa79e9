/* luaster.core.compose: writing the values of fields. A column is {field, component}; where a list
 * of nodes or cells is nil, it stands for them all. */
#include "post/compose.h"
#include "binding/fields.h"
#include "post/convert.h"
#include "post/integral.h"

static Column column_check(lua_State *L, int index)
{
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    lua_geti(L, index, 1);
    lua_geti(L, index, 2);
    Field *field = handle_check(L, lua_gettop(L) - 1, &FIELD_HANDLE);
    Column column = {field, component_check(L, lua_gettop(L), field)};
    lua_pop(L, 2);
    return column;
}

static Column matching_column_check(lua_State *L, int index, Column other)
{
    Column column = column_check(L, index);
    luaL_argcheck(L, fields_match(column.field, other.field), index, "its sites differ");
    return column;
}

/* match(a, b) -> whether two fields have the same sites */
static int match(lua_State *L)
{
    lua_pushboolean(
        L, fields_match(handle_check(L, 1, &FIELD_HANDLE), handle_check(L, 2, &FIELD_HANDLE)));
    return 1;
}

/* assign(column, owners?, value) */
static int assign(lua_State *L)
{
    column_assign(column_check(L, 1), handle_optional(L, 2, &LIST_HANDLE), luaL_checknumber(L, 3));
    return 0;
}

/* complete(column, owners?, value) */
static int complete(lua_State *L)
{
    column_complete(column_check(L, 1), handle_optional(L, 2, &LIST_HANDLE),
                    luaL_checknumber(L, 3));
    return 0;
}

/* merge(target, source, how, {owners?, scale?, mark?, stamp?}) */
static int merge(lua_State *L)
{
    static const char *const WAYS[] = {"replace", "add", "max", "min", "max_abs", "min_abs", NULL};
    Column target = column_check(L, 1), source = matching_column_check(L, 2, target);
    luaL_checktype(L, 4, LUA_TTABLE);
    MergeRule rule = {.merge = (Merge)luaL_checkoption(L, 3, NULL, WAYS),
                      .scale = table_number(L, 4, "scale", 1),
                      .stamp = table_number(L, 4, "stamp", 0)};
    if (lua_getfield(L, 4, "mark") != LUA_TNIL)
        rule.mark = matching_column_check(L, -1, target);
    column_merge(target, source, table_handle(L, 4, "owners", &LIST_HANDLE), &rule);
    return 0;
}

/* evaluate(target, selector, key, function, operands), each operand a column or a number */
static int evaluate(lua_State *L)
{
    Column target = column_check(L, 1), selector = matching_column_check(L, 2, target);
    const Function *function = handle_check(L, 4, &FUNCTION_HANDLE);
    Operand operands[MAX_PARAMETERS] = {0};
    for (int k = 0; k < function_arity(function); k++) {
        if (lua_geti(L, 5, k + 1) == LUA_TNUMBER)
            operands[k].constant = lua_tonumber(L, -1);
        else
            operands[k].column = matching_column_check(L, -1, target);
        lua_pop(L, 1);
    }
    binding_check(L, column_evaluate(binding_context(L), target, selector, luaL_checknumber(L, 3),
                                     function, operands));
    return 0;
}

/* set_positions(field) */
static int set_positions(lua_State *L)
{
    field_set_positions(handle_check(L, 1, &FIELD_HANDLE));
    return 0;
}

/* set_measures(column) */
static int set_measures(lua_State *L)
{
    Column column = column_check(L, 1);
    luaL_argcheck(L, column.field->location == AT_POINTS, 1, "not at integration points");
    field_set_measures(column.field, column.component);
    return 0;
}

/* set_normals(field, cells) */
static int set_normals(lua_State *L)
{
    Field *field = handle_check(L, 1, &FIELD_HANDLE);
    luaL_argcheck(L, field->location == AT_NODES, 1, "not at nodes");
    binding_check(L,
                  field_set_normals(binding_context(L), field, handle_check(L, 2, &LIST_HANDLE)));
    return 0;
}

/* convert(target, source, cells?) */
static int convert(lua_State *L)
{
    Field *target = handle_check(L, 1, &FIELD_HANDLE);
    const Field *source = handle_check(L, 2, &FIELD_HANDLE);
    luaL_argcheck(L, source->mesh == target->mesh && source->components == target->components, 2,
                  "not of the target's mesh and components");
    binding_check(
        L, field_convert(binding_context(L), source, handle_optional(L, 3, &LIST_HANDLE), target));
    return 0;
}

/* integrate(column, model, cells) -> the integrals of the column, of its square and of 1 */
static int integrate(lua_State *L)
{
    Column column = column_check(L, 1);
    Integral integral = {0};
    binding_check(
        L, field_integrate(binding_context(L), column.field, handle_check(L, 2, &MODEL_HANDLE),
                           handle_check(L, 3, &LIST_HANDLE), column.component, &integral));
    lua_pushnumber(L, integral.value);
    lua_pushnumber(L, integral.square);
    lua_pushnumber(L, integral.measure);
    return 3;
}

/* distribute(column, model, cells, edges) -> the measure in each bin, and the extreme values */
static int distribute(lua_State *L)
{
    Column column = column_check(L, 1);
    const Model *model = handle_check(L, 2, &MODEL_HANDLE);
    const IndexList *cells = handle_check(L, 3, &LIST_HANDLE);
    int count;
    const double *edges = numbers_check(L, 4, &count);
    luaL_argcheck(L, count >= 2, 4, "a bin has two edges");
    Histogram histogram = {.bins = count - 1,
                           .edges = edges,
                           .measures = scratch_push(L, (size_t)count - 1, sizeof(double))};
    binding_check(L, field_distribute(binding_context(L), column.field, model, cells,
                                      column.component, &histogram));
    numbers_push(L, histogram.measures, histogram.bins);
    lua_pushnumber(L, histogram.least);
    lua_pushnumber(L, histogram.greatest);
    return 3;
}

int luaopen_luaster_core_compose(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"match", match},
        {"assign", assign},
        {"complete", complete},
        {"merge", merge},
        {"evaluate", evaluate},
        {"set_positions", set_positions},
        {"set_normals", set_normals},
        {"set_measures", set_measures},
        {"distribute", distribute},
        {"convert", convert},
        {"integrate", integrate},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
