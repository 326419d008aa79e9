/* luaster.core.field: making fields and reading them. An owner is a node or a cell, according to
 * the field; where a list of owners is nil, it stands for them all. */
#include "binding/fields.h"
#include "post/statistics.h"

DEFINE_HANDLE(FIELD_HANDLE, "field", field_free)

static const char *const LOCATIONS[] = {"NOEU", "ELGA", "ELNO", "ELEM", NULL};

Field *field_push(lua_State *L, int parent, const Mesh *mesh, const Model *model, Location location,
                  int components)
{
    parent = lua_absindex(L, parent);
    Field **field = handle_push(L, &FIELD_HANDLE);
    handle_keep(L, lua_gettop(L), parent);
    binding_check(L, field_create(binding_context(L), mesh, model, location, components, field));
    handle_weigh(L, (size_t)field_size(*field) * sizeof(double));
    return *field;
}

/* An argument from 1 to count, as a number from 0. */
static Index ordinal_check(lua_State *L, int index, Index count)
{
    lua_Integer ordinal = luaL_checkinteger(L, index);
    luaL_argcheck(L, ordinal >= 1 && ordinal <= count, index, "out of range");
    return (Index)(ordinal - 1);
}

int component_check(lua_State *L, int index, const Field *field)
{
    return ordinal_check(L, index, field->components);
}

static Index owner_check(lua_State *L, int index, const Field *field)
{
    return ordinal_check(L, index, field_owner_count(field, NULL));
}

/* create(mesh, model?, location, components, value?) -> field, filled with the value */
static int create(lua_State *L)
{
    lua_settop(L, 5);
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const Model *model = handle_optional(L, 2, &MODEL_HANDLE);
    Location location = (Location)luaL_checkoption(L, 3, NULL, LOCATIONS);
    int components = ordinal_check(L, 4, INT16_MAX) + 1;
    Field *field = field_push(L, model ? 2 : 1, mesh, model, location, components);
    if (!lua_isnil(L, 5))
        field_fill(field, luaL_checknumber(L, 5));
    return 1;
}

/* copy(field) -> field */
static int copy(lua_State *L)
{
    const Field *source = handle_check(L, 1, &FIELD_HANDLE);
    Field *field =
        field_push(L, 1, source->mesh, source->model, source->location, source->components);
    memcpy(field->values, source->values, (size_t)field_size(field) * sizeof(double));
    return 1;
}

/* location(field) -> "NOEU", "ELGA", "ELNO" or "ELEM" */
static int location(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    lua_pushstring(L, LOCATIONS[field->location]);
    return 1;
}

/* points(field, owner) -> how many sites it has */
static int points(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    lua_pushinteger(L, field_points(field, owner_check(L, 2, field)));
    return 1;
}

void value_push(lua_State *L, double value)
{
    if (isnan(value))
        lua_pushnil(L);
    else
        lua_pushnumber(L, value);
}

/* The first four arguments are a field, an owner, a point and a component. */
static double *entry_check(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    Index owner = owner_check(L, 2, field);
    int point = ordinal_check(L, 3, field_points(field, owner));
    return field_at(field, owner, point) + component_check(L, 4, field);
}

/* get(field, owner, point, component) -> the value, or nil if there is none */
static int get(lua_State *L)
{
    value_push(L, *entry_check(L));
    return 1;
}

/* set(field, owner, point, component, value) */
static int set(lua_State *L)
{
    *entry_check(L) = luaL_checknumber(L, 5);
    return 0;
}

/* position(field, owner, point) -> {x, y, z} */
static int position(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    Index owner = owner_check(L, 2, field);
    vec3_push(L, field_position(field, owner, ordinal_check(L, 3, field_points(field, owner))));
    return 1;
}

/* node(field, owner, point) -> the node at a site, or nil for a site inside a cell */
static int node(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    Index owner = owner_check(L, 2, field);
    int point = ordinal_check(L, 3, field_points(field, owner));
    if (field->location == AT_CELL_NODES)
        lua_pushinteger(L, mesh_cell_nodes(field->mesh, owner)[point] + 1);
    else if (field->location == AT_NODES)
        lua_pushinteger(L, owner + 1);
    else
        lua_pushnil(L);
    return 1;
}

static void append_integer(lua_State *L, int array, lua_Integer place, lua_Integer value)
{
    lua_pushinteger(L, value);
    lua_rawseti(L, array, place);
}

/* values(field, component, owners?) -> arrays of the values, of their owners and of their points */
static int values(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    int component = component_check(L, 2, field);
    const IndexList *owners = handle_optional(L, 3, &LIST_HANDLE);
    enum { VALUES = 4, OWNERS, POINTS };
    lua_settop(L, 3);
    while (lua_gettop(L) < POINTS)
        lua_newtable(L);
    lua_Integer found = 0;
    for (Index i = 0, count = field_owner_count(field, owners); i < count; i++) {
        Index owner = owners ? owners->items[i] : i;
        for (int point = 0; point < field_points(field, owner); point++) {
            double value = field_at(field, owner, point)[component];
            if (isnan(value))
                continue;
            lua_pushnumber(L, value);
            lua_rawseti(L, VALUES, ++found);
            append_integer(L, OWNERS, found, owner + 1);
            append_integer(L, POINTS, found, point + 1);
        }
    }
    return 3;
}

static void set_number(lua_State *L, const char *key, double value)
{
    lua_pushnumber(L, value);
    lua_setfield(L, -2, key);
}

static void set_integer(lua_State *L, const char *key, lua_Integer value)
{
    lua_pushinteger(L, value);
    lua_setfield(L, -2, key);
}

static void set_extreme(lua_State *L, const char *key, Extreme extreme)
{
    lua_newtable(L);
    set_number(L, "value", extreme.value);
    set_integer(L, "owner", extreme.owner + 1);
    set_integer(L, "point", extreme.point + 1);
    lua_setfield(L, -2, key);
}

/* statistics(field, component, owners?) -> {count, sum, absolute_sum, min, max, min_abs, max_abs},
 * the last four as {value, owner, point}; nil if no site has a value */
static int statistics(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    Statistics all =
        field_statistics(field, component_check(L, 2, field), handle_optional(L, 3, &LIST_HANDLE));
    if (all.count == 0) {
        lua_pushnil(L);
        return 1;
    }
    lua_newtable(L);
    set_integer(L, "count", all.count);
    set_number(L, "sum", all.sum);
    set_number(L, "absolute_sum", all.absolute_sum);
    set_extreme(L, "min", all.least);
    set_extreme(L, "max", all.greatest);
    set_extreme(L, "min_abs", all.least_absolute);
    set_extreme(L, "max_abs", all.greatest_absolute);
    return 1;
}

int luaopen_luaster_core_field(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"create", create},     {"copy", copy},
        {"location", location}, {"points", points},
        {"get", get},           {"set", set},
        {"node", node},         {"position", position},
        {"values", values},     {"statistics", statistics},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
