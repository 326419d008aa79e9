/* Changes the degree of cells: linear to quadratic and back, or adding centre nodes. */
#pragma once

#include "mesh/mesh.h"

/* A mesh in which each of some cells has the type target[its type], of the same family.
 *
 * New nodes lie on the old cells and are shared between neighbours. They are appended in order of
 * first encounter, the centres of hexahedra last. Nodes that fall out of use are dropped. Warns if
 * linear cells end up beside quadratic ones. */
MUST_CHECK Status convert_cells(Context *context, const Mesh *source, const IndexList *cells,
                                const CellType target[CELL_TYPE_COUNT], Series *series,
                                Mesh **mesh);
