/* An allocator to preload, which fails at a chosen place of a single-threaded program.
 *
 * A place is the last few calls that lead to an allocation; places are numbered from 1 as they are
 * first reached. At place $FAIL_PLACE, $FAIL_COUNT allocations in a row fail. The library whose
 * call failed first is named on standard error; if none did, the count of places is. */
#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define EXPORTED __attribute__((visibility("default")))

enum { OWN_FRAMES = 2, PLACE_FRAMES = 3, SLOTS = 1 << 16 };

void *libc_malloc(size_t size) __asm__("__libc_malloc");
void *libc_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *libc_realloc(void *block, size_t size) __asm__("__libc_realloc");

static long chosen, failures_left, places;
static bool watching;

static long variable(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 0;
}

__attribute__((constructor)) static void start(void)
{
    void *frame;
    backtrace(&frame, 1); /* its first call loads the unwinder */
    chosen = variable("FAIL_PLACE");
    failures_left = variable("FAIL_COUNT");
    unsetenv("LD_PRELOAD");
    watching = true;
}

__attribute__((destructor)) static void finish(void)
{
    if (chosen == 0 || places < chosen)
        dprintf(2, "allocator: %ld places\n", places);
}

static bool is_new(void *const *frames, int count)
{
    static uintptr_t seen[SLOTS];
    uintptr_t key = 1;
    for (int i = 0; i < count; i++)
        key = key * 1000003 + (uintptr_t)frames[i];
    size_t slot = key % SLOTS;
    while (seen[slot] && seen[slot] != key)
        slot = (slot + 1) % SLOTS;
    bool found = seen[slot] == key;
    seen[slot] = key;
    return !found;
}

static void name_caller(void *frame)
{
    Dl_info caller;
    if (dladdr(frame, &caller))
        dprintf(2, "allocator: failed in %s\n", caller.dli_fname);
}

__attribute__((noinline)) static bool must_fail(void)
{
    if (!watching)
        return false;
    if (chosen == 0 || places < chosen) {
        void *frames[OWN_FRAMES + PLACE_FRAMES] = {0};
        watching = false;
        backtrace(frames, OWN_FRAMES + PLACE_FRAMES);
        bool reached = is_new(frames + OWN_FRAMES, PLACE_FRAMES) && ++places == chosen;
        if (reached)
            name_caller(frames[OWN_FRAMES]);
        watching = true;
        if (!reached)
            return false;
    }
    if (failures_left == 0)
        return false;
    failures_left--;
    errno = ENOMEM;
    return true;
}

EXPORTED void *malloc(size_t size)
{
    return must_fail() ? NULL : libc_malloc(size);
}

EXPORTED void *calloc(size_t nmemb, size_t size)
{
    return must_fail() ? NULL : libc_calloc(nmemb, size);
}

EXPORTED void *realloc(void *ptr, size_t size)
{
    return size > 0 && must_fail() ? NULL : libc_realloc(ptr, size);
}
