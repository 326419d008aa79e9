/* A single-precision matrix whose rows are interleaved eight at a time, one to each SIMD lane. It
 * suits the transfers of a multigrid, whose rows are too short to be worth a loop each. */
#pragma once

#include "base/sparse.h"

enum { SLICE = 8 };

typedef struct Sliced Sliced;

MUST_CHECK Status sliced_create(Context *context, const Sparse *A, Sliced **matrix);
void sliced_free(Sliced *matrix);

/* y = A x, or y += A x. The length of y is rounded up to a multiple of SLICE. */
void sliced_multiply(const Sliced *A, const float *x, bool add, float *y);
