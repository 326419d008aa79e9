/* Chooses a backend, and changes it when it fails or proves to be the dearer one. */
#include "solver/solver.h"

#include <math.h>
#include <stdio.h>

#include "solver/cost.h"
#include "solver/module.h"
#include "solver/vector.h"

/* Iterations expected of a first solve and of each later one; solves between two reviews. */
enum { FIRST_ITERATIONS = 12, LATER_ITERATIONS = 2, REVIEW_PERIOD = 20 };

struct Solver {
    SolverSettings settings;
    char *texts[3]; /* those of the settings */
    SystemTraits traits;
    const Sparse *A;
    const Backend *backend; /* null until there is a matrix with rows */
    void *state;
    Costs costs;
    int matrices, solves;
    double reviewed_iterations;
};

Status solver_create(Context *context, const SolverSettings *settings, const SystemTraits *traits,
                     Solver **solver)
{
    OWNED(Solver) self = NULL;
    ALLOC(context, self, 1);
    *self = (Solver){.settings = *settings, .traits = *traits};
    const char **texts[] = {&self->settings.krylov, &self->settings.preconditioner,
                            &self->settings.options};
    for (int i = 0; i < COUNT_OF(texts); i++)
        if (*texts[i]) {
            TRY(copy_text(context, *texts[i], &self->texts[i]));
            *texts[i] = self->texts[i];
        }
    *solver = TAKE(self);
    return STATUS_OK;
}

void solver_free(Solver *solver)
{
    if (!solver)
        return;
    if (solver->state)
        solver->backend->destroy(solver->state);
    for (int i = 0; i < COUNT_OF(solver->texts); i++)
        free(solver->texts[i]);
    free(solver);
}

static Status start_backend(Context *context, Solver *solver, const Backend *backend)
{
    if (solver->state)
        solver->backend->destroy(TAKE(solver->state));
    solver->backend = backend;
    TRY(backend->create(context, &solver->settings, &solver->traits, &solver->state));
    return backend->set_matrix(context, solver->state, solver->A);
}

static const Backend *first_backend(const Solver *solver)
{
    if (solver->settings.method != METHOD_AUTOMATIC)
        return solver->settings.method == METHOD_MULTIGRID ? &ITERATIVE_BACKEND : &DIRECT_BACKEND;
    double solves = GREATER(solver->traits.expected_solves, 1);
    bool direct = factor_pays(&solver->costs, GREATER(solver->traits.expected_matrices, 1), solves,
                              LATER_ITERATIONS + FIRST_ITERATIONS / sqrt(solves));
    return direct ? &DIRECT_BACKEND : &ITERATIVE_BACKEND;
}

static bool is_free_to_change(const Solver *solver)
{
    return solver->backend == &ITERATIVE_BACKEND && solver->settings.method == METHOD_AUTOMATIC;
}

/* After a failure of the iterations: factors the matrix, unless the user chose the method. */
static Status fall_back(Context *context, Solver *solver, Status status)
{
    if (status != STATUS_FAILED || solver->backend != &ITERATIVE_BACKEND ||
        ran_out_of_memory(context))
        return status;
    if (!is_free_to_change(solver))
        return FAILED(context,
                      "%s; raise SOLVEUR's NMAX_ITER or RESI_RELA, or use METHODE = \"MUMPS\"",
                      context->message);
    note(context, NOTE_NOTICE, "%s; using a direct solver instead", context->message);
    return start_backend(context, solver, &DIRECT_BACKEND);
}

static Status start(Context *context, Solver *solver)
{
    if (context->team || solver->settings.method == METHOD_PETSC) {
        const ParallelModule *module = NULL;
        Status status = module_load(context, &module);
        if (status == STATUS_OK)
            return start_backend(context, solver, module->backend);
        if (context->team)
            return status;
        note(context, NOTE_WARNING, "using the default solver, since %s", context->message);
        solver->settings = (SolverSettings){.method = METHOD_AUTOMATIC};
    }
    solver->costs = estimate_costs(&solver->traits, solver->A);
    const Backend *backend = first_backend(solver);
    if (solver->settings.max_iterations == 0 && backend == &ITERATIVE_BACKEND)
        solver->settings.max_iterations = solver->settings.method == METHOD_AUTOMATIC
                                              ? affordable_iterations(&solver->costs)
                                              : GREATER(solver->A->rows / 2, 1000);
    return start_backend(context, solver, backend);
}

Status solver_set_matrix(Context *context, Solver *solver, const Sparse *A)
{
    TIMED(context, "solver set-up");
    solver->A = A;
    solver->matrices++;
    if (A->rows == 0)
        return STATUS_OK;
    Status status = solver->state ? solver->backend->set_matrix(context, solver->state, A)
                                  : start(context, solver);
    return fall_back(context, solver, status);
}

/* Whether the rest of a transient is cheaper by a factor, at the iterations of its last steps. */
static bool factor_now_pays(Solver *solver)
{
    double iterations = solver->backend->count_cycles(solver->state);
    double each = (iterations - solver->reviewed_iterations) / REVIEW_PERIOD;
    double left = solver->traits.expected_solves - solver->solves;
    solver->reviewed_iterations = iterations;
    /* The first steps are the hardest, so they count for half. */
    if (solver->solves == REVIEW_PERIOD)
        each /= 2;
    return left > 0 && factor_pays(&solver->costs,
                                   1 + left * (solver->matrices - 1) / solver->solves, left, each);
}

Status solver_solve(Context *context, Solver *solver, const double *b, Accuracy accuracy, double *x)
{
    TIMED(context, "solve");
    if (solver->A->rows == 0)
        return STATUS_OK;
    if (isinf(vector_largest(solver->A->rows, b)))
        return FAILED(context, "the loads overflow; check their values and units");
    if (is_free_to_change(solver) && solver->solves > 0 && solver->solves % REVIEW_PERIOD == 0 &&
        factor_now_pays(solver))
        TRY(start_backend(context, solver, &DIRECT_BACKEND));
    solver->solves++;
    Status status = solver->backend->solve(context, solver->state, b, accuracy, x);
    if (status == STATUS_OK)
        return STATUS_OK;
    TRY(fall_back(context, solver, status));
    return solver->backend->solve(context, solver->state, b, accuracy, x);
}

void solver_describe(const Solver *solver, char *text, size_t size)
{
    if (solver->state)
        solver->backend->describe(solver->state, text, size);
    else
        snprintf(text, size, "nothing to solve");
}
