/* Krylov methods, preconditioned by the multigrid B, that stop on an estimate of the error. */
#pragma once

#include "solver/multigrid.h"

enum { RESTART = 12, SYMMETRIC_VECTORS = 4, UNSYMMETRIC_VECTORS = 2 + 2 * RESTART };

typedef struct {
    Multigrid *multigrid;
    const Sparse *unsymmetric; /* the matrix, unless that is the multigrid's own */
    double *work;              /* SYMMETRIC_VECTORS or UNSYMMETRIC_VECTORS of them */
    /* An estimate of the least eigenvalue of B A, or 0; each solve improves it. The error of an
     * iterate is about B r over this. */
    double least_eigenvalue;
} Krylov;

typedef struct {
    double tolerance, magnitude, reduction; /* as in SolverSettings and Accuracy */
    double guess_size;                      /* of the first guess, which x corrects */
    int max_iterations;
} Goal;

/* The largest entry that the error of a solution of this size may have. */
double goal_error(const Goal *goal, double size);

typedef struct {
    int iterations;
    double reduction; /* of the estimated error */
    enum { CONVERGED, EXHAUSTED, BROKE_DOWN } end;
} Outcome;

/* y = A x */
void krylov_multiply(const Krylov *krylov, const double *x, double *y);

/* Solves A x = b from x = 0, by conjugate gradients or, if A is unsymmetric, by conjugate
 * residuals. */
MUST_CHECK Status krylov_solve(Context *context, Krylov *krylov, const double *b, Goal goal,
                               double *x, Outcome *outcome);
