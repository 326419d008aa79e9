/* Solves by a factorisation, and trusts it only as far as it has been checked. */
#include <math.h>
#include <stdio.h>

#include "solver/backend.h"
#include "solver/factor.h"
#include "solver/vector.h"

enum { MAX_REFINEMENTS = 3 };

static const double BACKWARD_ERROR = 1e-12;

typedef struct {
    const Factorisation *kind;
    void *factor;
    const Sparse *A;
    double *row_norm, *residual, *correction; /* [rows] */
    int factorisations;
} Direct;

static Status create(Context *context, const SolverSettings *settings, const SystemTraits *traits,
                     void **state)
{
    Direct *self = NULL;
    ALLOC(context, self, 1);
    self->kind = traits->symmetric && settings->method != METHOD_UMFPACK ? &CHOLESKY : &LU;
    *state = self;
    return STATUS_OK;
}

static void destroy(void *state)
{
    Direct *self = state;
    self->kind->destroy(self->factor);
    free(self->row_norm);
    free(self->residual);
    free(self->correction);
    free(self);
}

/* Round-off hides a zero pivot, but not the size of the solution for a source of one sign. */
static Status check_condition(Context *context, Direct *self)
{
    const Sparse *A = self->A;
    for (Index i = 0; i < A->rows; i++) {
        self->row_norm[i] = 0;
        for (Offset k = A->start[i]; k < A->start[i + 1]; k++)
            self->row_norm[i] += fabs(A->value[k]);
        self->residual[i] = self->row_norm[i] / 2; /* about the diagonal, and never zero */
    }
    TRY(self->kind->solve(context, self->factor, self->residual, self->correction));
    if (vector_largest(A->rows, self->correction) > SINGULAR_CONDITION)
        return FAILED(context, SINGULAR_MATRIX);
    return STATUS_OK;
}

static Status set_matrix(Context *context, void *state, const Sparse *A)
{
    Direct *self = state;
    self->A = A;
    self->factorisations++;
    RESIZE(context, self->row_norm, A->rows);
    RESIZE(context, self->residual, A->rows);
    RESIZE(context, self->correction, A->rows);
    if (self->kind == &CHOLESKY && A->start[A->rows] <= SMALL_ENTRIES)
        self->kind = &SMALL_CHOLESKY;
    bool complete = false;
    TRY(self->kind->compute(context, A, &self->factor, &complete));
    if (!complete && self->kind != &LU) {
        self->kind->destroy(TAKE(self->factor));
        self->kind = &LU;
        TRY(LU.compute(context, A, &self->factor, &complete));
    }
    return complete ? check_condition(context, self) : FAILED(context, SINGULAR_MATRIX);
}

/* Sets the residual, and tells whether |r_i| <= BACKWARD_ERROR |A_i| |x| in every row. */
static bool residual_is_round_off(Direct *self, const double *b, const double *x)
{
    Index n = self->A->rows;
    memcpy(self->residual, b, (size_t)n * sizeof *b);
    sparse_multiply_add(self->A, -1, x, self->residual);
    double allowed = BACKWARD_ERROR * vector_largest(n, x) + 1e-300;
    for (Index i = 0; i < n; i++)
        if (!(fabs(self->residual[i]) <= allowed * self->row_norm[i]))
            return false;
    return true;
}

static Status solve(Context *context, void *state, const double *b, Accuracy accuracy, double *x)
{
    (void)accuracy;
    Direct *self = state;
    TRY(self->kind->solve(context, self->factor, b, x));
    for (int pass = 0; !residual_is_round_off(self, b, x); pass++) {
        if (pass == MAX_REFINEMENTS)
            return FAILED(context,
                          "%s leaves a large residual: the matrix is nearly singular; "
                          "check the materials and the shape of the cells",
                          self->kind->name);
        TRY(self->kind->solve(context, self->factor, self->residual, self->correction));
        vector_combine(self->A->rows, 1, self->correction, 1, x);
    }
    return STATUS_OK;
}

static void describe(const void *state, char *text, size_t size)
{
    const Direct *self = state;
    snprintf(text, size, "%s, %d factorisation%s", self->kind->name, self->factorisations,
             self->factorisations == 1 ? "" : "s");
}

const Backend DIRECT_BACKEND = {create, set_matrix, solve, describe, destroy, NULL};
