/* The types of cell and their topology. Node order is Code_Aster's: vertices, edges, centres. */
#pragma once

#include "base/types.h"

/* In the order of MED's type codes, which is the order of a MED mesh's cells. */
typedef enum {
    POI1,
    SEG2,
    SEG3,
    TRIA3,
    QUAD4,
    TRIA6,
    TRIA7,
    QUAD8,
    QUAD9,
    TETRA4,
    PYRAM5,
    PENTA6,
    HEXA8,
    TETRA10,
    PYRAM13,
    PENTA15,
    PENTA18,
    HEXA20,
    HEXA27,
    CELL_TYPE_COUNT,
} CellType;

enum { MAX_CELL_NODES = 27, MAX_FACE_NODES = 9 };

/* An edge of a surface cell, a face of a solid or an end of a segment. */
typedef struct {
    CellType type;
    uint8_t nodes[MAX_FACE_NODES]; /* places in the cell, in the side's own node order */
} CellSide;

typedef struct {
    const char *name;
    int dimension, nodes, vertices;
    CellType linear; /* the type that has only the vertices */
    int edge_count;
    const uint8_t (
        *edges)[2]; /* in a quadratic cell, node `vertices + e` is the middle of edge e */
    int side_count;
} CellShape;

extern const CellShape CELL_SHAPES[CELL_TYPE_COUNT];

/* CELL_TYPE_COUNT for an unknown name. */
CellType cell_type_named(const char *name);

/* A side's normal points out of a cell of positive Jacobian: (t_y, -t_x) for an edge of tangent t,
 * the right-hand rule for a face. */
CellSide cell_side(CellType type, int side);

/* The vertices whose mean is a node's place on a straight cell; returns how many (1 to 8). */
int cell_node_vertices(CellType type, int node, uint8_t vertices[8]);
