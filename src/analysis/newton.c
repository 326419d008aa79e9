#include "analysis/newton.h"

#include <stdio.h>

#include "analysis/solving.h"

enum { DEFAULT_ITERATIONS = 100, DEFAULT_SEARCHES = 20 };

static const double DEFAULT_RELATIVE = 1e-6;
/* The error left in T, beside T, as a fraction of RESI_GLOB_RELA. A test on the residual alone
 * lets errors of that size add up over the steps. */
static const double ERROR_PER_RELATIVE = 1e-3;
static const double ROUNDING = 1e-12; /* a correction this small beside T cannot be bettered */
static const double FORCING = 1e-4;   /* the error allowed in a correction */
static const double SLOW = 0.03;      /* a tangent that shrinks the residual less is renewed */
static const double OVERSHOOT = 0.2;  /* the line search ends when its slope has fallen to this */

struct Newton {
    const Problem *problem;
    NewtonSettings settings;
    Equations *equations;
    bool nonlinear, symmetric;
    bool stale; /* the solver does not hold a tangent that is worth keeping */
    double *offsets;
    double *R, *correction, *base; /* the last two are over the unknowns */
    NewtonHistory history;
};

/* The residual at T = base + length x correction. */
typedef struct {
    double length;
    double norm, largest;
    Index worst;
    double slope; /* correction . R, which falls through 0 where a convex energy is least */
} Trial;

Status newton_create(Context *context, const Problem *problem, const NewtonSettings *settings,
                     Newton **newton)
{
    const Numbering *numbering = problem->numbering;
    OWNED(Newton) created = NULL;
    ALLOC(context, created, 1);
    created->problem = problem;
    created->settings = *settings;
    created->nonlinear = problem_is_nonlinear(problem);
    created->symmetric = problem_is_symmetric(problem);
    TRY(equations_create(context, problem, &created->equations));
    ALLOC(context, created->offsets, numbering->count - numbering->unknowns);
    ALLOC(context, created->R, numbering->count);
    ALLOC(context, created->correction, numbering->unknowns);
    ALLOC(context, created->base, created->nonlinear ? numbering->unknowns : 0);
    *newton = TAKE(created);
    return STATUS_OK;
}

void newton_free(Newton *newton)
{
    if (!newton)
        return;
    equations_free(newton->equations);
    free(newton->offsets);
    free(newton->R);
    free(newton->correction);
    free(newton->base);
    free(newton);
}

const NewtonHistory *newton_history(const Newton *newton)
{
    return &newton->history;
}

static double largest_magnitude(const double *values, Index count)
{
    double largest = 0;
#pragma omp simd reduction(max : largest)
    for (Index i = 0; i < count; i++)
        largest = GREATER(largest, fabs(values[i]));
    return largest;
}

static void move(const Newton *newton, const double *from, double length, double *T)
{
    const Numbering *numbering = newton->problem->numbering;
#pragma omp simd
    for (Index i = 0; i < numbering->unknowns; i++)
        T[i] = from[i] + length * newton->correction[i];
    numbering_complete(numbering, newton->offsets, T);
}

static Status correct(Context *context, Newton *newton, Solver *solver, bool exact,
                      Accuracy accuracy)
{
    if (newton->stale) {
        const Sparse *tangent;
        TRY(equations_tangent(context, newton->equations, exact, &tangent));
        TRY(solver_set_matrix(context, solver, tangent));
        newton->stale = false;
    }
    return solver_solve(context, solver, newton->R, accuracy, newton->correction);
}

static Trial measure(const Newton *newton, double length)
{
    Trial trial = {.length = length};
    for (Index i = 0; i < newton->problem->numbering->unknowns; i++) {
        double r = newton->R[i];
        trial.norm += r * r;
        trial.slope += r * newton->correction[i];
        if (fabs(r) > trial.largest) {
            trial.largest = fabs(r);
            trial.worst = i;
        }
    }
    trial.norm = isfinite(trial.norm) ? sqrt(trial.norm) : INFINITY;
    return trial;
}

static Status try_length(Context *context, Newton *newton, double length, double *T, Trial *trial)
{
    move(newton, newton->base, length, T);
    TRY(equations_residual(context, newton->equations, newton->R));
    *trial = measure(newton, length);
    return STATUS_OK;
}

/* The longest of 1, 1/2, 1/4... that stays within the range of every function. */
static Status reach(Context *context, Newton *newton, double *T, Trial *trial)
{
    for (double length = 1;; length /= 2) { // NOLINT(clang-analyzer-security.FloatLoopCounter)
        Status status = try_length(context, newton, length, T, trial);
        if ((status != STATUS_BAD_INPUT && isfinite(trial->norm)) || length < 1e-6)
            return status;
    }
}

/* Brackets the zero of the slope. It is steep where a phase changes and huge where radiation has
 * overshot, so each secant point is kept away from the bracket's ends. */
static Status search_line(Context *context, Newton *newton, Trial start, double *T, Trial *trial)
{
    Trial low = start, high = *trial;
    int searches = GREATER(DEFAULT_SEARCHES, newton->settings.searches);
    for (int k = 0; k < searches && fabs(trial->slope) > OVERSHOOT * start.slope; k++) {
        double fraction = fmin(fmax(low.slope / (low.slope - high.slope), 0.1), 0.9);
        TRY(try_length(context, newton,
                       low.length + (k % 3 == 2 ? 0.5 : fraction) * (high.length - low.length), T,
                       trial));
        *(trial->slope > 0 ? &low : &high) = *trial;
    }
    return STATUS_OK;
}

/* Moves T along the correction. The whole of it is kept if it lowers the residual enough. */
static Status advance(Context *context, Newton *newton, double *T, Trial *trial)
{
    Trial start = measure(newton, 0);
    memcpy(newton->base, T, (size_t)newton->problem->numbering->unknowns * sizeof *T);
    TRY(reach(context, newton, T, trial));
    if (trial->norm <= 0.5 * start.norm)
        return STATUS_OK;
    if (start.slope > 0)
        return trial->slope < 0 ? search_line(context, newton, start, T, trial) : STATUS_OK;
    for (int k = 0; k < 4 && trial->norm > start.norm; k++)
        TRY(try_length(context, newton, trial->length / 4, T, trial));
    return STATUS_OK;
}

static Status not_converged(Context *context, Newton *newton, const Step *step, const double *T,
                            Trial last)
{
    enum { SHOWN = 8 };
    const NewtonHistory *history = &newton->history;
    char residuals[16 * (SHOWN + 1)] = "";
    int kept = LESSER(history->count, KEPT_ITERATIONS), used = 0;
    for (int k = GREATER(0, kept - SHOWN); k < kept; k++)
        used += snprintf(residuals + used, sizeof residuals - (size_t)used, " %.2e",
                         history->iterations[k].relative);
    const Numbering *numbering = newton->problem->numbering;
    Vec3 at = numbering->position[last.worst];
    newton->history.diverged = true;
    return FAILED(
        context,
        "no convergence at instant %g after %d iterations; the relative residuals ended with%s; "
        "the worst is %.3g, at node %s (%g, %g, %g) where T = %g",
        step->time, history->count, residuals, last.largest,
        mesh_name(numbering->model->mesh, NODES, numbering->node[last.worst]).text, at.x, at.y,
        at.z, T[last.worst]);
}

static bool residual_is_small(const NewtonSettings *settings, Iteration iteration)
{
    if (settings->absolute > 0)
        return iteration.largest <= settings->absolute &&
               (settings->relative == 0 || iteration.relative <= settings->relative);
    return iteration.relative <= (settings->relative > 0 ? settings->relative : DEFAULT_RELATIVE);
}

static Status iterate(Context *context, Newton *newton, Solver *solver, const Step *step, double *T)
{
    const NewtonSettings *settings = &newton->settings;
    const Numbering *numbering = newton->problem->numbering;
    int limit = settings->iterations > 0 ? settings->iterations : DEFAULT_ITERATIONS;
    double tolerance =
        ERROR_PER_RELATIVE * (settings->relative > 0 ? settings->relative : DEFAULT_RELATIVE);
    Trial trial = measure(newton, 0);
    double first = trial.norm;
    /* dlambda/dT misleads far from the solution, so it is left out for a while after each setback.
     */
    int cautious = step->length == 0, setbacks = 0;
    for (int k = 0; trial.norm > 0; k++) {
        double before = trial.norm, size = largest_magnitude(T, numbering->count);
        newton->stale |= settings->refresh > 0 && k % settings->refresh == 0;
        bool fresh = newton->stale, exact = k >= cautious;
        Status status = correct(context, newton, solver, exact, (Accuracy){.reduction = FORCING});
        newton->history.diverged = status == STATUS_FAILED;
        TRY(fail_at(context, status, "at instant %g", step->time));
        TRY(advance(context, newton, T, &trial));

        Iteration iteration = {trial.norm / first, trial.largest, trial.length};
        if (newton->history.count++ < KEPT_ITERATIONS)
            newton->history.iterations[k] = iteration;
        double ratio = trial.norm / before,
               change = largest_magnitude(newton->correction, numbering->unknowns);
        double error = trial.length == 1 && ratio < 0.5 ? change * ratio / (1 - ratio)
                       : fresh                          ? change
                                                        : INFINITY;
        size = fmax(size, largest_magnitude(T, numbering->count));
        bool small = residual_is_small(settings, iteration);
        if (error <= (small ? tolerance : ROUNDING) * size)
            break;
        if (k + 1 >= (small ? GREATER(limit, DEFAULT_ITERATIONS) : limit))
            return small ? STATUS_OK : not_converged(context, newton, step, T, trial);
        newton->stale = ratio > SLOW || trial.length < 1;
        if (fresh && exact && !newton->symmetric && ratio > 0.9)
            cautious = k + 1 + ++setbacks;
    }
    return STATUS_OK;
}

Status newton_solve(Context *context, Newton *newton, Solver *solver, const Step *step, double *T)
{
    const Numbering *numbering = newton->problem->numbering;
    newton->history.count = 0;
    newton->history.diverged = false;
    bool changed;
    TRY(elimination_offsets(context, numbering->elimination, step->time, newton->offsets));
    numbering_complete(numbering, newton->offsets, T);
    TRY(equations_begin(context, newton->equations, step, &changed));
    newton->stale |= changed;
    TRY(equations_residual(context, newton->equations, newton->R));
    if (newton->nonlinear) {
        Status status = iterate(context, newton, solver, step, T);
        newton->stale |= status != STATUS_OK;
        return status;
    }
    TRY(correct(context, newton, solver, false,
                (Accuracy){.magnitude = largest_magnitude(T, numbering->count)}));
    move(newton, T, 1, T);
    return STATUS_OK;
}
