/* Ctrl-C, and the signals that would otherwise end the program without a word. */
#pragma once

#include "binding/binding.h"

/* From now on Ctrl-C interrupts the core's loops and the user's Lua code. If neither responds, a
 * second one ends the program. */
void signals_watch(lua_State *L);

/* Ctrl-C never ends the program from now on, for the work of an interactive session would be lost.
 */
void signals_guard_session(void);

void signals_release(void);
