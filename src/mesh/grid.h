/* Structured meshes of a rectangle or a box, with any type of surface or solid cell. */
#pragma once

#include "mesh/mesh.h"

/* Each box of the grid becomes 1 quadrangle or hexahedron, 2 triangles or prisms, or 6 tetrahedra
 * or pyramids. The third axis is not read for a surface type. */
typedef struct {
    CellType type;
    Index count[3]; /* of boxes along each axis */
    Vec3 origin, size;
    const double
        *planes[3];     /* [count + 1], ascending; where null, origin and size are cut evenly */
    const char *prefix; /* of the groups' names; may be null */
} Grid;

/* The body cells come first, then the skin, whose normals point outwards. Nodes ascend with x
 * fastest. BODY, XMIN, XMAX, YMIN, YMAX, ZMIN and ZMAX are groups both of cells and of nodes. */
MUST_CHECK Status grid_create(Context *context, const Grid *grid, Mesh **mesh);
