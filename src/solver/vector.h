/* Operations on dense vectors, on every thread. */
#pragma once

#include "base/types.h"

/* The largest magnitude; infinite if any entry is not a finite number. */
double vector_largest(Offset n, const double *x);

/* y += scale x */
void vector_add(Index n, double scale, const double *x, double *y);
