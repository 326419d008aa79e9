/* A Krylov method with multigrid over a sequence of systems: the first guess, when to build the
 * multigrid again, and the check of the result. */
#include <math.h>
#include <stdio.h>

#include "solver/backend.h"
#include "solver/guess.h"
#include "solver/product.h"

enum {
    SET_UP_ITERATIONS = 15, /* a multigrid is built again once its age has cost this many */
    PATIENCE = 40,          /* or at once, if one solve takes this many too many */
    DRIFTLESS = 4,          /* after so few, the updated residual is still the true one */
};

#define NOT_DEFINITE "the matrix is not positive definite, or too nearly singular for multigrid"

typedef struct {
    const SolverSettings *settings;
    const SystemTraits *traits;
    /* Given up if it proves slow: in stretched cells, smooth errors bend along the edges. */
    const Sparse *from_vertices;
    Krylov krylov;
    Guess guess;
    double *residual, *correction; /* [rows], of a first guess */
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
    *self =
        (Iterative){settings, traits, traits->from_vertices, .krylov.symmetric = traits->symmetric};
    *state = self;
    return STATUS_OK;
}

static void destroy(void *state)
{
    Iterative *self = state;
    multigrid_free(self->krylov.multigrid);
    packed_free(self->krylov.packed);
    guess_clear(&self->guess);
    free(self->krylov.work);
    free(self->residual);
    free(self->correction);
    free(self);
}

static bool makes_guesses(const Iterative *self)
{
    return self->krylov.symmetric && self->traits->expected_solves > 2;
}

/* With no coarse level, an iteration is little more than a product. */
static bool is_light(const Iterative *self)
{
    return self->krylov.multigrid && multigrid_levels(self->krylov.multigrid) == 1;
}

/* As for a factor, the response to a source of one sign shows a singular matrix. */
static Status check_condition(Context *context, Iterative *self)
{
    const Split *A = multigrid_matrix(self->krylov.multigrid);
    if (!A->positive)
        return FAILED(context, NOT_DEFINITE);
    double *source = self->krylov.work;
#pragma omp parallel for simd if (parallel : A->rows > WORTH_THREADS)
    for (Index i = 0; i < A->rows; i++)
        source[i] = 1 / (A->scale * A->inverse[i]);
    TRY(multigrid_apply(context, self->krylov.multigrid, source, 1 / A->scale, source));
    if (vector_largest(A->rows, source) > SINGULAR_CONDITION)
        return FAILED(context, SINGULAR_MATRIX);
    return STATUS_OK;
}

static Status build_multigrid(Context *context, Iterative *self)
{
    Krylov *krylov = &self->krylov;
    multigrid_free(TAKE(krylov->multigrid));
    krylov->least_eigenvalue = self->fresh_rate = self->wasted = 0;
    self->stale = false;
    self->builds++;
    OWNED(Sparse) symmetric = NULL;
    if (!krylov->symmetric)
        TRY(sparse_symmetrise(context, krylov->A, &symmetric));
    TRY(multigrid_create(context, symmetric ? symmetric : krylov->A, self->from_vertices,
                         &krylov->multigrid));
    if (is_light(self))
        TRY(packed_set(context, krylov->A, &krylov->packed));
    else
        packed_free(TAKE(krylov->packed));
    return check_condition(context, self);
}

static Status keep_multigrid(Context *context, Iterative *self)
{
    Krylov *krylov = &self->krylov;
    self->stale = true;
    if (krylov->symmetric)
        split_update(multigrid_matrix(krylov->multigrid), krylov->A);
    if (!multigrid_matrix(krylov->multigrid)->positive)
        return FAILED(context, NOT_DEFINITE);
    return krylov->packed ? packed_set(context, krylov->A, &krylov->packed) : STATUS_OK;
}

static Status set_matrix(Context *context, void *state, const Sparse *A)
{
    Iterative *self = state;
    self->krylov.A = A;
    if (!self->krylov.multigrid) {
        Offset n = self->guess.rows = A->rows;
        RESIZE(context, self->residual, makes_guesses(self) ? n : 0);
        RESIZE(context, self->correction, makes_guesses(self) ? n : 0);
        RESIZE(context, self->krylov.work,
               n * (self->krylov.symmetric ? SYMMETRIC_VECTORS : UNSYMMETRIC_VECTORS));
        return build_multigrid(context, self);
    }
    TRY((self->wasted > SET_UP_ITERATIONS ? build_multigrid : keep_multigrid)(context, self));
    return guess_change_matrix(context, &self->guess, &self->krylov, self->residual);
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

/* Solves A x = b from zero; if that is slow, again with a better multigrid while there is one. */
static Status iterate(Context *context, Iterative *self, const double *b, Goal goal, double *x,
                      Outcome *outcome)
{
    double patience = INFINITY;
    if (self->stale)
        patience = PATIENCE + (self->fresh_rate > 0 ? 10 / self->fresh_rate : 0);
    else if (self->from_vertices && !is_light(self))
        patience = PATIENCE;
    Goal trial = goal;
    trial.max_iterations = (int)fmin(goal.max_iterations, patience);
    TRY(krylov_solve(context, &self->krylov, b, trial, x, outcome));
    record_outcome(self, outcome);
    if (outcome->end == CONVERGED)
        return STATUS_OK;
    if (self->stale || patience < goal.max_iterations) {
        self->from_vertices = self->stale ? self->from_vertices : NULL;
        TRY(build_multigrid(context, self));
        return iterate(context, self, b, goal, x, outcome);
    }
    if (outcome->end == BROKE_DOWN)
        return FAILED(context, NOT_DEFINITE);
    return FAILED(context,
                  "multigrid did not converge in %d iteration%s (the error is %.1e of the first)",
                  outcome->iterations, outcome->iterations == 1 ? "" : "s", outcome->reduction);
}

/* Leaves A x in the first work vector. Over the diagonal, the true residual is a lower bound of the
 * error, give or take the shape of the row. */
static Status check_residual(Context *context, Iterative *self, const double *b, const Goal *goal,
                             const double *x, int iterations)
{
    const Split *A = multigrid_matrix(self->krylov.multigrid);
    double *product = self->krylov.work;
    if (iterations <= DRIFTLESS) {
        vector_combine(A->rows, 1, b, -1, product);
        return STATUS_OK;
    }
    krylov_multiply(&self->krylov, x, product);
    double size = fmax(goal->guess_size, vector_largest(A->rows, x));
    double allowed = (10 * goal_error(goal, size) + 1e-12 * size) / A->scale;
    Index faults = 0;
#pragma omp parallel for simd reduction(+ : faults) if (parallel : A->rows > WORTH_THREADS)
    for (Index i = 0; i < A->rows; i++)
        faults += !(fabs(b[i] - product[i]) * A->inverse[i] <= allowed);
    return faults > 0 ? FAILED(context, "multigrid leaves a large residual") : STATUS_OK;
}

static Status solve_from_guess(Context *context, Iterative *self, const double *b, Goal goal,
                               double *x)
{
    Index n = self->krylov.A->rows;
    guess_project(&self->guess, b, x);
    goal.guess_size = vector_largest(n, x);
    krylov_multiply(&self->krylov, x, self->residual);
    vector_combine(n, 1, b, -1, self->residual);
    Outcome outcome;
    TRY(iterate(context, self, self->residual, goal, self->correction, &outcome));
    if (outcome.iterations == 0)
        return STATUS_OK;
    vector_combine(n, 1, self->correction, 1, x);
    TRY(check_residual(context, self, self->residual, &goal, self->correction, outcome.iterations));
    return guess_learn(context, &self->guess, self->correction, self->krylov.work);
}

static Status solve(Context *context, void *state, const double *b, Accuracy accuracy, double *x)
{
    Iterative *self = state;
    Goal goal = {error_tolerance(self->settings, self->traits), accuracy.magnitude,
                 accuracy.reduction, .max_iterations = self->settings->max_iterations};
    /* Newton's corrections are too unlike each other to make a guess. */
    if (makes_guesses(self) && accuracy.reduction == 0)
        return solve_from_guess(context, self, b, goal, x);
    Outcome outcome;
    TRY(iterate(context, self, b, goal, x, &outcome));
    return check_residual(context, self, b, &goal, x, outcome.iterations);
}

static double count_cycles(const void *state)
{
    const Iterative *self = state;
    return (double)self->iterations / (is_light(self) ? 4 : 1);
}

static void describe(const void *state, char *text, size_t size)
{
    const Iterative *self = state;
    char preconditioner[64] = "the diagonal";
    if (self->krylov.multigrid && !is_light(self))
        snprintf(preconditioner, sizeof preconditioner, "multigrid (%d levels, %d set-up%s)",
                 multigrid_levels(self->krylov.multigrid), self->builds,
                 self->builds == 1 ? "" : "s");
    snprintf(text, size, "conjugate %s with %s, %ld iterations",
             self->krylov.symmetric ? "gradients" : "residuals", preconditioner, self->iterations);
}

const Backend ITERATIVE_BACKEND = {create, set_matrix, solve, describe, destroy, count_cycles};
