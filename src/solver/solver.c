#include "solver/solver.h"

#include <math.h>
#include <stdio.h>

#include "solver/backend.h"
#include "solver/vector.h"

struct Solver {
    SolverSettings settings;
    SystemTraits traits;
    const Sparse *A;
    const Backend *backend; /* null until there is a matrix with rows */
    void *state;
};

Status solver_create(Context *context, const SolverSettings *settings, const SystemTraits *traits,
                     Solver **solver)
{
    ALLOC(context, *solver, 1);
    **solver = (Solver){.settings = *settings, .traits = *traits};
    return STATUS_OK;
}

void solver_free(Solver *solver)
{
    if (solver && solver->state)
        solver->backend->destroy(solver->state);
    free(solver);
}

Status solver_set_matrix(Context *context, Solver *solver, const Sparse *A)
{
    TIMED(context, "solver set-up");
    solver->A = A;
    if (A->rows == 0)
        return STATUS_OK;
    if (!solver->state) {
        solver->backend = &DIRECT_BACKEND;
        TRY(solver->backend->create(context, &solver->settings, &solver->traits, &solver->state));
    }
    return solver->backend->set_matrix(context, solver->state, A);
}

Status solver_solve(Context *context, Solver *solver, const double *b, Accuracy accuracy, double *x)
{
    TIMED(context, "solve");
    if (solver->A->rows == 0)
        return STATUS_OK;
    if (isinf(vector_largest(solver->A->rows, b)))
        return FAILED(context, "the loads overflow; check their values and units");
    return solver->backend->solve(context, solver->state, b, accuracy, x);
}

void solver_describe(const Solver *solver, char *text, size_t size)
{
    if (solver->state)
        solver->backend->describe(solver->state, text, size);
    else
        snprintf(text, size, "nothing to solve");
}
