/* Adds cells that are made from those of a mesh, or from its nodes. */
#pragma once

#include "mesh/mesh.h"

/* Appends a copy of each cell. Without a counter, it is named by the prefix and the original. */
MUST_CHECK Status add_copies(Context *context, Mesh *mesh, const IndexList *cells, Series *series);

/* Appends a POI1 on each node, named like the node if no cell is. */
MUST_CHECK Status add_point_cells(Context *context, Mesh *mesh, const IndexList *nodes);

/* A mesh in which the quadrangles among some cells give way to TRIA3, in their place and in their
 * groups: two for a QUAD4, six for the others. */
MUST_CHECK Status split_quadrangles(Context *context, const Mesh *source, const IndexList *cells,
                                    Series *series, Mesh **mesh);
