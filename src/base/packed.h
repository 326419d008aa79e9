/* A copy of a sparse matrix laid out for products, about three times as fast as compressed rows
 * while it fits the caches. Rows of like length are interleaved, one to each SIMD lane, so that
 * no loop ends where the processor does not expect it. */
#pragma once

#include "base/sparse.h"

typedef struct Packed Packed;

/* Takes A's values. *packed is null at first; later matrices have the same pattern. */
MUST_CHECK Status packed_set(Context *context, const Sparse *A, Packed **packed);
void packed_free(Packed *packed);

/* y = scale A x + base, on every thread. `base` may be y, or null for zero. */
void packed_multiply(const Packed *A, double scale, const double *x, const double *base, double *y);
