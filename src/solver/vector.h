/* Operations on dense vectors, on every thread. Sums do not depend on the number of threads. */
#pragma once

#include "base/types.h"

/* The first index of piece `k` when n are cut into `pieces`; n for k = pieces. */
static inline Index piece_start(Index n, int pieces, int k)
{
    return (Index)((Offset)n * k / pieces);
}

/* Loops over fewer entries than this stay on one thread. */
enum { WORTH_THREADS = 20000 };

/* The largest magnitude; infinite if any entry is not a finite number. */
double vector_largest(Offset n, const double *x);

double vector_dot(Index n, const double *x, const double *y);

void vector_clear(Index n, double *y);
void vector_copy(Index n, const double *x, double *y);

/* y = a x + b y. If b is 0, y need not hold numbers. */
void vector_combine(Index n, double a, const double *x, double b, double *y);

enum { MAX_BASIS = 12 };

/* A basis is `count` vectors, one after the other. dots = basis' x. */
void basis_dots(Index n, int count, const double *basis, const double *x, double *dots);

/* y += basis weights */
void basis_add(Index n, int count, const double *basis, const double *weights, double *y);
