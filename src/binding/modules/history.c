/* luaster.core.history: the values of fields, kept in memory or on disk. */
#include "model/history.h"
#include "binding/fields.h"

DEFINE_HANDLE(HISTORY_HANDLE, "history", history_free)
DEFINE_HANDLE(RECORD_HANDLE, "record", record_free)

/* create(budget in bytes) -> history */
static int create(lua_State *L)
{
    size_t budget = (size_t)luaL_checkinteger(L, 1);
    binding_check(L, history_create(binding_context(L), budget, handle_push(L, &HISTORY_HANDLE)));
    return 1;
}

/* store(history, field) -> record */
static int store(lua_State *L)
{
    History *history = handle_check(L, 1, &HISTORY_HANDLE);
    const Field *field = handle_check(L, 2, &FIELD_HANDLE);
    Record **record = handle_push(L, &RECORD_HANDLE);
    handle_keep(L, lua_gettop(L), 1);
    binding_check(
        L, history_store(binding_context(L), history, field->values, field_size(field), record));
    return 1;
}

/* load(record, field) overwrites the field's values. */
static int load(lua_State *L)
{
    const Record *record = handle_check(L, 1, &RECORD_HANDLE);
    Field *field = handle_check(L, 2, &FIELD_HANDLE);
    luaL_argcheck(L, field_size(field) == record_count(record), 2, "not of the record's size");
    binding_check(L, record_read(binding_context(L), record, 0, field_size(field), field->values));
    return 0;
}

/* get(record, position) -> one value, or nil if there is none */
static int get(lua_State *L)
{
    const Record *record = handle_check(L, 1, &RECORD_HANDLE);
    lua_Integer position = luaL_checkinteger(L, 2);
    luaL_argcheck(L, position >= 1 && position <= record_count(record), 2, "out of range");
    double value = NAN;
    binding_check(L, record_read(binding_context(L), record, position - 1, 1, &value));
    value_push(L, value);
    return 1;
}

int luaopen_luaster_core_history(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"create", create}, {"store", store}, {"load", load}, {"get", get}, {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
