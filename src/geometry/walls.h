/* Two walls face to face, as pairs of boundary cells that exchange heat. */
#pragma once

#include "element/rule.h"
#include "mesh/mesh.h"

/* Two cells of one type that match node to node. */
typedef struct {
    Index cell[2];
    uint8_t
        facing[MAX_FACE_NODES]; /* the place in cell[1] of the node that faces node i of cell[0] */
} WallMatch;

/* An integration point of the overlap of two cells. */
typedef struct {
    Vec3 xi[2];           /* on each cell's reference cell */
    double weight;        /* in the measure of cell[0]'s reference cell */
    double facing_weight; /* on segments only: the same length in that of cell[1] */
} WallPoint;

/* A part of a cell that faces a part of another. A pair of cells may have several. */
typedef struct {
    Index cell[2];
    int point_count; /* at most MAX_POINTS */
    Offset first_point;
} WallOverlap;

/* Walls either match throughout or are coupled by projection throughout. */
typedef struct Walls {
    Index match_count, overlap_count;
    WallMatch *matches;
    WallOverlap *overlaps;
    WallPoint *points;
    IndexList unpaired[2]; /* the cells of each wall that face nothing */
    double covered[2];     /* the part of each wall's area that faces the other, from 0 to 1 */
    double largest_gap;    /* of an overlap */
} Walls;

/* Pairs the cells of two walls, wall 1 being moved by `translation` for the search only.
 * Notes a projection and any unpaired cells. Walls that face each other nowhere are bad input. */
MUST_CHECK Status walls_pair(Context *context, const Mesh *mesh, const IndexList *wall_1,
                             const IndexList *wall_2, Vec3 translation, Walls **walls);
void walls_free(Walls *walls);
DEFINE_OWNED(Walls, walls_free)
