/* Sparse factorisations: Cholesky's and LU, all from SuiteSparse. */
#pragma once

#include "base/sparse.h"

typedef struct {
    const char *name;
    /* Factors A. *factor is null at first; later calls reuse its analysis of the pattern. If a
     * pivot is zero, or for Cholesky's negative, *complete is false and the factor is of no use. */
    Status (*compute)(Context *context, const Sparse *A, void **factor, bool *complete);
    Status (*solve)(Context *context, void *factor, const double *b, double *x);
    void (*destroy)(void *factor);
} Factorisation;

extern const Factorisation CHOLESKY, SMALL_CHOLESKY, LU;

/* The most entries of a matrix for SMALL_CHOLESKY. */
enum { SMALL_ENTRIES = 50000 };

#define FACTOR_TOO_LARGE                                                               \
    "out of memory while factoring the matrix; use SOLVEUR = _F{METHODE = \"GCPC\"}, " \
    "a coarser mesh or a machine with more memory"
