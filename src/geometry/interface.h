/* The faces on both sides of a tie, as a mesh of their own. */
#pragma once

#include "geometry/interpolation.h"

/* Its first nodes are the tie's slaves, moved, in their order. Zeroed, it can be cleared. */
typedef struct {
    Mesh *mesh;
    IndexList original; /* by node: its number in the tie's mesh */
    IndexList faces[2]; /* slave, master */
} Interface;

/* Slave faces are the free sides of body cells whose nodes all have a row in `interpolated`. Master
 * faces are the free sides of the tie's body cells, or else its skin cells. */
MUST_CHECK Status interface_build(Context *context, const Interpolation *tie,
                                  const Sparse *interpolated, Interface *interface);
void interface_clear(Interface *interface);

#define AUTO_INTERFACE __attribute__((cleanup(interface_clear))) Interface
