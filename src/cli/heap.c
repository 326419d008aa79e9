/* Left to itself, malloc maps and unmaps each large array, and the page faults that follow cost a
 * large study up to 40% of its time. Here there is one heap, on huge pages, that is used again. */
#include "cli/heap.h"

#include <limits.h>
#include <malloc.h>
#include <sys/resource.h>

#include "base/memory.h"

/* Addresses only: a page takes memory once it is written. */
enum { RESERVED_BYTES = 1 << 30 };

static bool is_limited(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
}

void heap_prepare(void)
{
    if (is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA) || mallopt(M_MMAP_MAX, 0) != 1)
        return;
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    Context context = {0};
    free(memory_resize(&context, NULL, RESERVED_BYTES, 1));
}
