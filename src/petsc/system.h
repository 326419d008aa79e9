/* A linear system in PETSc's objects, with its rows shared among the ranks. */
#pragma once

#include <petscksp.h>

#include "solver/solver.h"

/* Zeroed, it holds nothing. The functions are collective and return PETSc's codes. */
typedef struct {
    MPI_Comm comm;
    Index first, count;   /* this rank's rows */
    int *firsts, *counts; /* those of every rank */
    Mat A;
    Vec b, x, work, diagonal;
} System;

/* Takes the values of a matrix, and the first time its pattern. */
PetscErrorCode system_set_matrix(System *system, const SystemTraits *traits, const Sparse *A);
void system_clear(System *system);

/* From a whole vector to the system's b, and from its x to a whole vector. */
PetscErrorCode system_set_load(System *system, const double *b);
PetscErrorCode system_gather_solution(System *system, double *x);

/* The largest of |b - A x| / |diagonal|. */
PetscErrorCode system_scaled_residual(System *system, double *largest);
