/* How the program's memory comes from the system. The library leaves that to its host. */
#pragma once

#include <stdbool.h>

/* False if memory is too short to start. */
bool heap_prepare(void);
