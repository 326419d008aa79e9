#include "solver/cost.h"

#include <math.h>

/* Nobody waits this long, so the exact method is the better one. */
static const double UNNOTICED_SECONDS = 0.02;

/* Speed is not bought with more memory than this. */
static const double MOST_FACTOR_BYTES = 1e9;

enum { LEAST_ITERATIONS = 150, MOST_ITERATIONS = 3000 };

Costs estimate_costs(const SystemTraits *traits, const Sparse *A)
{
    double n = A->rows, entries = (double)A->start[A->rows];
    /* Nested dissection of a compact mesh; a thin one costs less. */
    bool solid = traits->dimension == 3;
    double fill = solid ? 8 * pow(n, 4. / 3) : 3 * n * log2(n + 1);
    double flops = solid ? 10 * n * n : 30 * pow(n, 1.5);
    double triangles = traits->symmetric ? 1 : 2;
    double iteration = 2e-8 * n + 1.5e-9 * triangles * entries;
    return (Costs){
        .analysis = (solid ? 1.5e-7 : 6e-8) * entries,
        .factorisation = triangles * (flops / 3e10 + 8e-9 * fill),
        .substitution = 1.2e-9 * fill + 1e-9 * entries,
        .factor_bytes = 12 * triangles * fill,
        .set_up = 10 * iteration,
        .update = 3 * iteration,
        .iteration = iteration,
    };
}

bool factor_pays(const Costs *costs, double matrices, double solves, double iterations_per_solve)
{
    double direct =
        costs->analysis + matrices * costs->factorisation + solves * costs->substitution;
    double overhead = 1.5; /* iterations' worth, to guess a solution and to check it */
    double iterative = costs->set_up + matrices * costs->update +
                       solves * (overhead + iterations_per_solve) * costs->iteration;
    return costs->factor_bytes < MOST_FACTOR_BYTES && direct < iterative + UNNOTICED_SECONDS;
}

int affordable_iterations(const Costs *costs)
{
    double even = (costs->analysis + costs->factorisation) / costs->iteration;
    if (costs->factor_bytes > MOST_FACTOR_BYTES)
        even *= 3;
    return (int)fmin(fmax(even, LEAST_ITERATIONS), MOST_ITERATIONS);
}
