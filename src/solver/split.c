#include "solver/split.h"

#include <math.h>
#include <omp.h>

#include "solver/vector.h"

enum { ENTRIES_PER_BLOCK = 40000 };

/* Blocks of about equal entries. */
static void cut_blocks(Split *self, const Sparse *A)
{
    Index i = 0;
    for (int t = 0; t < self->block_count; t++) {
        self->blocks[t].first = i;
        Offset end = A->start[A->rows] * (t + 1) / self->block_count;
        while (i < A->rows && A->start[i] <= end)
            i++;
        self->blocks[t].end = i;
    }
}

/* The entries of row i within its block. */
typedef struct {
    Offset first, end;
} Span;

static Span inner_span(const Sparse *A, const Block *block, Index i)
{
    Span span = {A->start[i], A->start[i + 1]};
    while (span.first < span.end && A->column[span.first] < block->first)
        span.first++;
    while (span.first < span.end && A->column[span.end - 1] >= block->end)
        span.end--;
    return span;
}

/* Leaves the length of row i in start[i + 1], and the block's count of couplings. */
VECTORISED static Offset count_block(const Sparse *A, const Block *block, Offset *start)
{
    Offset couplings = 0;
    for (Index i = block->first; i < block->end; i++) {
        Span inner = inner_span(A, block, i);
        Index lower = 0;
#pragma omp simd reduction(+ : lower)
        for (Offset k = inner.first; k < inner.end; k++)
            lower += A->column[k] < i;
        start[i + 1] = lower;
        Offset outer = A->start[i + 1] - A->start[i] - (inner.end - inner.first);
        couplings += outer + (outer > 0);
    }
    return couplings;
}

Status split_create(Context *context, const Sparse *A, double scale, Split **split)
{
    ALLOC(context, *split, 1);
    Split *self = *split;
    self->rows = A->rows;
    self->scale = scale;
    self->block_count =
        (int)LESSER(omp_get_max_threads(), 1 + A->start[A->rows] / ENTRIES_PER_BLOCK);
    ALLOC(context, self->blocks, self->block_count);
    ALLOC(context, self->start, (Offset)A->rows + 1);
    cut_blocks(self, A);
#pragma omp parallel for schedule(static) if (self->block_count > 1)
    for (int t = 0; t < self->block_count; t++)
        self->blocks[t].end_coupling = count_block(A, &self->blocks[t], self->start);
    for (Index i = 0; i < A->rows; i++)
        self->start[i + 1] += self->start[i];
    Offset couplings = 0;
    for (int t = 0; t < self->block_count; t++) {
        self->blocks[t].first_coupling = couplings;
        couplings = self->blocks[t].end_coupling += couplings;
    }
    ALLOC(context, self->couplings, couplings);
    ALLOC(context, self->column, self->start[A->rows]);
    ALLOC(context, self->value, self->start[A->rows]);
    ALLOC(context, self->inverse, A->rows);
    split_update(self, A);
    return STATUS_OK;
}

void split_free(Split *split)
{
    if (!split)
        return;
    free(split->blocks);
    free(split->start);
    free(split->column);
    free(split->couplings);
    free(split->value);
    free(split->inverse);
    free(split);
}

/* Writes row i of G. Sweeps converge if 2 D exceeds A's diagonal by the sum of |G|, so D is raised
 * where need be, and G's diagonal takes the difference back. */
static Coupling *fill_couplings(const Sparse *A, Index i, Span inner, double *diagonal,
                                Coupling *next)
{
    double sum = 0;
    for (Offset k = A->start[i]; k < A->start[i + 1]; k++)
        if (k < inner.first || k >= inner.end) {
            *next++ = (Coupling){i, A->column[k], A->value[k]};
            sum += fabs(A->value[k]);
        }
    double raised = GREATER(*diagonal, *diagonal / 2 + 0.75 * sum);
    *next++ = (Coupling){i, i, *diagonal - raised};
    *diagonal = raised;
    return next;
}

/* Returns whether the diagonal is positive. */
VECTORISED static bool fill_block(Split *self, const Sparse *A, const Block *block)
{
    Coupling *next = self->couplings + block->first_coupling;
    double scale = self->scale;
    bool positive = true;
    for (Index i = block->first; i < block->end; i++) {
        Span inner = inner_span(A, block, i);
        Offset from = inner.first;
        for (Offset k = self->start[i]; k < self->start[i + 1]; k++, from++) {
            self->column[k] = A->column[from];
            self->value[k] = (float)(scale * A->value[from]);
        }
        double diagonal = from < inner.end && A->column[from] == i ? A->value[from] : 0;
        positive &= diagonal > 0;
        if (inner.end - inner.first < A->start[i + 1] - A->start[i])
            next = fill_couplings(A, i, inner, &diagonal, next);
        self->inverse[i] = (float)(1 / (scale * diagonal));
    }
    return positive;
}

void split_update(Split *split, const Sparse *A)
{
    bool positive = true;
#pragma omp parallel for schedule(static) reduction(& : positive) if (split->block_count > 1)
    for (int t = 0; t < split->block_count; t++)
        positive &= fill_block(split, A, &split->blocks[t]);
    split->positive = positive;
}

VECTORISED void split_divide(const Split *A, double factor, const double *x, double *y)
{
    const float *inverse = A->inverse;
    factor *= A->scale;
#pragma omp parallel for simd schedule(static) if (parallel : A->rows > WORTH_THREADS)
    for (Index i = 0; i < A->rows; i++)
        y[i] = factor * inverse[i] * x[i];
}

VECTORISED static void multiply_block(const Split *split, const Sparse *A, const Block *block,
                                      const double *restrict x, double *restrict y)
{
    const Index *column = A->column;
    const double *value = A->value;
    for (Index i = block->first; i < block->end; i++) {
        Offset k = A->start[i];
        while (column[k] < block->first)
            k++;
        double xi = x[i], sum = 0;
        for (Offset diagonal = k + split->start[i + 1] - split->start[i]; k < diagonal; k++) {
            sum += value[k] * x[column[k]];
            y[column[k]] += value[k] * xi;
        }
        y[i] = sum + value[k] * xi;
    }
    for (Offset k = block->first_coupling; k < block->end_coupling; k++) {
        const Coupling *g = &split->couplings[k];
        y[g->row] += g->row == g->column ? 0 : g->value * x[g->column];
    }
}

void split_multiply(const Split *split, const Sparse *A, const double *x, double *y)
{
#pragma omp parallel for schedule(static) if (split->block_count > 1)
    for (int t = 0; t < split->block_count; t++)
        multiply_block(split, A, &split->blocks[t], x, y);
}

/* x_i = (b_i - L_i x) / D_i, then y -= L_i' x_i */
ALWAYS_INLINE void relax(const Split *A, Index i, float b, float *restrict x, float *restrict y)
{
    const Index *column = A->column;
    const float *value = A->value;
    Offset first = A->start[i], end = A->start[i + 1];
    for (Offset k = first; k < end; k++)
        b -= value[k] * x[column[k]];
    float xi = x[i] = b * A->inverse[i];
    for (Offset k = first; k < end; k++)
        y[column[k]] -= value[k] * xi;
}

/* y -= G x */
static void subtract_couplings(const Split *A, const Block *block, const float *x, float *y)
{
    for (Offset k = block->first_coupling; k < block->end_coupling; k++) {
        const Coupling *g = &A->couplings[k];
        y[g->row] -= (float)(A->scale * g->value) * x[g->column];
    }
}

/* As (D + L) x = b, the residual is -(L' + G) x. */
VECTORISED void split_sweep_forward(const Split *A, const float *b, float *x, float *residual)
{
#pragma omp parallel if (A->block_count > 1)
    {
#pragma omp for schedule(static)
        for (int t = 0; t < A->block_count; t++)
            for (Index i = A->blocks[t].first; i < A->blocks[t].end; i++) {
                residual[i] = 0;
                relax(A, i, b[i], x, residual);
            }
#pragma omp for schedule(static) nowait
        for (int t = 0; t < A->block_count; t++)
            subtract_couplings(A, &A->blocks[t], x, residual);
    }
}

VECTORISED void split_sweep_backward(const Split *A, float *b, float *x)
{
#pragma omp parallel if (A->block_count > 1)
    {
#pragma omp for schedule(static)
        for (int t = 0; t < A->block_count; t++)
            subtract_couplings(A, &A->blocks[t], x, b);
#pragma omp for schedule(static) nowait
        for (int t = 0; t < A->block_count; t++)
            for (Index i = A->blocks[t].end - 1; i >= A->blocks[t].first; i--)
                relax(A, i, b[i], x, b);
    }
}
