/* A wall as straight facets, which can be clipped against each other. A facet is a whole cell or,
 * where the cell's edges curve within the wall, a small part of one. A SEG3 is at least halved. */
#pragma once

#include "geometry/tree.h"
#include "mesh/mesh.h"

typedef struct {
    Index cell;
    CellType type; /* SEG2, TRIA3 or QUAD4 */
    Vec3 vertex[4];
    Vec3 centre, normal; /* unit */
    double area, radius;
    Vec3 origin; /* the point eta of the facet is xi = origin + scale eta on its cell */
    double scale;
} Facet;

/* Zeroed, it can be cleared. */
typedef struct {
    Index count;
    Offset capacity;
    Facet *items; /* [count] */
    Tree *tree;
} Facets;

MUST_CHECK Status facets_build(Context *context, const Mesh *mesh, const IndexList *cells,
                               Vec3 translation, Facets *facets);
void facets_clear(Facets *facets);

#define AUTO_FACETS __attribute__((cleanup(facets_clear))) Facets

/* Facets at more than 60 degrees do not face each other. */
static inline bool facet_faces(const Facet *facet, Vec3 normal)
{
    return fabs(vec3_dot(facet->normal, normal)) >= 0.5;
}

/* The distance from a point to the nearest facet, to within a tenth, or the limit if none is
 * nearer. Given a normal, only the facets that face it count. */
double facets_distance(const Facets *facets, Vec3 point, const Vec3 *normal, double limit);
