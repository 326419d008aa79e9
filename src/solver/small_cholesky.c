/* A = L L', by CXSparse. It needs no BLAS, and ends a small matrix before CHOLMOD would be loaded.
 */
#define NCOMPLEX
#include <cs.h>

#include "solver/factor.h"

typedef struct {
    cs_di A; /* symmetric, so its rows serve as columns */
    cs_dis *ordering;
    cs_din *factor;
    double *work;
} SmallCholesky;

static void destroy(void *factor)
{
    SmallCholesky *self = factor;
    if (!self)
        return;
    cs_di_sfree(self->ordering);
    cs_di_nfree(self->factor);
    free(self->A.p);
    free(self->work);
    free(self);
}

static Status analyse(Context *context, const Sparse *A, SmallCholesky *self)
{
    enum { COMPRESSED = -1, MINIMUM_DEGREE = 1 };
    self->A = (cs_di){(int)A->start[A->rows], A->rows, A->rows, .i = A->column, .nz = COMPRESSED};
    ALLOC(context, self->A.p, A->rows + 1);
    ALLOC(context, self->work, A->rows);
    for (Index i = 0; i <= A->rows; i++)
        self->A.p[i] = (int)A->start[i];
    self->ordering = cs_di_schol(MINIMUM_DEGREE, &self->A);
    return self->ordering ? STATUS_OK : FAILED(context, FACTOR_TOO_LARGE);
}

static Status compute(Context *context, const Sparse *A, void **factor, bool *complete)
{
    SmallCholesky *self = *factor;
    if (!self) {
        ALLOC(context, self, 1);
        *factor = self;
        TRY(analyse(context, A, self));
    }
    self->A.i = A->column;
    self->A.x = A->value;
    cs_di_nfree(self->factor);
    self->factor = cs_di_chol(&self->A, self->ordering);
    *complete = self->factor != NULL;
    return STATUS_OK;
}

static Status solve(Context *context, void *factor, const double *b, double *x)
{
    (void)context;
    SmallCholesky *self = factor;
    cs_di_ipvec(self->ordering->pinv, b, self->work, self->A.n);
    cs_di_lsolve(self->factor->L, self->work);
    cs_di_ltsolve(self->factor->L, self->work);
    cs_di_pvec(self->ordering->pinv, self->work, x, self->A.n);
    return STATUS_OK;
}

const Factorisation SMALL_CHOLESKY = {"CXSparse", compute, solve, destroy};
