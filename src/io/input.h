/* The bytes of an input file. */
#pragma once

#include "base/memory.h"

/* A regular file is mapped; a pipe or a device is read to its end. */
typedef struct Input {
    const char *bytes; /* [size], with no terminating null */
    size_t size;
    bool mapped;
} Input;

MUST_CHECK Status input_open(Context *context, const char *path, Input **input);
void input_free(Input *input);
DEFINE_OWNED(Input, input_free)

/* Gives back the memory of what lies before `place`. Those bytes can still be read. */
void input_release(const Input *input, const char *place);
