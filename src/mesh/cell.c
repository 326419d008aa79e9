#include "mesh/cell.h"

#include <string.h>

static const uint8_t SEG_EDGES[][2] = {{0, 1}};
static const uint8_t TRIA_EDGES[][2] = {{0, 1}, {1, 2}, {2, 0}};
static const uint8_t QUAD_EDGES[][2] = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
static const uint8_t TETRA_EDGES[][2] = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};
static const uint8_t PYRAM_EDGES[][2] = {{0, 1}, {1, 2}, {2, 3}, {3, 0},
                                         {0, 4}, {1, 4}, {2, 4}, {3, 4}};
static const uint8_t PENTA_EDGES[][2] = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 4},
                                         {2, 5}, {3, 4}, {4, 5}, {5, 3}};
static const uint8_t HEXA_EDGES[][2] = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 5},
                                        {2, 6}, {3, 7}, {4, 5}, {5, 6}, {6, 7}, {7, 4}};

const CellShape CELL_SHAPES[CELL_TYPE_COUNT] = {
    [POI1] = {"POI1", 0, 1, 1, POI1, 0, NULL, 0},
    [SEG2] = {"SEG2", 1, 2, 2, SEG2, 1, SEG_EDGES, 2},
    [SEG3] = {"SEG3", 1, 3, 2, SEG2, 1, SEG_EDGES, 2},
    [TRIA3] = {"TRIA3", 2, 3, 3, TRIA3, 3, TRIA_EDGES, 3},
    [TRIA6] = {"TRIA6", 2, 6, 3, TRIA3, 3, TRIA_EDGES, 3},
    [TRIA7] = {"TRIA7", 2, 7, 3, TRIA3, 3, TRIA_EDGES, 3},
    [QUAD4] = {"QUAD4", 2, 4, 4, QUAD4, 4, QUAD_EDGES, 4},
    [QUAD8] = {"QUAD8", 2, 8, 4, QUAD4, 4, QUAD_EDGES, 4},
    [QUAD9] = {"QUAD9", 2, 9, 4, QUAD4, 4, QUAD_EDGES, 4},
    [TETRA4] = {"TETRA4", 3, 4, 4, TETRA4, 6, TETRA_EDGES, 4},
    [TETRA10] = {"TETRA10", 3, 10, 4, TETRA4, 6, TETRA_EDGES, 4},
    [PYRAM5] = {"PYRAM5", 3, 5, 5, PYRAM5, 8, PYRAM_EDGES, 5},
    [PYRAM13] = {"PYRAM13", 3, 13, 5, PYRAM5, 8, PYRAM_EDGES, 5},
    [PENTA6] = {"PENTA6", 3, 6, 6, PENTA6, 9, PENTA_EDGES, 5},
    [PENTA15] = {"PENTA15", 3, 15, 6, PENTA6, 9, PENTA_EDGES, 5},
    [PENTA18] = {"PENTA18", 3, 18, 6, PENTA6, 9, PENTA_EDGES, 5},
    [HEXA8] = {"HEXA8", 3, 8, 8, HEXA8, 12, HEXA_EDGES, 6},
    [HEXA20] = {"HEXA20", 3, 20, 8, HEXA8, 12, HEXA_EDGES, 6},
    [HEXA27] = {"HEXA27", 3, 27, 8, HEXA8, 12, HEXA_EDGES, 6},
};

/* The faces of the richest type of each family; a poorer type keeps the first nodes of each.
 * Quadrangles come first, in the order of their centre nodes. */
static const CellSide TETRA_FACES[] = {
    {TRIA6, {0, 2, 1, 6, 5, 4}},
    {TRIA6, {0, 1, 3, 4, 8, 7}},
    {TRIA6, {1, 2, 3, 5, 9, 8}},
    {TRIA6, {2, 0, 3, 6, 7, 9}},
};
static const CellSide PYRAM_FACES[] = {
    {QUAD8, {0, 3, 2, 1, 8, 7, 6, 5}}, {TRIA6, {0, 1, 4, 5, 10, 9}}, {TRIA6, {1, 2, 4, 6, 11, 10}},
    {TRIA6, {2, 3, 4, 7, 12, 11}},     {TRIA6, {3, 0, 4, 8, 9, 12}},
};
static const CellSide PENTA_FACES[] = {
    {QUAD9, {0, 1, 4, 3, 6, 10, 12, 9, 15}}, {QUAD9, {1, 2, 5, 4, 7, 11, 13, 10, 16}},
    {QUAD9, {2, 0, 3, 5, 8, 9, 14, 11, 17}}, {TRIA6, {0, 2, 1, 8, 7, 6}},
    {TRIA6, {3, 4, 5, 12, 13, 14}},
};
static const CellSide HEXA_FACES[] = {
    {QUAD9, {0, 3, 2, 1, 11, 10, 9, 8, 20}},   {QUAD9, {0, 1, 5, 4, 8, 13, 16, 12, 21}},
    {QUAD9, {1, 2, 6, 5, 9, 14, 17, 13, 22}},  {QUAD9, {2, 3, 7, 6, 10, 15, 18, 14, 23}},
    {QUAD9, {3, 0, 4, 7, 11, 12, 19, 15, 24}}, {QUAD9, {4, 5, 6, 7, 16, 17, 18, 19, 25}},
};
static const CellSide *const FACES[CELL_TYPE_COUNT] = {
    [TETRA4] = TETRA_FACES, [PYRAM5] = PYRAM_FACES, [PENTA6] = PENTA_FACES, [HEXA8] = HEXA_FACES};

CellType cell_type_named(const char *name)
{
    CellType type = 0;
    while (type < CELL_TYPE_COUNT && strcmp(CELL_SHAPES[type].name, name) != 0)
        type++;
    return type;
}

CellSide cell_side(CellType type, int side)
{
    const CellShape *shape = &CELL_SHAPES[type];
    bool linear = type == shape->linear;
    if (shape->dimension == 1)
        return (CellSide){POI1, {(uint8_t)side}};
    if (shape->dimension == 2) {
        const uint8_t *ends = shape->edges[side];
        return (CellSide){linear ? SEG2 : SEG3,
                          {ends[0], ends[1], (uint8_t)(shape->vertices + side)}};
    }
    CellSide face = FACES[shape->linear][side];
    if (linear)
        face.type = CELL_SHAPES[face.type].linear;
    else if (face.type == QUAD9 && face.nodes[8] >= shape->nodes)
        face.type = QUAD8;
    return face;
}

int cell_node_vertices(CellType type, int node, uint8_t vertices[8])
{
    const CellShape *shape = &CELL_SHAPES[type];
    int edge = node - shape->vertices, face = edge - shape->edge_count;
    if (edge < 0) {
        vertices[0] = (uint8_t)node;
        return 1;
    }
    if (face < 0) {
        memcpy(vertices, shape->edges[edge], 2);
        return 2;
    }
    if (shape->dimension == 3 && face < shape->side_count) {
        memcpy(vertices, FACES[shape->linear][face].nodes, 4);
        return 4;
    }
    for (int i = 0; i < shape->vertices; i++)
        vertices[i] = (uint8_t)i;
    return shape->vertices;
}
