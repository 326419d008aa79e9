/* The optional module that holds all use of MPI, PETSc and METIS: src/petsc, as a shared object. */
#pragma once

#include "base/transport.h"
#include "solver/backend.h"

typedef struct {
    const char *version; /* of the luaster that it was built with */
    /* Starts MPI and sets context->team. The ranks leave together when the process exits. */
    Status (*join)(Context *context);
    const Backend *backend;
} ParallelModule;

/* Finds the module beside the program or the library, or in lib/luaster. */
MUST_CHECK Status module_load(Context *context, const ParallelModule **module);

/* This process's place as mpirun or srun states it, before MPI starts; no ranks without them. */
typedef struct {
    int rank, ranks;
} Launch;

Launch module_launch(void);

/* If the process was launched by mpirun, makes it a member of the team. Without the module, one
 * rank goes on alone and several are refused. */
MUST_CHECK Status module_join(Context *context);
