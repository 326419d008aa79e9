#include "solver/krylov.h"

#include <math.h>

#include "solver/vector.h"

/* Lanczos's estimate is trusted from this many steps, and refined up to that many. */
enum { TRUSTED_STEPS = 4, LANCZOS_STEPS = 1000, QUIET_STEPS = 40 };

/* Until then. */
static const double ASSUMED_EIGENVALUE = 1e-3;

/* However small beside the state, a correction gets these digits, or a slow drift would be lost
 * over many steps; but not beyond the state's own round-off. */
static const double LEAST_REDUCTION = 1e-4, ROUND_OFF = 1e-14;

/* Beside the first guess, a correction this small need not be measured. */
static const double SMALL_CORRECTION = 1e-3;

typedef struct {
    Context *context;
    Krylov *krylov;
    Goal goal;
    Index n;
    double size;        /* of b */
    double first_error; /* B b */
    double *x;
    Outcome *outcome;
} Iteration;

void krylov_multiply(const Krylov *krylov, const double *x, double *y)
{
    if (krylov->packed) {
        packed_multiply(krylov->packed, 1, x, NULL, y);
    } else if (krylov->symmetric) {
        split_multiply(multigrid_matrix(krylov->multigrid), krylov->A, x, y);
    } else {
        vector_clear(krylov->A->rows, y);
        sparse_multiply_add(krylov->A, 1, x, y);
    }
}

static Status precondition(const Iteration *it, const double *r, double *z)
{
    TRY(check_interrupt(it->context));
    return multigrid_apply(it->context, it->krylov->multigrid, r, it->size, z);
}

double goal_error(const Goal *goal, double size)
{
    double for_state = fmin(goal->tolerance * goal->magnitude, LEAST_REDUCTION * size);
    double round_off = ROUND_OFF * goal->magnitude;
    return fmax(fmax(goal->tolerance, goal->reduction) * size, fmax(for_state, round_off));
}

/* Judges x by z = B (b - A x), and sets the outcome if it is the last iterate. */
static bool finished(Iteration *it, const double *z)
{
    Outcome *outcome = it->outcome;
    double eigenvalue = it->krylov->least_eigenvalue, z_size = vector_largest(it->n, z);
    double error = z_size / (eigenvalue > 0 ? eigenvalue : ASSUMED_EIGENVALUE);
    double size = it->goal.guess_size;
    if (outcome->iterations > 0 && it->first_error > SMALL_CORRECTION * size)
        size = fmax(size, vector_largest(it->n, it->x));
    double allowed = goal_error(&it->goal, size);
    if (outcome->iterations == 0)
        it->first_error = z_size;
    outcome->reduction = z_size / it->first_error;
    outcome->end = isinf(z_size) ? BROKE_DOWN : error <= allowed ? CONVERGED : EXHAUSTED;
    if (outcome->end != EXHAUSTED || outcome->iterations >= it->goal.max_iterations)
        return true;
    if (outcome->iterations >= QUIET_STEPS && outcome->reduction < 1) {
        double gained = -log(outcome->reduction);
        report_progress(it->context, "solving", gained / (gained + log(error / allowed)));
    }
    return false;
}

/* The tridiagonal matrix of the Lanczos process behind conjugate gradients. */
typedef struct {
    int count;
    double diagonal[LANCZOS_STEPS], off_squared[LANCZOS_STEPS];
    double last_alpha, least; /* `least` is within a tenth below its least eigenvalue */
} Lanczos;

/* Whether the matrix less `shift` is positive definite, by its pivots. */
static bool lies_above(const Lanczos *T, double shift)
{
    double pivot = 1;
    for (int k = 0; k < T->count && pivot > 0; k++)
        pivot = T->diagonal[k] - shift - T->off_squared[k] / pivot;
    return pivot > 0;
}

/* A step of length alpha, along z + beta times the direction before. */
static void lanczos_step(Lanczos *T, double alpha, double beta, double *least_eigenvalue)
{
    if (T->count == LANCZOS_STEPS)
        return;
    T->diagonal[T->count] = 1 / alpha + beta / T->last_alpha;
    T->off_squared[T->count++] = beta / (T->last_alpha * T->last_alpha);
    T->last_alpha = alpha;
    while (T->least > 1e-12 && !lies_above(T, T->least))
        T->least *= 0.9;
    if (*least_eigenvalue > 0 ? T->least < *least_eigenvalue : T->count >= TRUSTED_STEPS)
        *least_eigenvalue = T->least;
}

static Status conjugate_gradients(Iteration *it)
{
    Index n = it->n;
    double *r = it->krylov->work, *q = r + n, *z = q + n, *p = z + n;
    Lanczos T = {.last_alpha = 1, .least = 1};
    for (double previous = 1;; it->outcome->iterations++) {
        TRY(precondition(it, r, z));
        if (finished(it, z))
            return STATUS_OK;
        /* Polak and Ribiere's beta bears with the round-off of a single-precision B. */
        bool first = it->outcome->iterations == 0;
        double dots[2]; /* r and q, with z */
        basis_dots(n, first ? 1 : 2, r, z, dots);
        vector_combine(n, 1, z, first ? 0 : -T.last_alpha * dots[1] / previous, p);
        krylov_multiply(it->krylov, p, q);
        double alpha = dots[0] / vector_dot(n, p, q);
        if (!(alpha > 0 && dots[0] > 0 && isfinite(alpha))) {
            it->outcome->end = BROKE_DOWN;
            return STATUS_OK;
        }
        vector_combine(n, alpha, p, 1, it->x);
        vector_combine(n, -alpha, q, 1, r);
        lanczos_step(&T, alpha, first ? 0 : dots[0] / previous, &it->krylov->least_eigenvalue);
        T.last_alpha = alpha;
        previous = dots[0];
    }
}

double eigenvalue_of_pace(double reduction, int steps)
{
    double pace = fmin(pow(reduction, 1.0 / steps), 0.99), s = (1 - pace) / (1 + pace);
    return s * s;
}

/* Without Lanczos's matrix, the pace tells. The first steps are the fastest, hence the margin. */
static void infer_eigenvalue(const Iteration *it)
{
    const Outcome *outcome = it->outcome;
    if (outcome->iterations >= TRUSTED_STEPS)
        it->krylov->least_eigenvalue =
            eigenvalue_of_pace(outcome->reduction, outcome->iterations) / 4;
}

/* Each step minimises the residual over the directions since the last restart. The norm is scaled
 * by the diagonal, or a poor conductor would not count beside a good one. */
static Status conjugate_residuals(Iteration *it)
{
    Index n = it->n;
    const Split *S = multigrid_matrix(it->krylov->multigrid);
    double *r = it->krylov->work, *weighted = r + n;
    double *P = weighted + n, *Q = P + (Offset)RESTART * n; /* Q = A P is orthonormal */
    for (;; it->outcome->iterations++) {
        int k = it->outcome->iterations % RESTART;
        double *p = P + (Offset)k * n, *q = Q + (Offset)k * n, dots[RESTART];
        TRY(precondition(it, r, p));
        if (finished(it, p))
            return STATUS_OK;
        infer_eigenvalue(it);
        krylov_multiply(it->krylov, p, q);
        split_divide(S, -1, q, weighted);
        basis_dots(n, k, Q, weighted, dots);
        basis_add(n, k, P, dots, p);
        basis_add(n, k, Q, dots, q);
        split_divide(S, 1, q, weighted);
        double norm = sqrt(vector_dot(n, q, weighted)), along = vector_dot(n, r, weighted) / norm;
        vector_combine(n, 1 / norm, p, 0, p);
        vector_combine(n, 1 / norm, q, 0, q);
        vector_combine(n, along, p, 1, it->x);
        vector_combine(n, -along, q, 1, r);
    }
}

Status krylov_solve(Context *context, Krylov *krylov, const double *b, Goal goal, double *x,
                    Outcome *outcome)
{
    Index n = krylov->A->rows;
    Iteration it = {context, krylov, goal, n, vector_largest(n, b), .x = x, .outcome = outcome};
    *outcome = (Outcome){.end = CONVERGED};
    vector_clear(n, x);
    if (it.size < 1e-290)
        return STATUS_OK;
    vector_copy(n, b, krylov->work);
    return krylov->symmetric ? conjugate_gradients(&it) : conjugate_residuals(&it);
}
