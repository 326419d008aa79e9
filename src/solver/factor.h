/* Sparse factorisations: Cholesky's by CHOLMOD, and LU by UMFPACK. */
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

extern const Factorisation CHOLESKY, LU;

#define FACTOR_TOO_LARGE                                                               \
    "out of memory while factoring the matrix; use SOLVEUR = _F{METHODE = \"GCPC\"}, " \
    "a coarser mesh or a machine with more memory"

/* Holds the BLAS and CHOLMOD to the threads that `flops` of work can use, to the end of a block. */
typedef struct {
    int threads, levels;
} ThreadLimit;

ThreadLimit thread_limit_begin(double flops);
void thread_limit_end(const ThreadLimit *limit);

#define LIMIT_THREADS(flops) \
    __attribute__((cleanup(thread_limit_end), unused)) ThreadLimit limit = thread_limit_begin(flops)
