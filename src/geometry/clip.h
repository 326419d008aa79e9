/* The overlap of two facets, seen along the normal of the first, and points to integrate over it.
 */
#pragma once

#include "geometry/facets.h"
#include "geometry/walls.h"

/* Each of four cuts can add two corners to a quadrangle that is not convex. */
enum { MAX_CORNERS = 12 };

/* A facet flattened onto the plane of the first, whose centre is the origin. */
typedef struct {
    const Facet *facet;
    Vec3 vertex[4];
    Vec3 eta, dual[2]; /* at its centre: reference coordinates and their gradients */
    Vec3 centre;
    double jacobian;
    bool affine;
} Shadow;

typedef struct {
    Shadow shadow[2];
    int corner_count; /* 2 for segments */
    Vec3 corner[MAX_CORNERS];
    double area;
    Vec3 middle[2]; /* facing points of the two facets, amid the overlap */
} Clip;

/* False if the facets do not overlap. */
bool clip_facets(const Facet *first, const Facet *second, Clip *clip);

/* An overlap is integrated in pieces: one segment, or a fan of quadrangles. */
int clip_piece_count(const Clip *clip);

/* Writes one point for each of a rule's, which is on the reference segment or quadrangle. */
void clip_piece_points(const Clip *clip, int piece, const Rule *rule, WallPoint *points);
