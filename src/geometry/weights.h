/* Matrices whose rows are weighted means, gathered entry by entry. */
#pragma once

#include "base/sparse.h"

/* Entries in any order, to be summed into a matrix. Zeroed, there are none. */
typedef struct {
    Offset count, capacity;
    struct Weight {
        Index row, column;
        double value;
    } * items; /* [count] */
} Weights;

void weights_clear(Weights *weights);

#define AUTO_WEIGHTS __attribute__((cleanup(weights_clear))) Weights

MUST_CHECK Status weights_add(Context *context, Weights *weights, Index row, Index column,
                              double value);

/* Sorts and sums the entries, drops those that are only rounding, and scales each row to a sum
 * of 1. */
MUST_CHECK Status weights_matrix(Context *context, Weights *weights, Index rows, Index columns,
                                 Sparse **matrix);

static inline bool has_weights(const Sparse *matrix, Index row)
{
    return matrix->start[row + 1] > matrix->start[row];
}
