/* Krylov methods, preconditioned by the multigrid B, that stop on an estimate of the error. */
#pragma once

#include "base/packed.h"
#include "solver/multigrid.h"

enum { RESTART = 12, SYMMETRIC_VECTORS = 4, UNSYMMETRIC_VECTORS = 2 + 2 * RESTART };

typedef struct {
    const Sparse *A;
    bool symmetric;
    Packed *packed; /* A again, or null */
    Multigrid *multigrid;
    double *work; /* SYMMETRIC_VECTORS or UNSYMMETRIC_VECTORS of them */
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
 * residuals. The first work vector is left with the residual, as the iterations have updated it. */
MUST_CHECK Status krylov_solve(Context *context, Krylov *krylov, const double *b, Goal goal,
                               double *x, Outcome *outcome);

/* The least eigenvalue of a preconditioned matrix, from the reduction that some steps achieved:
 * each gains about (1 - s) / (1 + s), where s is its square root. */
double eigenvalue_of_pace(double reduction, int steps);
