/* One interface to the linear solvers. */
#pragma once

#include "base/sparse.h"

typedef enum {
    METHOD_AUTOMATIC,
    METHOD_CHOLMOD, /* or UMFPACK, if the matrix is not symmetric positive definite */
    METHOD_UMFPACK,
    METHOD_MULTIGRID,
    METHOD_PETSC,
} Method;

/* What the user asked for under SOLVEUR. Zeroed, it is the default. */
typedef struct SolverSettings {
    Method method;
    double tolerance;   /* relative; 0 for the default */
    int max_iterations; /* 0 for the default */
    /* For PETSc, in its own words, or null; solver_create copies them. */
    const char *krylov, *preconditioner, *options;
} SolverSettings;

/* What the caller knows of its systems, for the choice of a method and of a coarse space. Unknowns
 * are numbered along a space-filling curve, so that neighbours are near in memory. */
typedef struct {
    int dimension;       /* of the model */
    int expected_solves; /* in all: 1 for a steady state, the number of steps for a transient */
    int expected_matrices;
    bool symmetric; /* and so, on a sound problem, positive definite */
    /* Where there are quadratic cells, else null: every unknown as a combination of those at the
     * vertices (unknowns x vertex unknowns). The solver may keep it. */
    const Sparse *from_vertices;
    /* The rows of this rank. Matrices have all their rows, the others being empty; vectors are
     * whole on every rank, as they go in and as they come out. */
    Index first_row, end_row;
} SystemTraits;

/* How well to solve, when x is a correction to a state. */
typedef struct {
    double magnitude; /* the error may be `tolerance` times this, even if x is much smaller */
    double reduction; /* if not 0, an error of this fraction of x is enough: a Newton iterate */
} Accuracy;

typedef struct Solver Solver;

MUST_CHECK Status solver_create(Context *context, const SolverSettings *settings,
                                const SystemTraits *traits, Solver **solver);
void solver_free(Solver *solver);
DEFINE_OWNED(Solver, solver_free)

/* Borrows a square matrix, with both triangles stored, until the next call. Its pattern never
 * changes; the solver keeps its ordering, and a preconditioner for as long as that serves. */
MUST_CHECK Status solver_set_matrix(Context *context, Solver *solver, const Sparse *A);

/* Solves A x = b and checks the residual. The solver makes its own first guess, from its earlier
 * solutions. A singular matrix or a lack of convergence is STATUS_FAILED. */
MUST_CHECK Status solver_solve(Context *context, Solver *solver, const double *b, Accuracy accuracy,
                               double *x);

/* One line for the log: the method, and the iterations so far. */
void solver_describe(const Solver *solver, char *text, size_t size);
