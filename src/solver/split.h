/* A symmetric matrix as D + L + L' + G, for Gauss-Seidel sweeps on every thread.
 *
 * Each thread has a block of consecutive rows. L holds the entries below the diagonal within the
 * blocks, and G the few between them. One pass over L serves for both triangles and is in single
 * precision, so a sweep reads a third of the matrix's bytes. */
#pragma once

#include "base/sparse.h"

typedef struct {
    Index row, column;
    double value;
} Coupling;

typedef struct {
    Index first, end;
    Offset first_coupling, end_coupling;
} Block;

typedef struct Split {
    Index rows;
    int block_count;
    Block *blocks;
    Offset *start;       /* [rows + 1], of L */
    Index *column;       /* [start[rows]] */
    Coupling *couplings; /* G, by block */
    double scale;        /* the sweeps work on scale A, to stay within a float's range */
    float *value;        /* scale L */
    float *inverse;      /* 1 / (scale D) */
    bool positive;       /* all the diagonal is */
} Split;

MUST_CHECK Status split_create(Context *context, const Sparse *A, double scale, Split **split);
void split_free(Split *split);

/* Takes the values of a matrix with the same pattern. */
void split_update(Split *split, const Sparse *A);

/* y = A x in full precision, from the lower triangle of the matrix whose values the split has. */
void split_multiply(const Split *split, const Sparse *A, const double *x, double *y);

/* y = factor x / D */
void split_divide(const Split *A, double factor, const double *x, double *y);

/* A forward sweep on scale A x = b from x = 0, and the residual that it leaves. */
void split_sweep_forward(const Split *A, const float *b, float *x, float *residual);

/* A backward sweep from the given x. It overwrites b. */
void split_sweep_backward(const Split *A, float *b, float *x);
