#include "solver/aggregation.h"

#include <math.h>

#include "solver/product.h"
#include "solver/vector.h"

/* A coupling is strong from this fraction of the row's strongest. Stretched quadrangles, prisms and
 * bricks have false couplings across their weak direction, of up to half the true ones; they show
 * by positive entries that add up to a good part of the diagonal. */
static const double STRONG = 0.3, STRONG_IF_STRETCHED = 0.55, STRETCHED = 0.3;

/* Of the Jacobi step that smooths the indicator functions. */
static const double DAMPING = 0.85;

/* A hub has a row this many times longer than the mean: the unknown of a uniform temperature on a
 * whole face. It stays alone and unsmoothed, or the coarse matrix would be dense. */
enum { HUB_LENGTH = 12 };

typedef struct {
    const Sparse *A;
    double
        *threshold;   /* [rows]: where -A_ij is strong; 0 if none is positive, infinite for a hub */
    Index *aggregate; /* [rows], or NO_INDEX */
    Index count;
} Aggregates;

static void measure_couplings(Aggregates *self)
{
    const Sparse *A = self->A;
    Offset hub_length = HUB_LENGTH * (1 + A->start[A->rows] / A->rows);
#pragma omp parallel for schedule(static) if (A->rows > WORTH_THREADS)
    for (Index i = 0; i < A->rows; i++) {
        double least = 0, positive = 0, diagonal = 0;
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++) {
            least = LESSER(least, A->value[k]);
            positive += A->value[k] + fabs(A->value[k]);
            diagonal = GREATER(diagonal, A->value[k]);
        }
        bool stretched = positive / 2 > (1 + STRETCHED) * diagonal;
        bool hub = A->start[i + 1] - A->start[i] > hub_length;
        self->threshold[i] = hub ? INFINITY : -least * (stretched ? STRONG_IF_STRETCHED : STRONG);
        self->aggregate[i] = NO_INDEX;
    }
}

/* Entry k, of row i, is strong for both its ends: so not between a good conductor and a poor one.
 */
static inline bool binds(const Aggregates *self, Index i, Offset k)
{
    double a = self->A->value[k];
    return (a < 0) & (a * a >= self->threshold[i] * self->threshold[self->A->column[k]]);
}

static bool can_be_root(const Aggregates *self, Index i)
{
    const Sparse *A = self->A;
    bool bound = isinf(self->threshold[i]);
    for (Offset k = A->start[i]; k < A->start[i + 1]; k++) {
        bool binding = binds(self, i, k);
        if (binding & (self->aggregate[A->column[k]] != NO_INDEX))
            return false;
        bound |= binding;
    }
    return bound;
}

/* An unknown whose neighbours are all free forms an aggregate with them. */
static void grow_roots(Aggregates *self)
{
    const Sparse *A = self->A;
    for (Index i = 0; i < A->rows; i++) {
        if (self->aggregate[i] != NO_INDEX || !can_be_root(self, i))
            continue;
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++)
            if (binds(self, i, k))
                self->aggregate[A->column[k]] = self->count;
        self->aggregate[i] = self->count++;
    }
}

/* The aggregate of the strongest neighbour that has one, if that is strong at all. */
static Index nearest_aggregate(const Aggregates *self, Index i)
{
    const Sparse *A = self->A;
    Index best = NO_INDEX;
    double least = 0;
    for (Offset k = A->start[i]; k < A->start[i + 1]; k++) {
        Index j = A->column[k];
        if (A->value[k] < least && self->aggregate[j] != NO_INDEX && !isinf(self->threshold[j]) &&
            (binds(self, i, k) || -A->value[k] >= self->threshold[i])) {
            least = A->value[k];
            best = self->aggregate[j];
        }
    }
    return best;
}

/* The others join a neighbour, in rounds, so that the result does not depend on their order. */
static Status attach_the_rest(Context *context, Aggregates *self)
{
    Index n = self->A->rows;
    AUTO Index *next = NULL;
    ALLOC(context, next, n);
    for (Index joined = 1, left = 1; joined > 0 && left > 0;) {
        joined = left = 0;
#pragma omp parallel for schedule(static) reduction(+ : joined, left) if (n > WORTH_THREADS)
        for (Index i = 0; i < n; i++) {
            next[i] = self->aggregate[i];
            if (next[i] == NO_INDEX && self->threshold[i] > 0) {
                next[i] = nearest_aggregate(self, i);
                joined += next[i] != NO_INDEX;
                left += next[i] == NO_INDEX;
            }
        }
        memcpy(self->aggregate, next, (size_t)n * sizeof *next);
    }
    return STATUS_OK;
}

/* A row of (I - DAMPING D^-1 F) P0, where P0 holds the indicators. F is A with its weak entries
 * moved to the diagonal D: it has the same row sums, so P reproduces constants where A does. */
static void prolongator_row(const void *data, Index i, Accumulator *row, Accumulator *scratch)
{
    const Aggregates *self = data;
    const Sparse *A = self->A;
    if (isinf(self->threshold[i])) {
        accumulate(row, self->aggregate[i], 1);
        return;
    }
    const Index *column = A->column + A->start[i];
    const double *value = A->value + A->start[i];
    Index length = (Index)(A->start[i + 1] - A->start[i]), *strong = scratch->column, count = 0;
    double threshold = -self->threshold[i], row_sum = 0, diagonal = 0;
    for (Index k = 0; k < length; k++) {
        row_sum += value[k];
        strong[count] = k;
        count += (value[k] < threshold) & (self->aggregate[column[k]] != NO_INDEX);
    }
    for (Index k = 0; k < count; k++)
        diagonal -= value[strong[k]];
    diagonal += GREATER(row_sum, 0);
    double step = -DAMPING / diagonal;
    for (Index k = 0; k < count; k++)
        accumulate(row, self->aggregate[column[strong[k]]], step * value[strong[k]]);
    if (self->aggregate[i] != NO_INDEX)
        accumulate(row, self->aggregate[i], count > 0 ? 1 - DAMPING : 1);
}

Status aggregation_prolongator(Context *context, const Sparse *A, Sparse **P)
{
    AUTO double *threshold = NULL;
    AUTO Index *aggregate = NULL;
    ALLOC(context, threshold, A->rows);
    ALLOC(context, aggregate, A->rows);
    Aggregates self = {A, threshold, aggregate, 0};
    measure_couplings(&self);
    grow_roots(&self);
    TRY(attach_the_rest(context, &self));
    return sparse_from_rows(context, A->rows, self.count, A->rows, prolongator_row, &self, P);
}
