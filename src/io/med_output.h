/* A MED file open for writing. */
#pragma once

#include "io/med_blocks.h"
#include "io/writers.h"

typedef struct {
    Med med;
    Context *context;
    const char *path;
    med_idt file;
} MedOutput;

/* Opens the output's temporary file, has `write` add to it, and closes it. */
MUST_CHECK Status med_output_run(Context *context, Output *output, const int version[2],
                                 Status (*write)(const MedOutput *out, const void *data),
                                 const void *data);

/* Fills a field of `size` bytes with a name and blanks. A name is cut between two characters. */
void med_pad(char *field, size_t size, const char *name);

MUST_CHECK Status med_write_failure(const MedOutput *out);

#define MED_WRITE(out, call)               \
    do {                                   \
        if ((out)->med.call < 0)           \
            return med_write_failure(out); \
    } while (0)
