#include "solver/vector.h"

#include <math.h>

enum { WORTH_THREADS = 20000 };

double vector_largest(Offset n, const double *x)
{
    double largest = 0, poison = 0;
#pragma omp parallel for simd reduction(max : largest) reduction(+ : poison) if (n > WORTH_THREADS)
    for (Offset i = 0; i < n; i++) {
        largest = GREATER(largest, fabs(x[i]));
        poison += 0 * x[i];
    }
    return poison == 0 ? largest : INFINITY;
}

void vector_add(Index n, double scale, const double *x, double *y)
{
#pragma omp parallel for simd if (n > WORTH_THREADS)
    for (Index i = 0; i < n; i++)
        y[i] += scale * x[i];
}
