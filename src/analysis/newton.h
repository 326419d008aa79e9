/* Solves the equations of a step: in one correction if they are linear, else by Newton's method
 * with a line search. */
#pragma once

#include "analysis/equations.h"
#include "solver/solver.h"

/* CONVERGENCE and NEWTON. Zeroed, they are the defaults. */
typedef struct {
    double relative; /* RESI_GLOB_RELA */
    double absolute; /* RESI_GLOB_MAXI */
    int iterations;  /* ITER_GLOB_MAXI */
    int refresh;     /* REAC_ITER: a new tangent at least this often */
    int searches;    /* ITER_LINE_MAXI: at least this many trials are allowed */
} NewtonSettings;

enum { KEPT_ITERATIONS = 200 };

typedef struct {
    double relative, largest; /* the residual: beside the first, and its largest entry */
    double length;            /* the part of the correction that was taken */
} Iteration;

/* Of the last step. */
typedef struct {
    int count;
    Iteration iterations[KEPT_ITERATIONS];
    bool diverged; /* the failure was of a kind that a shorter step may cure */
} NewtonHistory;

typedef struct Newton Newton;

MUST_CHECK Status newton_create(Context *context, const Problem *problem,
                                const NewtonSettings *settings, Newton **newton);
void newton_free(Newton *newton);
DEFINE_OWNED(Newton, newton_free)

/* Overwrites T, which is the step's `end` and holds a guess, with the solution. */
MUST_CHECK Status newton_solve(Context *context, Newton *newton, Solver *solver, const Step *step,
                               double *T);

const NewtonHistory *newton_history(const Newton *newton);
