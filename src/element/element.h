/* An element: the shape functions of a type of cell, tabulated at the points of a rule. */
#pragma once

#include "element/rule.h"

/* The sets of points of an element. Each option names the family that it is integrated on. */
typedef enum {
    FAMILY_RIGI, /* conduction, sources and boundary terms */
    FAMILY_MASS, /* capacity */
    FAMILY_EVOL, /* conduction in CHAR_THER_EVOL */
    FAMILY_PARO, /* wall exchange */
    FAMILY_ELGA, /* fields at integration points, and their integrals */
    FAMILY_COUNT,
} Family;

typedef struct Element {
    CellType type;
    int dimension, nodes, points;
    bool simplex; /* the Jacobian is constant if the edges are straight and evenly divided */
    Vec3 xi[MAX_POINTS];
    double weight[MAX_POINTS];
    double N[MAX_POINTS][MAX_CELL_NODES];
    Vec3 dN[MAX_POINTS][MAX_CELL_NODES]; /* in reference coordinates */
} Element;

void element_tabulate(CellType type, const Rule *rule, Element *element);

/* The linear pieces of a SEG3, TRIA6 or QUAD9 as one element, with the rule on each piece. */
void element_tabulate_pieces(CellType type, const Rule *rule, Element *element);
