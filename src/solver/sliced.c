#include "solver/sliced.h"

#include "solver/vector.h"

/* The next entry of each row of a slice; zero once a row has ended. */
typedef struct {
    Index column[SLICE];
    float value[SLICE];
} Layer;

struct Sliced {
    Index slices;
    Offset *start; /* [slices + 1] */
    Layer *layers; /* [start[slices]] */
};

static Offset row_length(const Sparse *A, Index i)
{
    return i < A->rows ? A->start[i + 1] - A->start[i] : 0;
}

Status sliced_create(Context *context, const Sparse *A, Sliced **matrix)
{
    ALLOC(context, *matrix, 1);
    Sliced *self = *matrix;
    self->slices = (A->rows + SLICE - 1) / SLICE;
    ALLOC(context, self->start, self->slices + 1);
    for (Index s = 0; s < self->slices; s++) {
        Offset longest = 0;
        for (int lane = 0; lane < SLICE; lane++)
            longest = GREATER(longest, row_length(A, s * SLICE + lane));
        self->start[s + 1] = self->start[s] + longest;
    }
    ALLOC(context, self->layers, self->start[self->slices]);
#pragma omp parallel for schedule(static) if (A->start[A->rows] > WORTH_THREADS)
    for (Index i = 0; i < A->rows; i++) {
        Layer *layer = self->layers + self->start[i / SLICE];
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++, layer++) {
            layer->column[i % SLICE] = A->column[k];
            layer->value[i % SLICE] = (float)A->value[k];
        }
    }
    return STATUS_OK;
}

void sliced_free(Sliced *matrix)
{
    if (!matrix)
        return;
    free(matrix->start);
    free(matrix->layers);
    free(matrix);
}

typedef float Lanes __attribute__((vector_size(SLICE * sizeof(float)), aligned(4), may_alias));

VECTORISED void sliced_multiply(const Sliced *A, const float *x, bool add, float *y)
{
#pragma omp parallel for schedule(static) if (SLICE * A->start[A->slices] > WORTH_THREADS)
    for (Index s = 0; s < A->slices; s++) {
        Lanes *result = (Lanes *)y + s, sum = add ? *result : (Lanes){0};
        for (Offset k = A->start[s]; k < A->start[s + 1]; k++) {
            const Index *j = A->layers[k].column;
            sum += *(const Lanes *)A->layers[k].value *
                   (Lanes){x[j[0]], x[j[1]], x[j[2]], x[j[3]], x[j[4]], x[j[5]], x[j[6]], x[j[7]]};
        }
        *result = sum;
    }
}
