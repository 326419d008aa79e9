#include "solver/product.h"

#include <omp.h>

#include "solver/vector.h"

enum { ROWS_PER_THREAD = 200, SHORT_ROW = 200 };

/* One thread's consecutive rows, until it is known where they go. */
typedef struct {
    Index first, end;
    Accumulator row, scratch;
    Offset count, capacity;
    Index *column;
    double *value;
} Strip;

static Status accumulator_create(Context *context, Index columns, Accumulator *row)
{
    ALLOC(context, row->column, (Offset)columns + 1);
    ALLOC(context, row->present, columns);
    ALLOC(context, row->value, columns);
    return STATUS_OK;
}

static void accumulator_free(Accumulator *row)
{
    free(row->column);
    free(row->present);
    free(row->value);
}

static double accumulator_take(Accumulator *row, Index column)
{
    double value = row->value[column];
    row->value[column] = 0;
    row->present[column] = false;
    return value;
}

static int compare_indices(const void *a, const void *b)
{
    return *(const Index *)a - *(const Index *)b;
}

/* The indices are distinct. Counting the smaller ones has no branch to mispredict. */
VECTORISED static void sort_into(Index count, const Index *indices, Index *sorted)
{
    if (count > SHORT_ROW) {
        memcpy(sorted, indices, (size_t)count * sizeof *sorted);
        qsort(sorted, (size_t)count, sizeof *sorted, compare_indices);
        return;
    }
    for (Index k = 0; k < count; k++) {
        Index place = 0;
#pragma omp simd reduction(+ : place)
        for (Index m = 0; m < count; m++)
            place += indices[m] < indices[k];
        sorted[place] = indices[k];
    }
}

static Status append_row(Context *context, Strip *strip)
{
    Accumulator *row = &strip->row;
    if (strip->count + row->count >= strip->capacity) {
        strip->capacity =
            2 * strip->capacity + row->count + 8 * (Offset)(strip->end - strip->first);
        RESIZE(context, strip->column, strip->capacity);
        RESIZE(context, strip->value, strip->capacity);
    }
    sort_into(row->count, row->column, strip->column + strip->count);
    for (Offset k = strip->count; k < strip->count + row->count; k++)
        strip->value[k] = accumulator_take(row, strip->column[k]);
    strip->count += row->count;
    row->count = 0;
    return STATUS_OK;
}

typedef struct {
    Index columns, scratch_columns;
    RowFunction *function;
    const void *data;
} Recipe;

/* Leaves in ends[i] where row i ends within the strip. */
static Status fill_strip(Context *context, const Recipe *recipe, Strip *strip, Offset *ends)
{
    TRY(accumulator_create(context, recipe->columns, &strip->row));
    TRY(accumulator_create(context, recipe->scratch_columns, &strip->scratch));
    for (Index i = strip->first; i < strip->end; i++) {
        recipe->function(recipe->data, i, &strip->row, &strip->scratch);
        TRY(append_row(context, strip));
        ends[i] = strip->count;
    }
    return STATUS_OK;
}

/* The first strip's arrays grow into the matrix's, which spares their copy. */
static Status join_strips(Context *context, int count, Strip *strips, Sparse *A)
{
    Offset entries = 0;
    for (int t = 0; t < count; t++)
        entries += strips[t].count;
    A->column = TAKE(strips[0].column);
    A->value = TAKE(strips[0].value);
    RESIZE(context, A->column, entries);
    RESIZE(context, A->value, entries);
    for (const Strip *strip = strips + 1; strip < strips + count; strip++) {
        Offset start = A->start[strip->first];
        memcpy(A->column + start, strip->column, (size_t)strip->count * sizeof *A->column);
        memcpy(A->value + start, strip->value, (size_t)strip->count * sizeof *A->value);
        for (Index i = strip->first; i < strip->end; i++)
            A->start[i + 1] += start;
    }
    return STATUS_OK;
}

Status sparse_from_rows(Context *context, Index rows, Index columns, Index scratch_columns,
                        RowFunction *function, const void *data, Sparse **matrix)
{
    int count = LESSER(omp_get_max_threads(), 1 + rows / ROWS_PER_THREAD);
    Recipe recipe = {columns, scratch_columns, function, data};
    OWNED(Sparse) A = NULL;
    AUTO Strip *strips = NULL;
    ALLOC(context, strips, count);
    ALLOC(context, A, 1);
    *A = (Sparse){.rows = rows, .columns = columns};
    ALLOC(context, A->start, (Offset)rows + 1);
    Status status = STATUS_OK;
#pragma omp parallel for schedule(static) if (count > 1)
    for (int t = 0; t < count; t++) {
        Context own = {0};
        Strip strip = {.first = piece_start(rows, count, t),
                       .end = piece_start(rows, count, t + 1)};
        if (fill_strip(&own, &recipe, &strip, A->start + 1) != STATUS_OK) {
#pragma omp critical
            status = FAILED(context, "%s", own.message);
        }
        accumulator_free(&strip.row);
        accumulator_free(&strip.scratch);
        strips[t] = strip;
    }
    if (status == STATUS_OK)
        status = join_strips(context, count, strips, A);
    for (int t = 0; t < count; t++) {
        free(strips[t].column);
        free(strips[t].value);
    }
    TRY(status);
    *matrix = TAKE(A);
    return STATUS_OK;
}

Status sparse_transpose(Context *context, const Sparse *A, Sparse **transpose)
{
    TRY(sparse_create(context, A->columns, A->rows, A->start[A->rows], transpose));
    Sparse *T = *transpose;
    for (Offset k = 0; k < A->start[A->rows]; k++)
        T->start[A->column[k]]++;
    for (Index j = 0; j < T->rows; j++)
        T->start[j + 1] += T->start[j];
    /* Each row fills from its end, which leaves `start` at its beginning. */
    for (Index i = A->rows - 1; i >= 0; i--)
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++) {
            Offset place = --T->start[A->column[k]];
            T->column[place] = i;
            T->value[place] = A->value[k];
        }
    return STATUS_OK;
}

static inline void accumulate_row(Accumulator *row, double weight, const Sparse *A, Index i)
{
    Offset first = A->start[i];
    accumulate_entries(row, weight, A->start[i + 1] - first, A->column + first, A->value + first);
}

/* (R_i A) P: neither R A nor A P is ever stored. */
static void triple_product_row(const void *data, Index i, Accumulator *row, Accumulator *RA)
{
    const Sparse *const *factors = data;
    const Sparse *R = factors[0], *A = factors[1], *P = factors[2];
    for (Offset k = R->start[i]; k < R->start[i + 1]; k++)
        accumulate_row(RA, R->value[k], A, R->column[k]);
    for (Index k = 0; k < RA->count; k++)
        accumulate_row(row, accumulator_take(RA, RA->column[k]), P, RA->column[k]);
    RA->count = 0;
}

Status sparse_triple_product(Context *context, const Sparse *R, const Sparse *A, const Sparse *P,
                             Sparse **product)
{
    const Sparse *factors[] = {R, A, P};
    return sparse_from_rows(context, R->rows, P->columns, A->columns, triple_product_row, factors,
                            product);
}

Status sparse_symmetrise(Context *context, const Sparse *A, Sparse **symmetric)
{
    TRY(sparse_transpose(context, A, symmetric));
    Sparse *S = *symmetric;
    size_t entries = (size_t)A->start[A->rows];
    if (memcmp(S->column, A->column, entries * sizeof *A->column) != 0)
        return FAILED(context, "the pattern of the matrix is not symmetric");
#pragma omp parallel for schedule(static)
    for (Index i = 0; i < A->rows; i++) {
        double lost = 0, *diagonal = NULL;
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++) {
            double skew = (S->value[k] - A->value[k]) / 2;
            S->value[k] -= skew;
            lost += skew;
            if (A->column[k] == i)
                diagonal = &S->value[k];
        }
        if (diagonal)
            *diagonal += lost;
    }
    return STATUS_OK;
}
