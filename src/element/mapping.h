/* The isoparametric map of one cell at one point, for work outside assembly's batches. */
#pragma once

#include "mesh/mesh.h"

typedef struct {
    double N[MAX_CELL_NODES];
    Vec3 gradient[MAX_CELL_NODES]; /* of N, in space; along the cell for a boundary cell */
    Vec3 position;
    Vec3 tangent[3]; /* dx/dxi */
    Vec3 dual[3];    /* the gradient of each reference coordinate */
    Vec3 normal;     /* unit: (t_y, -t_x) on a segment, the right-hand rule on a surface */
    double jacobian; /* length, area or volume per reference unit; signed for a solid only */
} Mapping;

/* The gradients and the normal are 0 where the Jacobian is. */
void map_point(const Mesh *mesh, Index cell, Vec3 xi, Mapping *mapping);

/* The same for a cell that is not in the mesh, such as a side of one that is. */
void map_nodes(CellType type, const Vec3 *positions, Vec3 xi, Mapping *mapping);
