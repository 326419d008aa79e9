/* Sparse matrices made from others, on every thread. */
#pragma once

#include "base/sparse.h"

/* A sparse row being summed. */
typedef struct {
    Index count;
    Index *column; /* [count], in the order met */
    bool *present; /* [columns] */
    double *value; /* [columns], zero where not present */
} Accumulator;

/* row += weight A_i */
static inline void accumulate_entries(Accumulator *row, double weight, Offset count,
                                      const Index *columns, const double *values)
{
    Index *listed = row->column + row->count;
    bool *present = row->present;
    double *sum = row->value;
    for (Offset k = 0; k < count; k++) {
        Index j = columns[k];
        *listed = j; /* kept only if new: a branch here could not be predicted */
        listed += !present[j];
        present[j] = true;
        sum[j] += weight * values[k];
    }
    row->count = (Index)(listed - row->column);
}

static inline void accumulate(Accumulator *row, Index column, double value)
{
    accumulate_entries(row, 1, 1, &column, &value);
}

/* Sums row i of a matrix into `row`. It may use `scratch`, and leaves that empty. */
typedef void RowFunction(const void *data, Index i, Accumulator *row, Accumulator *scratch);

MUST_CHECK Status sparse_from_rows(Context *context, Index rows, Index columns,
                                   Index scratch_columns, RowFunction *function, const void *data,
                                   Sparse **matrix);

MUST_CHECK Status sparse_transpose(Context *context, const Sparse *A, Sparse **transpose);

/* R A P */
MUST_CHECK Status sparse_triple_product(Context *context, const Sparse *R, const Sparse *A,
                                        const Sparse *P, Sparse **product);

/* (A + A') / 2, with the diagonal that gives it A's column sums. In a Newton tangent these are the
 * capacity and the exchange, so the result stays positive definite where A + A' would not. */
MUST_CHECK Status sparse_symmetrise(Context *context, const Sparse *A, Sparse **symmetric);
