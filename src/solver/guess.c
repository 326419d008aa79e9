#include "solver/guess.h"

#include <math.h>

enum { STRIP = 256 };

/* A vector adds nothing to a basis if less than this fraction of it is new. */
static const double NEGLIGIBLE = 1e-13, MOSTLY_KNOWN = 1e-3;

void guess_clear(Guess *guess)
{
    free(guess->basis);
    *guess = (Guess){.rows = guess->rows};
}

static double dot(const double a[MAX_BASIS], const double b[MAX_BASIS])
{
    double sum = 0;
    for (int j = 0; j < MAX_BASIS; j++)
        sum += a[j] * b[j];
    return sum;
}

/* An orthonormal basis Q of the latest solutions, by Gram and Schmidt's process done twice. */
static int span_recent(const Guess *guess, int most, double Q[RECENT_SOLUTIONS][MAX_BASIS])
{
    int count = 0;
    for (int s = 0; s < most; s++) {
        double *q = memcpy(Q[count], guess->recent[s], sizeof *Q), before = sqrt(dot(q, q));
        for (int pass = 0; pass < 2; pass++)
            for (int k = 0; k < count; k++) {
                double along = dot(Q[k], q);
                for (int j = 0; j < MAX_BASIS; j++)
                    q[j] -= along * Q[k][j];
            }
        double after = sqrt(dot(q, q));
        if (!(after > NEGLIGIBLE * before))
            continue;
        for (int j = 0; j < MAX_BASIS; j++)
            q[j] /= after;
        count++;
    }
    return count;
}

/* X = X Q, in place, on some of the rows. */
VECTORISED static void rotate_strip(Guess *guess, Offset first, int count, double Q[][MAX_BASIS])
{
    double rotated[RECENT_SOLUTIONS][STRIP] = {{0}};
    int length = (int)LESSER(STRIP, guess->rows - first);
    for (int j = 0; j < guess->count; j++) {
        const double *old = guess->basis + (Offset)j * guess->rows + first;
        for (int k = 0; k < count; k++)
#pragma omp simd
            for (int i = 0; i < length; i++)
                rotated[k][i] += Q[k][j] * old[i];
    }
    for (int k = 0; k < count; k++)
        memcpy(guess->basis + (Offset)k * guess->rows + first, rotated[k],
               (size_t)length * sizeof(double));
}

static void shrink(Guess *guess, int most)
{
    double Q[RECENT_SOLUTIONS][MAX_BASIS];
    int count = span_recent(guess, most, Q);
#pragma omp parallel for schedule(static) if (guess->rows > WORTH_THREADS)
    for (Offset first = 0; first < guess->rows; first += STRIP)
        rotate_strip(guess, first, count, Q);
    guess->count = count;
    for (int s = 0; s < RECENT_SOLUTIONS; s++) {
        double rotated[MAX_BASIS] = {0};
        for (int k = 0; k < count; k++)
            rotated[k] = dot(Q[k], guess->recent[s]);
        memcpy(guess->recent[s], rotated, sizeof rotated);
    }
}

void guess_project(Guess *guess, const double *b, double *x)
{
    if (guess->count == MAX_BASIS)
        shrink(guess, RECENT_SOLUTIONS);
    memmove(guess->recent + 1, guess->recent, (RECENT_SOLUTIONS - 1) * sizeof *guess->recent);
    double *weights = memset(guess->recent[0], 0, sizeof *guess->recent);
    basis_dots(guess->rows, guess->count, guess->basis, b, weights);
    vector_clear(guess->rows, x);
    basis_add(guess->rows, guess->count, guess->basis, weights, x);
}

Status guess_learn(Context *context, Guess *guess, const double *d, const double *Ad)
{
    Index n = guess->rows;
    if (!guess->basis)
        ALLOC(context, guess->basis, (Offset)MAX_BASIS * n);
    double known[MAX_BASIS] = {0}, energy = vector_dot(n, d, Ad);
    basis_dots(n, guess->count, guess->basis, Ad, known);
    double norm = sqrt(energy - dot(known, known));
    if (!(norm > MOSTLY_KNOWN * sqrt(energy)))
        return STATUS_OK;
    for (int j = 0; j < guess->count; j++) {
        guess->recent[0][j] += known[j];
        known[j] /= -norm;
    }
    guess->recent[0][guess->count] = norm;
    double *added = guess->basis + (Offset)guess->count * n;
    vector_combine(n, 1 / norm, d, 0, added);
    basis_add(n, guess->count++, guess->basis, known, added);
    return STATUS_OK;
}

Status guess_change_matrix(Context *context, Guess *guess, const Krylov *krylov, double *work)
{
    Index n = guess->rows;
    shrink(guess, CARRIED_SOLUTIONS);
    int count = guess->count;
    double old[RECENT_SOLUTIONS][MAX_BASIS], carried[RECENT_SOLUTIONS][MAX_BASIS] = {{0}};
    memcpy(old, guess->recent, sizeof old);
    guess->count = 0;
    for (int k = 0; k < count; k++) {
        const double *vector = guess->basis + (Offset)k * n;
        double *coordinates = memset(guess->recent[0], 0, sizeof *guess->recent);
        krylov_multiply(krylov, vector, work);
        TRY(guess_learn(context, guess, vector, work));
        for (int s = 0; s < CARRIED_SOLUTIONS; s++)
            for (int j = 0; j < guess->count; j++)
                carried[s][j] += old[s][k] * coordinates[j];
    }
    memcpy(guess->recent, carried, sizeof carried);
    return STATUS_OK;
}
