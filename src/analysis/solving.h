/* A linear solver that suits a problem. */
#pragma once

#include "analysis/problem.h"
#include "solver/solver.h"

/* Zeroed, it has no solver yet. */
typedef struct {
    Solver *solver;
    Sparse *from_vertices;
} ProblemSolver;

/* Replaces the solver by one for that many systems and matrices. First checks that something fixes
 * the temperature of every connected part, which in a `transient` a capacity does. */
MUST_CHECK Status problem_solver_open(Context *context, const Problem *problem,
                                      const SolverSettings *settings, bool transient, int solves,
                                      int matrices, ProblemSolver *solver);
void problem_solver_close(ProblemSolver *solver);

/* Whether the exact tangent is: it is not if a conductivity depends on the temperature. */
bool problem_is_symmetric(const Problem *problem);
