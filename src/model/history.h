/* Stored arrays of reals: in memory up to a budget, and past it in a temporary file without a name,
 * which the system removes however the process ends. Under MPI each rank keeps a slice of each
 * array, so every rank must store and read alike. */
#pragma once

#include "base/memory.h"

typedef struct History History;
typedef struct Record Record;

/* The budget is in bytes. The file goes to $TMPDIR, or else /var/tmp or /tmp. */
MUST_CHECK Status history_create(Context *context, size_t budget, History **history);
void history_free(History *history);
DEFINE_OWNED(History, history_free)

/* Copies an array into a record, which the history must outlive. */
MUST_CHECK Status history_store(Context *context, History *history, const double *values,
                                Offset count, Record **record);

/* Gives its memory or its part of the file back. */
void record_free(Record *record);
DEFINE_OWNED(Record, record_free)

Offset record_count(const Record *record);
bool record_is_in_memory(const Record *record);

/* Reads `count` values, from position `first` on. */
MUST_CHECK Status record_read(Context *context, const Record *record, Offset first, Offset count,
                              double *values);
