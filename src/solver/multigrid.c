#include "solver/multigrid.h"

#include <math.h>

#include "solver/aggregation.h"
#include "solver/backend.h"
#include "solver/factor.h"
#include "solver/product.h"
#include "solver/sliced.h"
#include "solver/vector.h"

enum { MAX_LEVELS = 30 };

/* A coarse space with more than this fraction of the unknowns is not worth a level. */
static const double STALLED = 0.9;

/* If every row sums to this fraction of its diagonal, heat capacity outweighs conduction enough
 * that there are no smooth errors for a coarse space to remove. */
static const double DOMINANT = 0.1;

/* Added to a right-hand side, so that no sweep decays into the slow subnormal numbers. */
static const float TINY = 1e-28F;

typedef struct {
    Index rows;
    Split *A;      /* null on a level that is factored */
    Sliced *P, *R; /* from and to the next level; null on the last */
    float *b, *x, *residual;
} Level;

struct Multigrid {
    double scale; /* of the matrices, in single precision */
    int count;
    Level levels[MAX_LEVELS];
    Sparse *coarsest; /* the rest is null if sweeps are enough on the last level */
    void *factor;
    double *coarsest_b, *coarsest_x;
};

static Status add_level(Context *context, Multigrid *self, Index rows)
{
    Level *level = &self->levels[self->count++];
    level->rows = rows;
    ALLOC(context, level->b, (Offset)rows + SLICE);
    ALLOC(context, level->x, (Offset)rows + SLICE);
    ALLOC(context, level->residual, rows);
    return STATUS_OK;
}

/* Links the last level, whose matrix is A, to a new one, whose matrix is P' A P. */
static Status coarsen(Context *context, Multigrid *self, const Sparse *A, const Sparse *P,
                      Sparse **coarse)
{
    Level *level = &self->levels[self->count - 1];
    OWNED(Sparse) R = NULL;
    TRY(sparse_transpose(context, P, &R));
    TRY(sparse_triple_product(context, R, A, P, coarse));
    TRY(sliced_create(context, R, &level->R));
    sparse_free(TAKE(R));
    TRY(sliced_create(context, P, &level->P));
    return add_level(context, self, P->columns);
}

static Status factor_coarsest(Context *context, Multigrid *self)
{
    static const SolverSettings SETTINGS = {0};
    static const SystemTraits TRAITS = {.symmetric = true};
    ALLOC(context, self->coarsest_b, self->coarsest->rows);
    ALLOC(context, self->coarsest_x, self->coarsest->rows);
    TRY(DIRECT_BACKEND.create(context, &SETTINGS, &TRAITS, &self->factor));
    return DIRECT_BACKEND.set_matrix(context, self->factor, self->coarsest);
}

static bool is_dominant(const Sparse *A)
{
    for (Index i = 0; i < A->rows; i++) {
        double excess = 0;
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++)
            excess += (A->column[k] == i ? 1 - DOMINANT : 1) * A->value[k];
        if (!(excess > 0))
            return false;
    }
    return true;
}

/* Adds the levels below the last, whose matrix is A. */
static Status descend(Context *context, Multigrid *self, const Sparse *A, const Sparse *P)
{
    TRY(check_interrupt(context));
    if (is_dominant(A))
        return STATUS_OK;
    OWNED(Sparse) aggregates = NULL;
    if (!P || P->columns == 0 || P->columns > STALLED * A->rows) {
        TRY(aggregation_prolongator(context, A, &aggregates));
        P = aggregates;
    }
    if (P->columns == 0)
        return STATUS_OK;
    OWNED(Sparse) coarse = NULL;
    TRY(coarsen(context, self, A, P, &coarse));
    sparse_free(TAKE(aggregates));
    if (coarse->start[coarse->rows] <= SMALL_ENTRIES || coarse->rows > STALLED * A->rows ||
        self->count == MAX_LEVELS) {
        self->coarsest = TAKE(coarse);
        return factor_coarsest(context, self);
    }
    Level *level = &self->levels[self->count - 1];
    TRY(descend(context, self, coarse, NULL));
    return split_create(context, coarse, self->scale, &level->A);
}

Status multigrid_create(Context *context, const Sparse *A, const Sparse *from_vertices,
                        Multigrid **multigrid)
{
    ALLOC(context, *multigrid, 1);
    Multigrid *self = *multigrid;
    /* Any typical entry will do: a float spans 76 orders of magnitude. */
    double typical = vector_largest(LESSER(A->start[A->rows], WORTH_THREADS), A->value);
    self->scale = typical > 0 ? 1 / typical : 1;
    TRY(add_level(context, self, A->rows));
    TRY(descend(context, self, A, from_vertices));
    /* Last, so that it takes the memory that the products have just given back. */
    return split_create(context, A, self->scale, &self->levels[0].A);
}

void multigrid_free(Multigrid *multigrid)
{
    if (!multigrid)
        return;
    for (Level *level = multigrid->levels; level < multigrid->levels + multigrid->count; level++) {
        split_free(level->A);
        sliced_free(level->P);
        sliced_free(level->R);
        free(level->b);
        free(level->x);
        free(level->residual);
    }
    if (multigrid->factor)
        DIRECT_BACKEND.destroy(multigrid->factor);
    sparse_free(multigrid->coarsest);
    free(multigrid->coarsest_b);
    free(multigrid->coarsest_x);
    free(multigrid);
}

Split *multigrid_matrix(const Multigrid *multigrid)
{
    return multigrid->levels[0].A;
}

int multigrid_levels(const Multigrid *multigrid)
{
    return multigrid->count;
}

VECTORISED static void narrow(Index n, double scale, const double *from, float *to)
{
#pragma omp parallel for simd schedule(static) if (parallel : n > WORTH_THREADS)
    for (Index i = 0; i < n; i++)
        to[i] = (float)(scale * from[i]) + TINY;
}

VECTORISED static void widen(Index n, double scale, const float *from, double *to)
{
#pragma omp parallel for simd schedule(static) if (parallel : n > WORTH_THREADS)
    for (Index i = 0; i < n; i++)
        to[i] = scale * from[i];
}

static Status solve_coarsest(Context *context, Multigrid *self, const Level *level)
{
    widen(level->rows, 1 / self->scale, level->b, self->coarsest_b);
    TRY(DIRECT_BACKEND.solve(context, self->factor, self->coarsest_b, (Accuracy){0},
                             self->coarsest_x));
    narrow(level->rows, 1, self->coarsest_x, level->x);
    return STATUS_OK;
}

/* A V-cycle, from the level's b to its x. Only the residual of the first sweep is restricted: that
 * of a large smooth x would be mostly round-off. */
static Status cycle(Context *context, Multigrid *self, const Level *level)
{
    if (!level->A)
        return solve_coarsest(context, self, level);
    split_sweep_forward(level->A, level->b, level->x, level->residual);
    if (level->P) {
        const Level *next = level + 1;
        sliced_multiply(level->R, level->residual, false, next->b);
        TRY(cycle(context, self, next));
        sliced_multiply(level->P, next->x, true, level->x);
    }
    split_sweep_backward(level->A, level->b, level->x);
    return STATUS_OK;
}

Status multigrid_apply(Context *context, Multigrid *multigrid, const double *r, double size,
                       double *z)
{
    const Level *finest = multigrid->levels;
    if (multigrid->count == 1) {
        split_divide(finest->A, 1, r, z);
        return STATUS_OK;
    }
    narrow(finest->rows, 1 / size, r, finest->b);
    TRY(cycle(context, multigrid, finest));
    widen(finest->rows, size * multigrid->scale, finest->x, z);
    return STATUS_OK;
}
