/* A = L L', by CHOLMOD. */
#include <cholmod.h>

#include "solver/blas.h"
#include "solver/factor.h"

#define CHOLMOD_FUNCTIONS(F)     \
    F(cholmod_l_start)           \
    F(cholmod_l_finish)          \
    F(cholmod_l_allocate_sparse) \
    F(cholmod_l_free_sparse)     \
    F(cholmod_l_analyze)         \
    F(cholmod_l_factorize) F(cholmod_l_free_factor) F(cholmod_l_solve2) F(cholmod_l_free_dense)

typedef struct {
    struct {
        CHOLMOD_FUNCTIONS(LIBRARY_POINTER)
    } api;
    cholmod_common common;
    cholmod_factor *L;
    cholmod_dense *x, *work[2];
} Cholesky;

static void destroy(void *factor)
{
    Cholesky *self = factor;
    if (!self)
        return;
    self->api.cholmod_l_free_factor(&self->L, &self->common);
    self->api.cholmod_l_free_dense(&self->x, &self->common);
    self->api.cholmod_l_free_dense(&self->work[0], &self->common);
    self->api.cholmod_l_free_dense(&self->work[1], &self->common);
    self->api.cholmod_l_finish(&self->common);
    free(self);
}

static Status check(Context *context, const Cholesky *self)
{
    int status = self->common.status;
    if (status == CHOLMOD_OUT_OF_MEMORY || status == CHOLMOD_TOO_LARGE)
        return FAILED(context, FACTOR_TOO_LARGE);
    return status < 0 ? FAILED(context, "CHOLMOD failed with status %d", status) : STATUS_OK;
}

/* The rows of the lower triangle are the columns of the upper one. Null if memory is short. */
static cholmod_sparse *upper_triangle(Cholesky *self, const Sparse *A)
{
    size_t n = (size_t)A->rows, entries = 0;
    for (Index i = 0; i < A->rows; i++)
        for (Offset k = A->start[i]; k < A->start[i + 1] && A->column[k] <= i; k++)
            entries++;
    cholmod_sparse *U = self->api.cholmod_l_allocate_sparse(n, n, entries, true, true, 1,
                                                            CHOLMOD_REAL, &self->common);
    if (!U)
        return NULL;
    SuiteSparse_long *start = U->p, *row = U->i, count = 0;
    double *value = U->x;
    for (Index i = 0; i < A->rows; i++) {
        for (Offset k = A->start[i]; k < A->start[i + 1] && A->column[k] <= i; k++) {
            row[count] = A->column[k];
            value[count++] = A->value[k];
        }
        start[i + 1] = count;
    }
    return U;
}

static Status create(Context *context, void **factor)
{
    AUTO Cholesky *self = NULL;
    ALLOC(context, self, 1);
    TRY(blas_load(context));
    TRY(LIBRARY_LOAD(context, SONAME("cholmod", CHOLMOD_MAIN_VERSION), "libsuitesparse-dev",
                     CHOLMOD_FUNCTIONS, &self->api));
    self->api.cholmod_l_start(&self->common);
    self->common.print = 0;
    self->common.final_ll = true; /* L D L' would pass an indefinite matrix, without pivoting */
    self->common.quick_return_if_not_posdef = true;
    *factor = TAKE(self);
    return STATUS_OK;
}

static Status compute(Context *context, const Sparse *A, void **factor, bool *complete)
{
    if (!*factor)
        TRY(create(context, factor));
    Cholesky *self = *factor;
    cholmod_sparse *U = upper_triangle(self, A);
    if (U && !self->L)
        self->L = self->api.cholmod_l_analyze(U, &self->common);
    if (U && self->L) {
        LIMIT_THREADS(self->common.fl);
        self->api.cholmod_l_factorize(U, self->L, &self->common);
        *complete = self->L->minor == self->L->n;
    }
    Status status = check(context, self);
    self->api.cholmod_l_free_sparse(&U, &self->common);
    return status;
}

static Status solve(Context *context, void *factor, const double *b, double *x)
{
    Cholesky *self = factor;
    size_t n = self->L->n;
    cholmod_dense B = {
        .nrow = n, .ncol = 1, .nzmax = n, .d = n, .x = (void *)b, .xtype = CHOLMOD_REAL};
    LIMIT_THREADS(0);
    self->api.cholmod_l_solve2(CHOLMOD_A, self->L, &B, NULL, &self->x, NULL, &self->work[0],
                               &self->work[1], &self->common);
    TRY(check(context, self));
    memcpy(x, self->x->x, n * sizeof *x);
    return STATUS_OK;
}

const Factorisation CHOLESKY = {"CHOLMOD", compute, solve, destroy};
