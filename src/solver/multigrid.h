/* Algebraic multigrid, as a preconditioner for a symmetric positive definite matrix. */
#pragma once

#include "solver/split.h"

typedef struct Multigrid Multigrid;

/* The first coarse space is `from_vertices`, unless that is null; the others come by aggregation.
 * Neither matrix is kept. The caller frees *multigrid even after a failure. */
MUST_CHECK Status multigrid_create(Context *context, const Sparse *A, const Sparse *from_vertices,
                                   Multigrid **multigrid);
void multigrid_free(Multigrid *multigrid);

/* A, as the finest level holds it. Its values may be updated: the cycle stays positive definite. */
Split *multigrid_matrix(const Multigrid *multigrid);

/* One, if A needs no coarse space: the cycle is then a division by the diagonal. */
int multigrid_levels(const Multigrid *multigrid);

/* z is nearly A^-1 r, by one cycle. No entry of r is many orders larger than `size`. */
MUST_CHECK Status multigrid_apply(Context *context, Multigrid *multigrid, const double *r,
                                  double size, double *z);
