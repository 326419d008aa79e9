#include "petsc/module.h"

__attribute__((visibility("default")))
const ParallelModule LUASTER_PARALLEL_MODULE = {LUASTER_VERSION, world_join, &PETSC_BACKEND};
