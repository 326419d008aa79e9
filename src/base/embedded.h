/* The files of lua/ and catalog/, compiled into the program. */
#pragma once

#include "base/types.h"

typedef struct {
    const char *path; /* from the project's root: "catalog/elements.yaml" */
    const char *text; /* ends with a null character; a Lua module is bytecode */
    size_t size;
} EmbeddedFile;

/* Sorted by path; cmake/write_embedded.cmake writes them. */
extern const EmbeddedFile EMBEDDED_FILES[];
extern const int EMBEDDED_FILE_COUNT;

/* Null if there is no such file. */
const EmbeddedFile *embedded_file(const char *path);
