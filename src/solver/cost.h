/* What the methods would cost, in seconds on one core of a recent machine. These are counts of
 * work, never readings of a clock, so that a study always takes the same path to the same digits.
 */
#pragma once

#include "solver/solver.h"

typedef struct {
    double analysis, factorisation, substitution; /* direct: once, per matrix, per solve */
    double factor_bytes;
    double set_up, update, iteration; /* multigrid: once, per matrix, per iteration */
} Costs;

Costs estimate_costs(const SystemTraits *traits, const Sparse *A);

/* Whether a factor is the cheaper way through so many matrices and solves. */
bool factor_pays(const Costs *costs, double matrices, double solves, double iterations_per_solve);

/* How many iterations to try before a factor would have been cheaper. */
int affordable_iterations(const Costs *costs);
