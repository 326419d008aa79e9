/* Allocation that reports its failure, and pointers that free themselves at the end of a block:
 *
 *     AUTO double *work = NULL;
 *     ALLOC(context, work, n);
 *     TRY(fill(context, work));
 *     *out = TAKE(work);
 *
 * A Lua error jumps over this clean-up, so bindings do not use it. Blocks are released by free. */
#pragma once

#include <stdlib.h>
#include <string.h>

#include "base/context.h"

/* The message for a small allocation, or for one that a library made. */
#define OUT_OF_MEMORY "out of memory; use a coarser mesh, or allow more memory"

/* Whether the last failure was a lack of memory. */
bool ran_out_of_memory(const Context *context);

/* Whether the process may take this many more addresses; and write to them, if `writable`. */
bool memory_has_room(size_t bytes, bool writable);

/* A zeroed array; null, with a message, when memory is short. An empty array is not null. */
void *memory_allocate(Context *context, size_t count, size_t size);

/* Like realloc, with a message on failure. New entries are not zeroed. */
void *memory_resize(Context *context, void *block, size_t count, size_t size);

/* These three return STATUS_FAILED from the calling function when memory is short. */
#define ALLOC(context, pointer, count)                                            \
    do {                                                                          \
        (pointer) = memory_allocate(context, (size_t)(count), sizeof *(pointer)); \
        if (!(pointer))                                                           \
            return STATUS_FAILED;                                                 \
    } while (0)

#define RESIZE(context, pointer, count)                                                      \
    do {                                                                                     \
        void *resized = memory_resize(context, pointer, (size_t)(count), sizeof *(pointer)); \
        if (!resized)                                                                        \
            return STATUS_FAILED;                                                            \
        (pointer) = resized;                                                                 \
    } while (0)

/* Makes room for `count` entries in an array that grows by doubling; `capacity` is an Offset. */
#define RESERVE(context, pointer, capacity, count)                    \
    do {                                                              \
        if ((Offset)(count) > (capacity)) {                           \
            Offset wanted = GREATER(2 * (capacity), (Offset)(count)); \
            RESIZE(context, pointer, wanted);                         \
            (capacity) = wanted;                                      \
        }                                                             \
    } while (0)

MUST_CHECK Status copy_text(Context *context, const char *text, char **copy);

static inline void free_pointee(void *variable)
{
    void *block;
    memcpy(&block, variable, sizeof block);
    free(block);
}

#define AUTO __attribute__((cleanup(free_pointee)))

/* OWNED(Mesh) mesh = NULL; calls the destructor that DEFINE_OWNED(Mesh, mesh_free) named. */
#define OWNED(Type) __attribute__((cleanup(release_##Type))) Type *
#define DEFINE_OWNED(Type, destructor)                        \
    static inline void release_##Type(struct Type **variable) \
    {                                                         \
        destructor(*variable);                                \
    }

/* Hands a pointer over: its value, leaving null behind. */
#define TAKE(pointer)                  \
    __extension__({                    \
        __auto_type taken = (pointer); \
        (pointer) = NULL;              \
        taken;                         \
    })
