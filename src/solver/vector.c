#include "solver/vector.h"

#include <math.h>
#include <string.h>

enum { PIECES = 64, STRIP = 1024 /* entries of one vector that stay in the fastest cache */ };

/* As integers, magnitudes keep their order and NaN comes after infinity. */
VECTORISED static int64_t largest_bits(Offset n, const double *x)
{
    int64_t largest = 0;
#pragma omp parallel for simd reduction(max : largest) if (parallel : n > WORTH_THREADS)
    for (Offset i = 0; i < n; i++) {
        int64_t bits;
        memcpy(&bits, x + i, sizeof bits);
        largest = GREATER(largest, bits & INT64_MAX);
    }
    return largest;
}

double vector_largest(Offset n, const double *x)
{
    int64_t bits = largest_bits(n, x);
    double largest;
    memcpy(&largest, &bits, sizeof largest);
    return isnan(largest) ? INFINITY : largest;
}

VECTORISED static double serial_dot(Index n, const double *x, const double *y)
{
    double first = 0, second = 0; /* two chains hide the latency of an addition */
    Index half = n / 2;
#pragma omp simd reduction(+ : first, second)
    for (Index i = 0; i < half; i++) {
        first += x[i] * y[i];
        second += x[half + i] * y[half + i];
    }
    return first + second + (n % 2 ? x[n - 1] * y[n - 1] : 0);
}

VECTORISED static void serial_combine(Index n, double a, const double *x, double b, double *y)
{
    if (b == 0) {
#pragma omp simd
        for (Index i = 0; i < n; i++)
            y[i] = a * x[i];
    } else {
#pragma omp simd
        for (Index i = 0; i < n; i++)
            y[i] = a * x[i] + b * y[i];
    }
}

double vector_dot(Index n, const double *x, const double *y)
{
    double dot;
    basis_dots(n, 1, x, y, &dot);
    return dot;
}

void vector_combine(Index n, double a, const double *x, double b, double *y)
{
#pragma omp parallel for schedule(static) if (n > WORTH_THREADS)
    for (int k = 0; k < PIECES; k++) {
        Index first = piece_start(n, PIECES, k);
        serial_combine(piece_start(n, PIECES, k + 1) - first, a, x + first, b, y + first);
    }
}

void vector_clear(Index n, double *y)
{
#pragma omp parallel for schedule(static) if (n > WORTH_THREADS)
    for (int k = 0; k < PIECES; k++) {
        Index first = piece_start(n, PIECES, k);
        memset(y + first, 0, (size_t)(piece_start(n, PIECES, k + 1) - first) * sizeof *y);
    }
}

void vector_copy(Index n, const double *x, double *y)
{
    vector_combine(n, 1, x, 0, y);
}

void basis_dots(Index n, int count, const double *basis, const double *x, double *dots)
{
    double partial[PIECES][MAX_BASIS];
#pragma omp parallel for schedule(static) if (n > WORTH_THREADS)
    for (int k = 0; k < PIECES; k++) {
        Index first = piece_start(n, PIECES, k), length = piece_start(n, PIECES, k + 1) - first;
        for (int j = 0; j < count; j++)
            partial[k][j] = serial_dot(length, basis + (Offset)j * n + first, x + first);
    }
    for (int j = 0; j < count; j++) {
        dots[j] = 0;
        for (int k = 0; k < PIECES; k++)
            dots[j] += partial[k][j];
    }
}

void basis_add(Index n, int count, const double *basis, const double *weights, double *y)
{
#pragma omp parallel for schedule(static) if (n > WORTH_THREADS)
    for (Offset first = 0; first < n; first += STRIP)
        for (int j = 0; j < count; j++)
            serial_combine((Index)LESSER(STRIP, n - first), weights[j],
                           basis + (Offset)j * n + first, 1, y + first);
}
