/* SOLVEUR as PETSc's options. */
#pragma once

#include <petscksp.h>

#include "solver/solver.h"

typedef struct {
    const char *krylov, *preconditioner;
    bool ours;            /* the user asked for no method, so it may give way to a factor */
    bool estimates_error; /* the test is on the preconditioned residual of a multigrid */
} Recipe;

/* The same on every rank. It borrows the settings' text. */
Recipe recipe_choose(const SolverSettings *settings, const SystemTraits *traits, Index rows);
Recipe recipe_direct(const SystemTraits *traits);

/* Puts the recipe in an empty database, and then the user's own options, which win. */
PetscErrorCode recipe_write(const Recipe *recipe, const SolverSettings *settings,
                            const SystemTraits *traits, PetscOptions options);
