#include "base/sparse.h"

Status sparse_create(Context *context, Index rows, Index columns, Offset entries, Sparse **matrix)
{
    OWNED(Sparse) A = NULL;
    ALLOC(context, A, 1);
    A->rows = rows;
    A->columns = columns;
    ALLOC(context, A->start, (Offset)rows + 1);
    ALLOC(context, A->column, entries);
    ALLOC(context, A->value, entries);
    *matrix = TAKE(A);
    return STATUS_OK;
}

void sparse_free(Sparse *matrix)
{
    if (!matrix)
        return;
    free(matrix->start);
    free(matrix->column);
    free(matrix->value);
    free(matrix);
}

void sparse_multiply_add(const Sparse *A, double scale, const double *x, double *y)
{
#pragma omp parallel for schedule(static) if (A->start[A->rows] > 20000)
    for (Index i = 0; i < A->rows; i++) {
        double sum = 0;
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++)
            sum += A->value[k] * x[A->column[k]];
        y[i] += scale * sum;
    }
}
