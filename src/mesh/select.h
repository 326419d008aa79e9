/* Nodes and cells chosen by their place or their kind. Each function appends to its last list. */
#pragma once

#include "mesh/mesh.h"

/* The points whose distance from a point, a line or a plane lies in a closed interval. */
typedef struct {
    enum { AROUND_POINT, AROUND_LINE, AROUND_PLANE } kind;
    Vec3 origin;
    Vec3 direction; /* unit: along the line, or normal to the plane */
    double least, most;
} Region;

MUST_CHECK Status select_nodes_in(Context *context, const Mesh *mesh, const Region *region,
                                  IndexList *nodes);

/* How many of a cell's nodes must be among the given ones. */
typedef enum { ON_ANY_NODE, ON_ALL_NODES, ON_ALL_VERTICES, ON_MOST_NODES } Support;

MUST_CHECK Status select_cells_on(Context *context, const Mesh *mesh, const IndexList *nodes,
                                  Support support, IndexList *cells);

MUST_CHECK Status select_cells_of_type(Context *context, const Mesh *mesh, const IndexList *among,
                                       CellType type, IndexList *cells);
MUST_CHECK Status select_cells_of_dimension(Context *context, const Mesh *mesh,
                                            const IndexList *among, int dimension,
                                            IndexList *cells);

/* The surface cells, or the segments of a plane mesh, whose normal lies within an angle in degrees
 * of a direction; of its opposite too, if `either_way`. */
MUST_CHECK Status select_cells_facing(Context *context, const Mesh *mesh, Vec3 direction,
                                      double degrees, bool either_way, IndexList *cells);

typedef enum { VERTEX_NODES, EDGE_NODES, CENTRE_NODES } NodeRole;

/* The nodes that play a role in some cells, each once, in order of first encounter. */
MUST_CHECK Status select_nodes_by_role(Context *context, const Mesh *mesh, const IndexList *cells,
                                       NodeRole role, IndexList *nodes);
