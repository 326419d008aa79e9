/* Turns boundary cells over, so that their normals agree. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    Index turned;
    IndexList *detached,
        *interior; /* receive those left alone: the sides of no body cell, and of several */
} SkinReport;

/* Points the normals of edges or faces out of the body cell that each is a side of, whatever the
 * sign of that cell's Jacobian. Only `bodies` count as body cells. */
MUST_CHECK Status orient_skin(Context *context, Mesh *mesh, const IndexList *skin,
                              const IndexList *bodies, SkinReport *report);

/* The way that the first cell at a node must point. */
typedef struct {
    Index node; /* NO_INDEX: the first cell of each connected part stays as it is */
    Vec3 direction;
    bool tangent; /* the direction is along a segment, not its normal */
} Heading;

/* Makes segments, or surface cells, run the same way as their neighbours. */
MUST_CHECK Status orient_alike(Context *context, Mesh *mesh, const IndexList *cells,
                               const Heading *heading, Index *turned);
