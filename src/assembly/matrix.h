/* A matrix assembled with its constraints already eliminated.
 *
 * With T = C u + (0, offsets), the nodal matrix K is kept as C' K C, which the solver gets, and as
 * the columns of C' K that the offsets multiply. */
#pragma once

#include "assembly/pattern.h"
#include "assembly/sweep.h"
#include "base/packed.h"

/* Its values are its own; its rows and columns are its pattern's. */
typedef struct Matrix {
    const Numbering *numbering;
    Sparse free, fixed;
    int products;   /* with its present values */
    Packed *packed; /* `free` again, once it has served for a few */
} Matrix;

/* A zero matrix. */
MUST_CHECK Status matrix_create(Context *context, const Pattern *pattern, Matrix **matrix);
void matrix_free(Matrix *matrix);
DEFINE_OWNED(Matrix, matrix_free)

/* Adds a matrix option, whose domain the pattern was made from. */
MUST_CHECK Status assemble_matrix(Context *context, const Request *request, Matrix *matrix);

/* sum = a A + b B, on one pattern. A null matrix is zero. */
void matrix_combine(double a, const Matrix *A, double b, const Matrix *B, Matrix *sum);

/* Adds scale x C' K T to this rank's rows of F, for any T over the degrees of freedom. */
MUST_CHECK Status matrix_apply(Context *context, Matrix *matrix, double scale, const double *T,
                               double *F);
