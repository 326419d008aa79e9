/* OpenMP and OpenBLAS call exit(1) when they lack memory or threads. Here 1 means a NOOK. */
#pragma once

#include "binding/binding.h"

/* From now on such an exit has status 3 and advice. A study's own os.exit is left as it is. */
void exits_watch(lua_State *L);

void exits_release(void);
