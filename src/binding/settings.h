/* Reads the table that luaster.solver makes of a SOLVEUR block. */
#pragma once

#include "binding/binding.h"
#include "solver/solver.h"

/* Any text in the settings is borrowed from the table. */
SolverSettings settings_check(lua_State *L, int index);
