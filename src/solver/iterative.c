/* A Krylov method with multigrid over a sequence of systems: the first guess, when to build the
 * multigrid again, and the check of the result. */
#include <math.h>
#include <stdio.h>

#include "solver/backend.h"
#include "solver/guess.h"
#include "solver/krylov.h"
#include "solver/product.h"

/* A multigrid is built again once its age has cost as many iterations as building it would. */
enum { SET_UP_ITERATIONS = 15, PATIENCE = 40 };

typedef struct {
    const SolverSettings *settings;
    const SystemTraits *traits;
    const Sparse *A;
    Krylov krylov;
    Guess guess;
    double *residual, *correction; /* [rows] */
    bool stale;                    /* the multigrid was built for an earlier matrix */
    double fresh_rate;             /* digits gained per iteration before it was */
    double wasted;                 /* iterations since, beyond that rate */
    int builds;
    long iterations;
} Iterative;

static Status create(Context *context, const SolverSettings *settings, const SystemTraits *traits,
                     void **state)
{
    Iterative *self = NULL;
    ALLOC(context, self, 1);
    *self = (Iterative){.settings = settings, .traits = traits};
    *state = self;
    return STATUS_OK;
}

static void destroy(void *state)
{
    Iterative *self = state;
    multigrid_free(self->krylov.multigrid);
    guess_clear(&self->guess);
    free(self->krylov.work);
    free(self->residual);
    free(self->correction);
    free(self);
}

#define NOT_DEFINITE "the matrix is not positive definite, or too nearly singular for multigrid"

/* As for a factor, the response to a source of one sign shows a singular matrix. */
static Status check_condition(Context *context, Iterative *self)
{
    const Split *A = multigrid_matrix(self->krylov.multigrid);
    if (!A->positive)
        return FAILED(context, NOT_DEFINITE);
    double *response = self->krylov.work;
    TRY(multigrid_apply(context, self->krylov.multigrid, A->diagonal, 1 / A->scale, response));
    if (vector_largest(A->rows, response) > SINGULAR_CONDITION)
        return FAILED(context, SINGULAR_MATRIX);
    return STATUS_OK;
}

static Status build_multigrid(Context *context, Iterative *self)
{
    multigrid_free(TAKE(self->krylov.multigrid));
    self->krylov.least_eigenvalue = self->fresh_rate = self->wasted = 0;
    self->stale = false;
    self->builds++;
    OWNED(Sparse) symmetric = NULL;
    if (!self->traits->symmetric)
        TRY(sparse_symmetrise(context, self->A, &symmetric));
    TRY(multigrid_create(context, symmetric ? symmetric : self->A, self->traits->from_vertices,
                         &self->krylov.multigrid));
    return check_condition(context, self);
}

static Status allocate_vectors(Context *context, Iterative *self)
{
    Offset n = self->guess.rows = self->A->rows;
    RESIZE(context, self->residual, n);
    RESIZE(context, self->correction, n);
    RESIZE(context, self->krylov.work,
           n * (self->traits->symmetric ? SYMMETRIC_VECTORS : UNSYMMETRIC_VECTORS));
    return STATUS_OK;
}

static Status set_matrix(Context *context, void *state, const Sparse *A)
{
    Iterative *self = state;
    self->A = A;
    self->krylov.unsymmetric = self->traits->symmetric ? NULL : A;
    if (!self->krylov.multigrid) {
        TRY(allocate_vectors(context, self));
        return build_multigrid(context, self);
    }
    self->stale = true;
    if (self->wasted > SET_UP_ITERATIONS)
        TRY(build_multigrid(context, self));
    else if (self->traits->symmetric)
        split_update(multigrid_matrix(self->krylov.multigrid), A);
    return guess_change_matrix(context, &self->guess, multigrid_matrix(self->krylov.multigrid),
                               self->residual);
}

static void record_outcome(Iterative *self, const Outcome *outcome)
{
    self->iterations += outcome->iterations;
    if (outcome->iterations == 0 || !(outcome->reduction > 0 && outcome->reduction < 1))
        return;
    double digits = -log10(outcome->reduction);
    if (self->fresh_rate == 0)
        self->fresh_rate = digits / outcome->iterations;
    else
        self->wasted = fmax(0, self->wasted + outcome->iterations - 1 - digits / self->fresh_rate);
}

/* Solves for the correction from the residual; with a new multigrid, if the old one fails. */
static Status iterate(Context *context, Iterative *self, Goal goal, Outcome *outcome)
{
    Goal trial = goal;
    if (self->stale && self->fresh_rate > 0)
        trial.max_iterations = (int)fmin(goal.max_iterations, PATIENCE + 10 / self->fresh_rate);
    TRY(krylov_solve(context, &self->krylov, self->residual, trial, self->correction, outcome));
    record_outcome(self, outcome);
    if (outcome->end == CONVERGED)
        return STATUS_OK;
    if (self->stale) {
        TRY(build_multigrid(context, self));
        return iterate(context, self, goal, outcome);
    }
    if (outcome->end == BROKE_DOWN)
        return FAILED(context, NOT_DEFINITE);
    return FAILED(
        context,
        "multigrid did not converge in %d iteration%s (the error fell to %.1e of the first)",
        outcome->iterations, outcome->iterations == 1 ? "" : "s", outcome->reduction);
}

/* The iterations update a residual of their own. The true one, over the diagonal, is a lower bound
 * of the error, give or take the row's shape. */
static Status check_residual(Context *context, const Iterative *self, const double *product,
                             double allowed)
{
    const Split *A = multigrid_matrix(self->krylov.multigrid);
    Index faults = 0;
#pragma omp parallel for simd reduction(+ : faults) if (parallel : A->rows > WORTH_THREADS)
    for (Index i = 0; i < A->rows; i++)
        faults += !(fabs(self->residual[i] - product[i]) <= 10 * allowed * A->diagonal[i]);
    if (faults > 0)
        return FAILED(context, "multigrid leaves a large residual");
    return STATUS_OK;
}

static Status solve(Context *context, void *state, const double *b, Accuracy accuracy, double *x)
{
    Iterative *self = state;
    Index n = self->A->rows;
    bool learning =
        self->traits->symmetric && self->traits->expected_solves > 2 && accuracy.reduction == 0;
    double size = 0;
    if (learning)
        guess_project(&self->guess, b, x);
    if (learning && self->guess.count > 0) {
        size = vector_largest(n, x);
        krylov_multiply(&self->krylov, x, self->residual);
        vector_combine(n, 1, b, -1, self->residual);
    } else {
        memset(x, 0, (size_t)n * sizeof *x);
        vector_combine(n, 1, b, 0, self->residual);
    }
    Goal goal = {error_tolerance(self->settings, self->traits), accuracy.magnitude,
                 accuracy.reduction, size, self->settings->max_iterations};
    Outcome outcome;
    TRY(iterate(context, self, goal, &outcome));
    if (outcome.iterations == 0)
        return STATUS_OK;
    vector_combine(n, 1, self->correction, 1, x);
    double *product = self->krylov.work;
    krylov_multiply(&self->krylov, self->correction, product);
    size = fmax(size, vector_largest(n, self->correction));
    TRY(check_residual(context, self, product, goal_error(&goal, size) + 1e-13 * size));
    return learning ? guess_learn(context, &self->guess, self->correction, product) : STATUS_OK;
}

static double count_cycles(const void *state)
{
    const Iterative *self = state;
    bool light = multigrid_levels(self->krylov.multigrid) == 1;
    return (double)self->iterations / (light ? 3 : 1);
}

static void describe(const void *state, char *text, size_t size)
{
    const Iterative *self = state;
    int levels = self->krylov.multigrid ? multigrid_levels(self->krylov.multigrid) : 0;
    char preconditioner[64] = "the diagonal";
    if (levels != 1)
        snprintf(preconditioner, sizeof preconditioner, "multigrid (%d levels, %d set-up%s)",
                 levels, self->builds, self->builds == 1 ? "" : "s");
    snprintf(text, size, "conjugate %s with %s, %ld iterations",
             self->traits->symmetric ? "gradients" : "residuals", preconditioner, self->iterations);
}

const Backend ITERATIVE_BACKEND = {create, set_matrix, solve, describe, destroy, count_cycles};
