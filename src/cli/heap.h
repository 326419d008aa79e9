/* How the program's memory comes from the system. The library leaves that to its host. */
#pragma once

void heap_prepare(void);
