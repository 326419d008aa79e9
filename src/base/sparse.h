/* A sparse matrix in compressed rows. */
#pragma once

#include "base/memory.h"

typedef struct Sparse {
    Index rows, columns;
    Offset *start; /* [rows + 1] */
    Index *column; /* [start[rows]], ascending within a row */
    double *value; /* [start[rows]] */
} Sparse;

/* Zeroed arrays for that many entries; the caller fills all three. */
MUST_CHECK Status sparse_create(Context *context, Index rows, Index columns, Offset entries,
                                Sparse **matrix);
void sparse_free(Sparse *matrix);
DEFINE_OWNED(Sparse, sparse_free)

/* y += scale A x, on every thread. */
void sparse_multiply_add(const Sparse *A, double scale, const double *x, double *y);
