/* A = L U, by UMFPACK. It reads our rows as columns, so it factors and solves the transpose. */
#include <umfpack.h>

#include "solver/blas.h"
#include "solver/factor.h"

#define UMFPACK_FUNCTIONS(F) \
    F(umfpack_dl_defaults)   \
    F(umfpack_dl_symbolic)   \
    F(umfpack_dl_numeric) F(umfpack_dl_solve) F(umfpack_dl_free_symbolic) F(umfpack_dl_free_numeric)

typedef struct {
    struct {
        UMFPACK_FUNCTIONS(LIBRARY_POINTER)
    } api;
    double control[UMFPACK_CONTROL];
    double flops;
    SuiteSparse_long *column; /* the pattern, in UMFPACK's integers */
    void *symbolic, *numeric;
} Lu;

static void destroy(void *factor)
{
    Lu *self = factor;
    if (!self)
        return;
    self->api.umfpack_dl_free_symbolic(&self->symbolic);
    self->api.umfpack_dl_free_numeric(&self->numeric);
    free(self->column);
    free(self);
}

static Status check(Context *context, SuiteSparse_long status)
{
    if (status == UMFPACK_ERROR_out_of_memory || status == UMFPACK_ERROR_ordering_failed)
        return FAILED(context, FACTOR_TOO_LARGE);
    return status < 0 ? FAILED(context, "UMFPACK failed with status %ld", status) : STATUS_OK;
}

static Status create(Context *context, void **factor)
{
    AUTO Lu *self = NULL;
    ALLOC(context, self, 1);
    TRY(blas_load(context));
    TRY(LIBRARY_LOAD(context, SONAME("umfpack", UMFPACK_MAIN_VERSION), "libsuitesparse-dev",
                     UMFPACK_FUNCTIONS, &self->api));
    *factor = TAKE(self);
    return STATUS_OK;
}

static Status analyse(Context *context, const Sparse *A, Lu *self)
{
    self->api.umfpack_dl_defaults(self->control);
    self->control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
    self->control[UMFPACK_ORDERING] = UMFPACK_ORDERING_CHOLMOD;
    self->control[UMFPACK_IRSTEP] = 0; /* the caller refines */
    RESIZE(context, self->column, A->start[A->rows]);
    for (Offset k = 0; k < A->start[A->rows]; k++)
        self->column[k] = A->column[k];
    double info[UMFPACK_INFO];
    TRY(check(context, self->api.umfpack_dl_symbolic(A->rows, A->rows, A->start, self->column, NULL,
                                                     &self->symbolic, self->control, info)));
    self->flops = info[UMFPACK_SYMMETRIC_FLOPS];
    return STATUS_OK;
}

static Status compute(Context *context, const Sparse *A, void **factor, bool *complete)
{
    if (!*factor)
        TRY(create(context, factor));
    Lu *self = *factor;
    if (!self->symbolic)
        TRY(analyse(context, A, self));
    self->api.umfpack_dl_free_numeric(&self->numeric);
    LIMIT_THREADS(self->flops);
    SuiteSparse_long status = self->api.umfpack_dl_numeric(
        A->start, self->column, A->value, self->symbolic, &self->numeric, self->control, NULL);
    *complete = status == UMFPACK_OK;
    return check(context, status);
}

static Status solve(Context *context, void *factor, const double *b, double *x)
{
    Lu *self = factor;
    return check(context, self->api.umfpack_dl_solve(UMFPACK_At, NULL, NULL, NULL, x, b,
                                                     self->numeric, self->control, NULL));
}

const Factorisation LU = {"UMFPACK", compute, solve, destroy};
