/* Makes luaster available in a Lua state: the program's own, or that of a stock interpreter. */
#pragma once

#include "binding/binding.h"

/* Creates the context, and lets `require` find the core's modules and the embedded Lua ones. Their
 * chunks are named "=luaster...", by which luaster.errors tells them from the user's. */
void binding_open(lua_State *L);

__attribute__((visibility("default"))) int luaopen_luaster(lua_State *L);
