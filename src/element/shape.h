/* Shape functions on the reference cells. */
#pragma once

#include "base/vec3.h"
#include "mesh/cell.h"

/* Where a node lies on the reference cell; unused coordinates are 0. */
Vec3 reference_node(CellType type, int node);

/* N[i] and, unless dN is null, its gradient in reference coordinates, at xi. */
void shape_evaluate(CellType type, Vec3 xi, double *N, Vec3 *dN);

/* The same for a SEG3 that a _DIAG modelling splits into two SEG2. */
void shape_evaluate_halves(Vec3 xi, double *N, Vec3 *dN);
