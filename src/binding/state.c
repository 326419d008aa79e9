#include "binding/state.h"

#include <lualib.h>

#include "base/embedded.h"

#define CORE_MODULE(name) int luaopen_luaster_core_##name(lua_State *L);
#include "core_modules.h"
#undef CORE_MODULE

static const luaL_Reg CORE_MODULES[] = {
#define CORE_MODULE(name) {"luaster.core." #name, luaopen_luaster_core_##name},
#include "core_modules.h"
#undef CORE_MODULE
    {NULL, NULL},
};

static const char CONTEXT_KEY = 0; /* its address is the key in the registry */

Context *binding_context(lua_State *L)
{
    lua_rawgetp(L, LUA_REGISTRYINDEX, &CONTEXT_KEY);
    Context *context = lua_touserdata(L, -1);
    lua_pop(L, 1);
    return context;
}

/* Pushes a function of a Lua module. */
static void push_function(lua_State *L, const char *module, const char *name)
{
    lua_getglobal(L, "require");
    lua_pushstring(L, module);
    lua_call(L, 1, 1);
    lua_getfield(L, -1, name);
    lua_remove(L, -2);
}

void binding_check(lua_State *L, Status status)
{
    if (status == STATUS_OK)
        return;
    luaL_checkstack(L, 4, NULL);
    push_function(L, "luaster.errors", "raise");
    lua_pushinteger(L, status);
    lua_pushstring(L, binding_context(L)->message);
    lua_call(L, 2, 0);
}

typedef struct {
    const char *function, *text;
    double fraction; /* negative unless this is progress */
} LogCall;

static int call_log(lua_State *L)
{
    const LogCall *call = lua_touserdata(L, 1);
    push_function(L, "luaster.log", call->function);
    lua_pushstring(L, call->text);
    if (call->fraction >= 0)
        lua_pushnumber(L, call->fraction);
    lua_call(L, lua_gettop(L) - 2, 0);
    return 0;
}

/* The call is protected because an error must not jump over the core's clean-up. */
static void forward_to_log(lua_State *L, LogCall call)
{
    lua_pushcfunction(L, call_log);
    lua_pushlightuserdata(L, &call);
    lua_pcall(L, 1, 0, 0);
    lua_settop(L, 0);
}

static void on_note(void *thread, NoteLevel level, const char *text)
{
    static const char *const FUNCTIONS[] = {"info", "notice", "warning"};
    forward_to_log(thread, (LogCall){FUNCTIONS[level], text, -1});
}

static void on_progress(void *thread, const char *task, double fraction)
{
    forward_to_log(thread, (LogCall){"progress", task, GREATER(fraction, 0)});
}

/* Notes reach the log on a Lua thread of their own, whichever coroutine called the core. */
static void create_context(lua_State *L)
{
    Context *context = lua_newuserdatauv(L, sizeof *context, 1);
    *context = (Context){.on_note = on_note, .on_progress = on_progress, .user = lua_newthread(L)};
    lua_setiuservalue(L, -2, 1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &CONTEXT_KEY);
}

static int search_embedded(lua_State *L)
{
    const char *module = luaL_checkstring(L, 1), *stem = luaL_gsub(L, module, ".", "/");
    const EmbeddedFile *file = embedded_file(lua_pushfstring(L, "lua/%s.lua", stem));
    if (!file)
        file = embedded_file(lua_pushfstring(L, "lua/%s/init.lua", stem));
    if (!file) {
        lua_pushfstring(L, "no module '%s' within luaster", module);
        return 1;
    }
    if (luaL_loadbuffer(L, file->text, file->size, lua_pushfstring(L, "=%s", module)) != LUA_OK)
        return lua_error(L);
    return 1;
}

/* Just after package.preload, so that no file on disk can stand in for a part of the program. */
static void add_searcher(lua_State *L)
{
    luaL_requiref(L, LUA_LOADLIBNAME, luaopen_package, 0);
    lua_getfield(L, -1, "searchers");
    for (lua_Integer i = luaL_len(L, -1); i >= 2; i--) {
        lua_rawgeti(L, -1, i);
        lua_rawseti(L, -2, i + 1);
    }
    lua_pushcfunction(L, search_embedded);
    lua_rawseti(L, -2, 2);
    lua_pop(L, 2);
}

void binding_open(lua_State *L)
{
    if (binding_context(L))
        return;
    create_context(L);
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
    luaL_setfuncs(L, CORE_MODULES, 0);
    lua_pop(L, 1);
    add_searcher(L);
}

int luaopen_luaster(lua_State *L)
{
    luaL_checkversion(L);
    binding_open(L);
    lua_getglobal(L, "require");
    lua_pushliteral(L, "luaster.init");
    lua_call(L, 1, 1);
    return 1;
}
