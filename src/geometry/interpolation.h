/* The matrix that carries nodal values from the cells of one mesh to the nodes of another. */
#pragma once

#include "base/sparse.h"
#include "mesh/mesh.h"
#include "mesh/motion.h"

typedef struct {
    const Mesh *source;
    const IndexList *cells; /* of the source */
    const Mesh *target;
    const IndexList *nodes; /* of the target */
    Motion motion;          /* takes the nodes to the cells */
    double limit;           /* a node farther from every cell gets an empty row; may be INFINITY */
} Interpolation;

/* One row for each target node, one column for each node of the source: the shape functions at the
 * nearest point of the cells. Also gives the largest distance of a row that is not empty. */
MUST_CHECK Status interpolation_matrix(Context *context, const Interpolation *interpolation,
                                       Sparse **matrix, double *largest_distance);
