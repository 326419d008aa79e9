/* Reads the terms that luaster.problem describes in Lua. */
#pragma once

#include "binding/binding.h"
#include "model/term.h"

/* An array of terms, in scratch memory that is pushed. They borrow from the Lua array. */
Term *terms_check(lua_State *L, int index, int *count);

/* A number, a function or a field; not given if it is nil. */
Coefficient coefficient_check(lua_State *L, int index);
