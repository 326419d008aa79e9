/* Left to itself, malloc maps and unmaps each large array, and the page faults that follow cost a
 * large study up to 40% of its time. Here there is one heap, on huge pages, that is used again. */
#include "cli/heap.h"

#include <limits.h>
#include <malloc.h>
#include <sys/resource.h>

#include "base/memory.h"

/* Addresses only, and as many as malloc can be told to keep: a page takes memory once it is
 * written. */
enum { RESERVED_BYTES = 2000 << 20, STACK_BYTES = 2 << 20 };

static bool is_limited(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
}

__attribute__((noinline)) static bool grow_stack(void)
{
    volatile char stack[STACK_BYTES];
    stack[0] = 1;
    return stack[0];
}

/* A stack that cannot grow is a crash, so it takes its addresses before the heap has them all. */
static bool claim_stack(void)
{
    struct rlimit stack;
    size_t size = 2 * (size_t)STACK_BYTES;
    if (getrlimit(RLIMIT_STACK, &stack) != 0 || stack.rlim_cur < size)
        return true;
    return memory_has_room(size, false) && grow_stack();
}

bool heap_prepare(void)
{
    if (is_limited(RLIMIT_AS))
        return claim_stack();
    if (is_limited(RLIMIT_DATA) || mallopt(M_MMAP_MAX, 0) != 1)
        return true;
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    Context context = {0};
    free(memory_resize(&context, NULL, RESERVED_BYTES, 1));
    return true;
}
