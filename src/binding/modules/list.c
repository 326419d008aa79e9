/* luaster.core.list: ordered sets of nodes or cells. A list is never changed; these make new ones.
 */
#include "binding/binding.h"
#include "mesh/sets.h"

static void append_argument(lua_State *L, int index, IndexList *list)
{
    const IndexList *given = handle_check(L, index, &LIST_HANDLE);
    binding_check(L, list_extend(binding_context(L), list, given->items, given->count));
}

/* new(array) */
static int new_list(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    lua_Integer count = luaL_len(L, 1);
    IndexList *list = list_push(L);
    for (lua_Integer i = 1; i <= count; i++) {
        lua_geti(L, 1, i);
        lua_Integer number = lua_tointeger(L, -1);
        luaL_argcheck(L, number >= 1 && number < INT32_MAX, 1, "expected integers from 1");
        lua_pop(L, 1);
        binding_check(L, list_append(binding_context(L), list, (Index)number - 1));
    }
    return 1;
}

/* range(first, last) */
static int range(lua_State *L)
{
    lua_Integer first = luaL_checkinteger(L, 1), last = luaL_checkinteger(L, 2);
    luaL_argcheck(L, first >= 1 && last < INT32_MAX, 1, "out of range");
    Context *context = binding_context(L);
    IndexList *list = list_push(L);
    for (lua_Integer number = first; number <= last; number++)
        binding_check(L, list_append(context, list, (Index)number - 1));
    return 1;
}

/* pick(list, places): the items at those places */
static int pick(lua_State *L)
{
    const IndexList *list = handle_check(L, 1, &LIST_HANDLE);
    luaL_checkany(L, 2);
    IndexList *picked = list_push(L);
    append_argument(L, 2, picked);
    for (Index i = 0; i < picked->count; i++) {
        luaL_argcheck(L, picked->items[i] < list->count, 2, "out of range");
        picked->items[i] = list->items[picked->items[i]];
    }
    return 1;
}

/* to_array(list) */
static int to_array(lua_State *L)
{
    const IndexList *list = handle_check(L, 1, &LIST_HANDLE);
    lua_createtable(L, list->count, 0);
    for (Index i = 0; i < list->count; i++) {
        lua_pushinteger(L, list->items[i] + 1);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

/* union(list...): in order of first appearance */
static int union_of(lua_State *L)
{
    int count = lua_gettop(L);
    IndexList *list = list_push(L);
    for (int index = 1; index <= count; index++)
        append_argument(L, index, list);
    binding_check(L, list_drop_repeats(binding_context(L), list));
    return 1;
}

static int filter(lua_State *L, bool keep_shared)
{
    int count = lua_gettop(L);
    luaL_checkany(L, 1);
    IndexList *list = list_push(L);
    append_argument(L, 1, list);
    for (int index = 2; index <= count; index++)
        binding_check(L, list_filter(binding_context(L), list, handle_check(L, index, &LIST_HANDLE),
                                     keep_shared));
    return 1;
}

/* intersection(list, other...): in the order of the first */
static int intersection(lua_State *L)
{
    return filter(L, true);
}

/* difference(list, other...): in the order of the first */
static int difference(lua_State *L)
{
    return filter(L, false);
}

/* sorted(list) */
static int sorted(lua_State *L)
{
    luaL_checkany(L, 1);
    IndexList *list = list_push(L);
    append_argument(L, 1, list);
    list_sort(list);
    return 1;
}

int luaopen_luaster_core_list(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"new", new_list},          {"range", range},    {"pick", pick},
        {"to_array", to_array},     {"union", union_of}, {"intersection", intersection},
        {"difference", difference}, {"sorted", sorted},  {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
