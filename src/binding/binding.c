/* Handles, and the conversions between Lua values and the core's. */
#include "binding/binding.h"

#include <limits.h>

#include "base/sparse.h"

static void list_free(IndexList *list)
{
    list_clear(list);
    free(list);
}

DEFINE_HANDLE(LIST_HANDLE, "list", list_free)
DEFINE_HANDLE(SPARSE_HANDLE, "sparse matrix", sparse_free)

typedef struct {
    void *object;
    const HandleType *type;
} Handle;

static int collect_handle(lua_State *L)
{
    Handle *handle = lua_touserdata(L, 1);
    if (handle->object)
        handle->type->destroy(TAKE(handle->object));
    return 0;
}

static int list_length(lua_State *L)
{
    const IndexList *list = handle_check(L, 1, &LIST_HANDLE);
    lua_pushinteger(L, list->count);
    return 1;
}

static int list_item(lua_State *L)
{
    const IndexList *list = handle_check(L, 1, &LIST_HANDLE);
    lua_Integer i = lua_tointeger(L, 2);
    if (i < 1 || i > list->count)
        return 0;
    lua_pushinteger(L, (lua_Integer)list->items[i - 1] + 1);
    return 1;
}

static void push_metatable(lua_State *L, const HandleType *type)
{
    static const luaL_Reg LIST_METHODS[] = {
        {"__len", list_length}, {"__index", list_item}, {NULL, NULL}};
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, type) != LUA_TNIL)
        return;
    lua_pop(L, 1);
    lua_newtable(L);
    lua_pushstring(L, type->name);
    lua_setfield(L, -2, "__name");
    lua_pushcfunction(L, collect_handle);
    lua_setfield(L, -2, "__gc");
    if (type == &LIST_HANDLE)
        luaL_setfuncs(L, LIST_METHODS, 0);
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, type);
}

void *handle_push(lua_State *L, const HandleType *type)
{
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    Handle *handle = lua_newuserdatauv(L, sizeof *handle, 1);
    *handle = (Handle){NULL, type};
    push_metatable(L, type);
    lua_setmetatable(L, -2);
    return &handle->object;
}

void handle_release(lua_State *L, int index, const HandleType *type)
{
    luaL_checktype(L, index, LUA_TUSERDATA);
    type->destroy(handle_check(L, index, type));
    ((Handle *)lua_touserdata(L, index))->object = NULL;
}

void handle_weigh(lua_State *L, size_t bytes)
{
    size_t kilobytes = bytes / 1024;
    if (kilobytes > 0)
        lua_gc(L, LUA_GCSTEP, (int)LESSER(kilobytes, INT_MAX));
}

void handle_keep(lua_State *L, int handle, int kept)
{
    handle = lua_absindex(L, handle);
    kept = lua_absindex(L, kept);
    if (lua_getiuservalue(L, handle, 1) == LUA_TNIL) {
        lua_newtable(L);
        lua_replace(L, -2);
        lua_pushvalue(L, -1);
        lua_setiuservalue(L, handle, 1);
    }
    lua_pushvalue(L, kept);
    lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
    lua_pop(L, 1);
}

/* Null unless the value is, or holds, a filled handle of that type. */
static void *handle_test(lua_State *L, int index, const HandleType *type)
{
    int top = lua_gettop(L);
    void *object = NULL;
    luaL_checkstack(L, 3, NULL);
    if (lua_istable(L, index))
        lua_getfield(L, index, "handle");
    else
        lua_pushvalue(L, index);
    if (lua_type(L, -1) == LUA_TUSERDATA && lua_getmetatable(L, -1)) {
        lua_rawgetp(L, LUA_REGISTRYINDEX, type);
        if (lua_rawequal(L, -1, -2))
            object = ((Handle *)lua_touserdata(L, -3))->object;
    }
    lua_settop(L, top);
    return object;
}

void *handle_check(lua_State *L, int index, const HandleType *type)
{
    void *object = lua_isnone(L, index) ? NULL : handle_test(L, index, type);
    if (!object)
        luaL_typeerror(L, lua_absindex(L, index), type->name);
    return object;
}

void *handle_optional(lua_State *L, int index, const HandleType *type)
{
    return lua_isnoneornil(L, index) ? NULL : handle_check(L, index, type);
}

IndexList *list_push(lua_State *L)
{
    IndexList **list = handle_push(L, &LIST_HANDLE);
    *list = memory_allocate(binding_context(L), 1, sizeof **list);
    binding_check(L, *list ? STATUS_OK : STATUS_FAILED);
    return *list;
}

void *scratch_push(lua_State *L, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2)
        binding_check(L, FAILED(binding_context(L), OUT_OF_MEMORY));
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    return memset(lua_newuserdatauv(L, bytes, 0), 0, bytes);
}

static double number_at(lua_State *L, int array, lua_Integer i)
{
    if (lua_geti(L, array, i) != LUA_TNUMBER)
        luaL_error(L, "item %I of the list is a %s value, not a number", i, luaL_typename(L, -1));
    double value = lua_tonumber(L, -1);
    lua_pop(L, 1);
    return value;
}

double *numbers_check(lua_State *L, int index, int *count)
{
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    lua_Integer length = luaL_len(L, index);
    luaL_argcheck(L, length >= 0 && length <= INT_MAX, index, "the list is too long");
    double *values = scratch_push(L, (size_t)length, sizeof *values);
    for (lua_Integer i = 0; i < length; i++)
        values[i] = number_at(L, index, i + 1);
    if (count)
        *count = (int)length;
    return values;
}

void numbers_push(lua_State *L, const double *values, Offset count)
{
    lua_createtable(L, (int)LESSER(count, INT_MAX), 0);
    for (Offset i = 0; i < count; i++) {
        lua_pushnumber(L, values[i]);
        lua_rawseti(L, -2, i + 1);
    }
}

Vec3 vec3_check(lua_State *L, int index)
{
    double value[3] = {0};
    if (!lua_isnoneornil(L, index)) {
        index = lua_absindex(L, index);
        luaL_checktype(L, index, LUA_TTABLE);
        lua_Integer length = luaL_len(L, index);
        luaL_argcheck(L, length <= 3, index, "a point has at most three coordinates");
        for (int i = 0; i < LESSER(length, 3); i++)
            value[i] = number_at(L, index, i + 1);
    }
    return (Vec3){value[0], value[1], value[2]};
}

void vec3_push(lua_State *L, Vec3 value)
{
    numbers_push(L, (double[]){value.x, value.y, value.z}, 3);
}

/* Pushes a field, and tells whether it is given; if so it must have that type. */
static bool push_field(lua_State *L, int table, const char *key, int type)
{
    int found = lua_getfield(L, table, key);
    if (found != LUA_TNIL && found != type)
        luaL_error(L, "'%s' is a %s, not a %s", key, luaL_typename(L, -1), lua_typename(L, type));
    return found != LUA_TNIL;
}

double table_number(lua_State *L, int table, const char *key, double absent)
{
    double value = push_field(L, table, key, LUA_TNUMBER) ? lua_tonumber(L, -1) : absent;
    lua_pop(L, 1);
    return value;
}

bool table_flag(lua_State *L, int table, const char *key)
{
    lua_getfield(L, table, key);
    bool value = lua_toboolean(L, -1);
    lua_pop(L, 1);
    return value;
}

const char *table_string(lua_State *L, int table, const char *key, const char *absent)
{
    const char *value = push_field(L, table, key, LUA_TSTRING) ? lua_tostring(L, -1) : absent;
    lua_pop(L, 1);
    return value;
}

void *table_handle(lua_State *L, int table, const char *key, const HandleType *type)
{
    void *object = NULL;
    if (lua_getfield(L, table, key) != LUA_TNIL) {
        object = handle_test(L, -1, type);
        if (!object)
            luaL_error(L, "'%s' is not a %s", key, type->name);
    }
    lua_pop(L, 1);
    return object;
}

Vec3 table_vec3(lua_State *L, int table, const char *key)
{
    push_field(L, table, key, LUA_TTABLE);
    Vec3 value = vec3_check(L, -1);
    lua_pop(L, 1);
    return value;
}
