/* Finds the cell that holds a point, or else the nearest one. */
#pragma once

#include "mesh/mesh.h"

typedef struct Locator Locator;

/* Indexes at least one cell, of any types. The mesh is borrowed, and its nodes must not move. */
MUST_CHECK Status locator_create(Context *context, const Mesh *mesh, const IndexList *cells,
                                 Locator **locator);
void locator_free(Locator *locator);
DEFINE_OWNED(Locator, locator_free)

typedef struct {
    Index cell;      /* NO_INDEX if none lies within the limit */
    Vec3 xi;         /* of the cell's nearest point */
    double distance; /* exactly 0 for a point that is in the cell but for rounding */
} Nearest;

/* The limit may be INFINITY. Several threads may locate at once. */
Nearest locate(const Locator *locator, Vec3 point, double limit);
