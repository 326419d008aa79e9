/* What the files of the parallel module share. */
#pragma once

#include "solver/module.h"

/* Starts MPI, unless it runs already, and has it stopped when the process exits. */
MUST_CHECK Status world_start(Context *context);
MUST_CHECK Status world_join(Context *context);

MUST_CHECK Status partition_graph(Context *context, const Sparse *graph, const Index *weights,
                                  Index *rank_of_vertex);

extern const Backend PETSC_BACKEND;
