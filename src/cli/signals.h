/* Ctrl-C, and the signals that would otherwise end the program without a word. */
#pragma once

#include "binding/binding.h"

/* From now on Ctrl-C interrupts the core's loops and the user's Lua code. If neither responds, the
 * third in a row ends the program. */
void signals_watch(lua_State *L);
void signals_release(void);
