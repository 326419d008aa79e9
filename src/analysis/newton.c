#include "analysis/newton.h"

#include <stdio.h>

#include "analysis/predictor.h"
#include "analysis/solving.h"
#include "solver/vector.h"

enum { DEFAULT_ITERATIONS = 100, DEFAULT_SEARCHES = 20 };

static const double DEFAULT_RELATIVE = 1e-6;
/* The error left in T, beside T, as a fraction of RESI_GLOB_RELA. A test on the residual alone
 * lets errors of that size add up over the steps. */
static const double ERROR_PER_RELATIVE = 1e-3;
static const double ROUNDING = 1e-12; /* a correction this small beside T cannot be bettered */
/* The least and the most error that a correction may have. */
static const double TIGHT = 1e-4, LOOSE = 1e-2;
static const double SLOW = 0.03;     /* a tangent that shrinks the residual less is renewed */
static const double OVERSHOOT = 0.2; /* the line search ends when its slope has fallen to this */

struct Newton {
    const Problem *problem;
    NewtonSettings settings;
    Equations *equations;
    bool nonlinear, symmetric;
    bool stale;  /* the solver does not hold a tangent that is worth keeping */
    double pace; /* by which the last iteration shrank the residual */
    Predictor *predictor;
    double *offsets;
    double *R, *correction, *base; /* the last two are over the unknowns */
    NewtonHistory history;
};

/* The residual at T = base + length x correction. */
typedef struct {
    double length;
    double norm, largest;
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
    TRY(predictor_create(context, numbering->unknowns, &created->predictor));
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
    predictor_free(newton->predictor);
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

static void move(const Newton *newton, const double *from, double length, double *T)
{
    const Numbering *numbering = newton->problem->numbering;
    if (from != T)
        vector_copy(numbering->unknowns, from, T);
    vector_combine(numbering->unknowns, length, newton->correction, 1, T);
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
    Index n = newton->problem->numbering->unknowns;
    double square = vector_dot(n, newton->R, newton->R);
    return (Trial){.length = length,
                   .norm = isfinite(square) ? sqrt(square) : INFINITY,
                   .largest = vector_largest(n, newton->R),
                   .slope = vector_dot(n, newton->R, newton->correction)};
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
    vector_copy(newton->problem->numbering->unknowns, T, newton->base);
    TRY(reach(context, newton, T, trial));
    if (trial->norm <= 0.5 * start.norm)
        return STATUS_OK;
    if (start.slope > 0)
        return trial->slope < 0 ? search_line(context, newton, start, T, trial) : STATUS_OK;
    for (int k = 0; k < 4 && trial->norm > start.norm; k++)
        TRY(try_length(context, newton, trial->length / 4, T, trial));
    return STATUS_OK;
}

/* Moves T by the change that the earlier steps foretell, if that lowers the residual. */
static Status predict(Context *context, Newton *newton, const Step *step, double *T, Trial *trial)
{
    if (step->length == 0 || !predictor_guess(newton->predictor, step->length, newton->correction))
        return STATUS_OK;
    double before = trial->norm;
    vector_copy(newton->problem->numbering->unknowns, T, newton->base);
    Status status = try_length(context, newton, 1, T, trial);
    if (status != STATUS_BAD_INPUT && (status != STATUS_OK || trial->norm < before))
        return status;
    vector_clear(newton->problem->numbering->unknowns, newton->correction);
    return try_length(context, newton, 0, T, trial);
}

/* There is no use in a correction that is much better than its tangent, or than what is `needed`
 * to end the iterations. */
static Accuracy accuracy_of_correction(const Newton *newton, double needed)
{
    double useful = 0.2 * fmax(needed, newton->stale ? 0 : newton->pace);
    return (Accuracy){.reduction = fmin(fmax(useful, TIGHT), LOOSE)};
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
    Index worst = 0;
    while (worst + 1 < numbering->unknowns && fabs(newton->R[worst]) < last.largest)
        worst++;
    Vec3 at = numbering->position[worst];
    newton->history.diverged = true;
    return FAILED(
        context,
        "no convergence at instant %g after %d iterations; the relative residuals ended with%s; "
        "the worst is %.3g, at node %s (%g, %g, %g) where T = %g",
        step->time, history->count, residuals, last.largest,
        mesh_name(numbering->model->mesh, NODES, numbering->node[worst]).text, at.x, at.y, at.z,
        T[worst]);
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
    double relative = settings->relative > 0 ? settings->relative : DEFAULT_RELATIVE;
    double tolerance = ERROR_PER_RELATIVE * relative;
    Trial trial = measure(newton, 0);
    double first = trial.norm;
    if (first > 0)
        TRY(predict(context, newton, step, T, &trial));
    /* Far from the solution dlambda/dT misleads, so each setback leaves it out for a while. */
    int cautious = step->length == 0, setbacks = 0;
    for (int k = 0; trial.norm > 0; k++) {
        double before = trial.norm, size = vector_largest(numbering->count, T);
        newton->stale |= settings->refresh > 0 && k % settings->refresh == 0;
        bool fresh = newton->stale, exact = k >= cautious;
        Status status = correct(context, newton, solver, exact,
                                accuracy_of_correction(newton, relative * first / before));
        newton->history.diverged = status == STATUS_FAILED;
        TRY(fail_at(context, status, "at instant %g", step->time));
        TRY(advance(context, newton, T, &trial));

        Iteration iteration = {trial.norm / first, trial.largest, trial.length};
        if (newton->history.count++ < KEPT_ITERATIONS)
            newton->history.iterations[k] = iteration;
        double ratio = newton->pace = trial.norm / before;
        double change = vector_largest(numbering->unknowns, newton->correction);
        double error = trial.length == 1 && ratio < 0.5 ? change * ratio / (1 - ratio)
                       : fresh                          ? change
                                                        : INFINITY;
        size = fmax(size, vector_largest(numbering->count, T));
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
        if (status != STATUS_OK || step->length == 0)
            return status;
        return predictor_learn(context, newton->predictor, step->length, step->start, T);
    }
    /* A slave is no measure of the state: it starts with all that its relation imposes. */
    Index independent = numbering->unknowns + numbering->elimination->imposed_count;
    TRY(correct(context, newton, solver, false,
                (Accuracy){.magnitude = vector_largest(independent, T)}));
    move(newton, T, 1, T);
    return STATUS_OK;
}
