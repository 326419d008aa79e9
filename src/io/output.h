/* A file that is replaced whole or not at all: it is written beside its place, then renamed.
 *
 *     OWNED(Output) output = NULL;
 *     TRY(output_open(context, path, OUTPUT_REPLACE, &output));
 *     fprintf(output->stream, ...);
 *     return output_commit(context, output);
 *
 * A symbolic link is followed and stays a link. A device or a pipe is written directly. */
#pragma once

#include <stdio.h>

#include "base/memory.h"

typedef enum {
    OUTPUT_REPLACE,
    OUTPUT_APPEND, /* starts from a copy of the file, if there is one */
} OutputMode;

typedef struct Output {
    FILE *stream;    /* output_commit reports its errors */
    char *path;      /* as given, for messages */
    char *target;    /* where its links lead */
    char *temporary; /* for a library that writes by name; null for a device or a pipe */
} Output;

MUST_CHECK Status output_open(Context *context, const char *path, OutputMode mode, Output **output);
MUST_CHECK Status output_commit(Context *context, Output *output);

/* Ends the writing but does not rename yet, for files that must be replaced together. */
MUST_CHECK Status output_close(Context *context, Output *output);

/* Both discard whatever was not committed. */
void output_discard(Output *output);
void output_free(Output *output);
DEFINE_OWNED(Output, output_free)

/* Opens, writes and commits. */
MUST_CHECK Status output_write(Context *context, const char *path, OutputMode mode,
                               const void *bytes, size_t size);

/* Fails as output_open would, and leaves no trace. */
MUST_CHECK Status output_check(Context *context, const char *path);

/* The failure to write `path`, with its cure, from a value of errno. */
MUST_CHECK Status output_failure(Context *context, const char *path, int error);
