/* What the optional parallel module does for base/team.h. */
#pragma once

#include "base/sparse.h"

typedef struct Team {
    int rank, size;
    const struct Transport *transport;
} Team;

typedef struct Transport {
    void (*sum)(Team *team, double *values, Offset count);
    Status (*agree)(Context *context, Status status);
    Status (*conclude)(Context *context, Status status);
    Status (*partition)(Context *context, const Sparse *graph, const Index *weights,
                        Index *rank_of_vertex);
} Transport;
