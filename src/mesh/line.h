/* Nodes in their order along a line. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    Index origin, end; /* either may be NO_INDEX */
    Vec3 direction;    /* the way to leave the origin of a closed line; 0 to follow its cells */
    bool any_origin;   /* lets a closed line start anywhere */
} LineEnds;

/* Appends the nodes of segments that form one line, mid-edge nodes included. A closed line ends
 * with its origin again. By default an open line starts at the end where a segment does. */
MUST_CHECK Status line_nodes(Context *context, const Mesh *mesh, const IndexList *segments,
                             LineEnds ends, IndexList *nodes);

/* Sorts nodes by their projection on a direction. */
MUST_CHECK Status sort_along(Context *context, const Mesh *mesh, Vec3 direction, IndexList *nodes);
