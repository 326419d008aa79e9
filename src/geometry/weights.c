#include "geometry/weights.h"

#include <math.h>

static const double ROUNDING = 1e-12;

void weights_clear(Weights *weights)
{
    free(weights->items);
    *weights = (Weights){0};
}

Status weights_add(Context *context, Weights *weights, Index row, Index column, double value)
{
    RESERVE(context, weights->items, weights->capacity, weights->count + 1);
    weights->items[weights->count++] = (struct Weight){row, column, value};
    return STATUS_OK;
}

static int compare_places(const void *first, const void *second)
{
    const struct Weight *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* Sorts the entries and sums those of one place. Rows that came in order are sorted one by one. */
static void merge(Weights *weights)
{
    struct Weight *items = weights->items;
    bool by_rows = true;
    for (Offset k = 1; k < weights->count; k++)
        by_rows = by_rows && items[k - 1].row <= items[k].row;
    for (Offset first = 0, end = 0; first < weights->count; first = end) {
        while (end < weights->count && (!by_rows || items[end].row == items[first].row))
            end++;
        qsort(items + first, (size_t)(end - first), sizeof *items, compare_places);
    }
    Offset kept = 0;
    for (Offset k = 0; k < weights->count; k++)
        if (kept > 0 && compare_places(&items[kept - 1], &items[k]) == 0)
            items[kept - 1].value += items[k].value;
        else
            items[kept++] = items[k];
    weights->count = kept;
}

Status weights_matrix(Context *context, Weights *weights, Index rows, Index columns,
                      Sparse **matrix)
{
    merge(weights);
    TRY(sparse_create(context, rows, columns, weights->count, matrix));
    Sparse *A = *matrix;
    const struct Weight *items = weights->items;
    Offset next = 0, filled = 0;
    for (Index row = 0; row < rows; row++) {
        Offset first = next;
        double sum = 0, kept_sum = 0;
        for (; next < weights->count && items[next].row == row; next++)
            sum += items[next].value;
        for (Offset k = first; k < next; k++)
            if (fabs(items[k].value) > ROUNDING * fabs(sum)) {
                A->column[filled] = items[k].column;
                A->value[filled++] = items[k].value;
                kept_sum += items[k].value;
            }
        for (Offset k = A->start[row]; k < filled; k++)
            A->value[k] /= kept_sum;
        A->start[row + 1] = filled;
    }
    return STATUS_OK;
}
