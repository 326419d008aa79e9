#include "base/packed.h"

/* Rows are sorted by length within a window, which keeps them near their neighbours. */
enum { LANES = 8, WINDOW = 256, WORTH_THREADS = 2000 };

/* The next entry of each row of a bundle; zero once a row has ended. */
typedef struct {
    Index column[LANES];
    double value[LANES];
} Layer;

struct Packed {
    Index rows, bundles;
    Index *order;  /* [rows]: the row of each lane of each bundle */
    Offset *start; /* [bundles + 1] */
    Layer *layers; /* [start[bundles]] */
};

/* A counting sort, shortest first. Very long rows are rare, and stay unsorted at the end. */
static void sort_window(const Sparse *A, Index first, Index end, Index *order)
{
    enum { LONGEST = 255 };
    Index place[LONGEST + 2] = {first};
    for (Index i = first; i < end; i++)
        place[1 + LESSER(A->start[i + 1] - A->start[i], LONGEST)]++;
    for (int length = 0; length < LONGEST; length++)
        place[length + 1] += place[length];
    for (Index i = first; i < end; i++)
        order[place[LESSER(A->start[i + 1] - A->start[i], LONGEST)]++] = i;
}

static Status lay_out(Context *context, const Sparse *A, Packed *self)
{
    self->rows = A->rows;
    self->bundles = (A->rows + LANES - 1) / LANES;
    ALLOC(context, self->order, A->rows);
    ALLOC(context, self->start, self->bundles + 1);
    for (Index first = 0; first < A->rows; first += LESSER(WINDOW, A->rows - first))
        sort_window(A, first, first + LESSER(WINDOW, A->rows - first), self->order);
    for (Index place = 0; place < A->rows; place++) {
        Offset *start = self->start + place / LANES;
        Index i = self->order[place];
        start[1] = GREATER(start[1], start[0] + A->start[i + 1] - A->start[i]);
    }
    ALLOC(context, self->layers, self->start[self->bundles]);
    return STATUS_OK;
}

Status packed_set(Context *context, const Sparse *A, Packed **packed)
{
    if (!*packed) {
        ALLOC(context, *packed, 1);
        Status status = lay_out(context, A, *packed);
        if (status != STATUS_OK) {
            packed_free(TAKE(*packed));
            return status;
        }
    }
    Packed *self = *packed;
#pragma omp parallel for schedule(static) if (self->bundles > WORTH_THREADS)
    for (Index place = 0; place < A->rows; place++) {
        Layer *layer = self->layers + self->start[place / LANES];
        for (Offset k = A->start[self->order[place]]; k < A->start[self->order[place] + 1]; k++) {
            layer->column[place % LANES] = A->column[k];
            layer++->value[place % LANES] = A->value[k];
        }
    }
    return STATUS_OK;
}

void packed_free(Packed *packed)
{
    if (!packed)
        return;
    free(packed->order);
    free(packed->start);
    free(packed->layers);
    free(packed);
}

typedef double Half __attribute__((vector_size(LANES / 2 * sizeof(double)), aligned(8), may_alias));

VECTORISED void packed_multiply(const Packed *A, double scale, const double *x, const double *base,
                                double *y)
{
#pragma omp parallel for schedule(static) if (A->bundles > WORTH_THREADS)
    for (Index bundle = 0; bundle < A->bundles; bundle++) {
        Half low = {0}, high = {0};
        for (Offset k = A->start[bundle]; k < A->start[bundle + 1]; k++) {
            const Index *j = A->layers[k].column;
            const Half *value = (const Half *)A->layers[k].value;
            low += value[0] * (Half){x[j[0]], x[j[1]], x[j[2]], x[j[3]]};
            high += value[1] * (Half){x[j[4]], x[j[5]], x[j[6]], x[j[7]]};
        }
        Half sums[2] = {scale * low, scale * high};
        const Index *row = A->order + (Offset)bundle * LANES;
        for (int lane = 0; lane < LESSER(LANES, A->rows - bundle * LANES); lane++)
            y[row[lane]] = ((const double *)sums)[lane] + (base ? base[row[lane]] : 0);
    }
}
