/* From a point of space to the reference coordinates of one cell, which may be curved. */
#pragma once

#include "element/mapping.h"

Vec3 reference_centre(CellType type);

/* From a node's place on the straight cell that has the same vertices, to the node. */
Vec3 node_bulge(CellType type, const Vec3 *positions, int node);

/* Minimises |x(xi) - point| from the given xi, which may leave the reference cell. The mapping is
 * that of the last xi. False if the iteration does not settle. */
bool invert_map(CellType type, const Vec3 *positions, Vec3 point, Vec3 *xi, Mapping *mapping);

typedef struct {
    Vec3 xi;
    double distance;
} Closest;

/* The point of a cell that is nearest to a given one. */
Closest closest_point(CellType type, const Vec3 *positions, Vec3 point);

/* A quicker form that does not search the sides: the distance is infinite unless the point, or its
 * foot on a cell of lower dimension, is inside. */
Closest interior_point(CellType type, const Vec3 *positions, Vec3 point);
