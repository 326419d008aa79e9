/* What each family of solvers provides to solver.c. */
#pragma once

#include <math.h>

#include "solver/solver.h"

/* The settings and traits outlive the backend's state, `self`. */
typedef struct {
    Status (*create)(Context *context, const SolverSettings *settings, const SystemTraits *traits,
                     void **self);
    Status (*set_matrix)(Context *context, void *self, const Sparse *A);
    Status (*solve)(Context *context, void *self, const double *b, Accuracy accuracy, double *x);
    void (*describe)(const void *self, char *text, size_t size);
    void (*destroy)(void *self);
    double (*count_cycles)(
        const void *self); /* the work so far, in multigrid iterations; or null */
} Backend;

extern const Backend DIRECT_BACKEND, ITERATIVE_BACKEND;

/* Of the error of one solve, relative to the temperatures. The errors of a transient's steps add up
 * at worst as a random walk; the first 25 fit in the margin of the estimates. */
static inline double error_tolerance(const SolverSettings *settings, const SystemTraits *traits)
{
    double overall = settings->tolerance > 0 ? settings->tolerance : 1e-8;
    return overall / sqrt(fmax(traits->expected_solves / 25.0, 1));
}

/* With D the diagonal, a matrix is singular if A y = D 1 has a larger solution than this: round-off
 * would then decide the first digits of a temperature. */
#define SINGULAR_CONDITION 2e14

#define SINGULAR_MATRIX                                                                           \
    "the matrix is singular: nothing fixes the temperature of some part of the model; give each " \
    "part an imposed temperature, an exchange or a heat capacity, and check its conductivity"
