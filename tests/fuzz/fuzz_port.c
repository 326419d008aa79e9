/* The porter and the reader of .export files. An input that starts with "P " is an .export file, so
 * the folder of seeds decides which one a run explores. Both are Lua, which libFuzzer cannot see
 * into: a hook counts each step from one line to the next. */
#include <lualib.h>
#include <stdio.h>

#include "binding/state.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

__attribute__((section("__libfuzzer_extra_counters"))) static uint8_t steps[1 << 16];

/* Returns the function that tries an input. No file is opened: any other one is a short study. */
static const char DRIVER[] =
    "local errors, files = require 'luaster.errors', require 'luaster.core.files'\n"
    "return function(text)\n"
    "  local name = text:find('^P ') and 'fuzzed.export' or 'fuzzed.comm'\n"
    "  files.read_text = function(path) return path == name and text or 'x = 1' end\n"
    "  require('luaster.log').use{capture = {}}\n"
    "  local translate = require('luaster.port').translate\n"
    "  local ok, failure = errors.try(translate, name, {checked = #text % 2 == 0})\n"
    "  local message = not ok and tostring(failure)\n"
    "  assert(ok or message:find('^fuzzed%.%a+:%d+: '), message)\n"
    "  assert(ok or not message:find('limit of Lua') or #text > 400, message)\n"
    "end";

static void count_step(lua_State *L, lua_Debug *event)
{
    static unsigned previous;
    (void)L;
    steps[(previous * 431U + (unsigned)event->currentline) % sizeof steps]++;
    previous = (unsigned)event->currentline;
}

static void stop_unless_ok(lua_State *L, int status)
{
    if (status == LUA_OK)
        return;
    fprintf(stderr, "%s\n", luaL_tolstring(L, -1, NULL));
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static lua_State *L;
    if (!L) {
        L = luaL_newstate();
        luaL_openlibs(L);
        binding_open(L);
        stop_unless_ok(L, luaL_dostring(L, DRIVER));
        lua_sethook(L, count_step, LUA_MASKLINE, 0);
    }
    lua_pushvalue(L, -1);
    lua_pushlstring(L, (const char *)data, size);
    stop_unless_ok(L, lua_pcall(L, 1, 0, 0));
    return 0;
}
