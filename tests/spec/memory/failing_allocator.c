/* An allocator to preload, which fails at a chosen place of a single-threaded program.
 *
 * A place is a call in a library, or the last few calls in the program; places are numbered from 1
 * as they are first reached. At place $FAIL_PLACE, $FAIL_COUNT allocations in a row fail. If that
 * place is never reached, the count of places is printed on standard error. Lua allocates from one
 * place, so with $FAIL_BY_CALL set every call counts as a new one. */
#include <errno.h>
#include <execinfo.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>

#define EXPORTED __attribute__((visibility("default")))
#define MUST_FAIL() must_fail((uintptr_t)__builtin_return_address(0))

enum { FRAMES = 5 /* two are this file's */, SLOTS = 1 << 16, PROGRAM_SIZE = 1 << 26 };

void *libc_malloc(size_t size) __asm__("__libc_malloc");
void *libc_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *libc_realloc(void *block, size_t size) __asm__("__libc_realloc");

static long chosen, failures_left, places;
static uintptr_t program;
static bool watching, by_call;

static long variable(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 0;
}

__attribute__((constructor)) static void start(void)
{
    void *frame;
    backtrace(&frame, 1); /* its first call loads the unwinder, which allocates */
    program = getauxval(AT_PHDR);
    chosen = variable("FAIL_PLACE");
    failures_left = variable("FAIL_COUNT");
    by_call = variable("FAIL_BY_CALL") != 0;
    watching = true;
}

__attribute__((destructor)) static void finish(void)
{
    watching = false;
    if (chosen == 0 || places < chosen)
        fprintf(stderr, "%ld places\n", places);
}

static bool is_new(uintptr_t place)
{
    static uintptr_t seen[SLOTS];
    size_t slot = place % SLOTS;
    while (seen[slot] && seen[slot] != place)
        slot = (slot + 1) % SLOTS;
    bool found = seen[slot] == place;
    seen[slot] = place;
    return !found;
}

__attribute__((noinline)) static bool must_fail(uintptr_t caller)
{
    if (!watching)
        return false;
    if (chosen == 0 || places < chosen) {
        void *frames[FRAMES];
        int depth = !by_call && caller - program < PROGRAM_SIZE ? backtrace(frames, FRAMES) : 0;
        uintptr_t place = caller;
        for (int i = 0; i < depth; i++)
            place = place * 1000003 + (uintptr_t)frames[i];
        if (!(by_call || is_new(place)) || ++places != chosen)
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
    return MUST_FAIL() ? NULL : libc_malloc(size);
}

EXPORTED void *calloc(size_t nmemb, size_t size)
{
    return MUST_FAIL() ? NULL : libc_calloc(nmemb, size);
}

EXPORTED void *realloc(void *ptr, size_t size)
{
    return size > 0 && MUST_FAIL() ? NULL : libc_realloc(ptr, size);
}

EXPORTED void *reallocarray(void *ptr, size_t nmemb, size_t size)
{
    size_t bytes;
    return __builtin_mul_overflow(nmemb, size, &bytes) || MUST_FAIL() ? NULL
                                                                      : libc_realloc(ptr, bytes);
}
