#include "io/cell_codes.h"

// clang-format off
static const uint8_t SAME[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};

/* A row serves a whole family: a poorer type uses its first entries. */
static const uint8_t GMSH_TETRA[] = {1, 2, 3, 4,  5, 6, 7, 8, 10, 9};
static const uint8_t GMSH_PYRAM[] = {1, 2, 3, 4, 5,  6, 9, 11, 7, 8, 10, 12, 13};
static const uint8_t GMSH_PENTA[] = {1, 2, 3, 4, 5, 6,  7, 10, 8, 9, 11, 12, 13, 15, 14,  16, 18, 17};
static const uint8_t GMSH_HEXA[] = {1, 2, 3, 4, 5, 6, 7, 8,
    9, 12, 14, 10, 11, 13, 15, 16, 17, 19, 20, 18,  21, 22, 24, 25, 23, 26, 27};

const CellCode GMSH_CELLS[CELL_TYPE_COUNT] = {
    [POI1] = {15, SAME},        [SEG2] = {1, SAME},           [SEG3] = {8, SAME},
    [TRIA3] = {2, SAME},        [TRIA6] = {9, SAME},          [TRIA7] = {0, SAME},
    [QUAD4] = {3, SAME},        [QUAD8] = {16, SAME},         [QUAD9] = {10, SAME},
    [TETRA4] = {4, GMSH_TETRA}, [TETRA10] = {11, GMSH_TETRA},
    [PYRAM5] = {7, GMSH_PYRAM}, [PYRAM13] = {19, GMSH_PYRAM},
    [PENTA6] = {6, GMSH_PENTA}, [PENTA15] = {18, GMSH_PENTA}, [PENTA18] = {13, GMSH_PENTA},
    [HEXA8] = {5, GMSH_HEXA},   [HEXA20] = {17, GMSH_HEXA},   [HEXA27] = {12, GMSH_HEXA},
};

static const uint8_t MED_TETRA[] = {1, 3, 2, 4,  7, 6, 5, 8, 10, 9};
static const uint8_t MED_PYRAM[] = {1, 4, 3, 2, 5,  9, 8, 7, 6, 10, 13, 12, 11};
static const uint8_t MED_PENTA[] = {1, 3, 2, 4, 6, 5,  9, 8, 7, 13, 15, 14, 12, 11, 10,  18, 17, 16};
static const uint8_t MED_HEXA[] = {1, 4, 3, 2, 5, 8, 7, 6,
    12, 11, 10, 9, 17, 20, 19, 18, 16, 15, 14, 13,  21, 25, 24, 23, 22, 26, 27};

const CellCode MED_CELLS[CELL_TYPE_COUNT] = {
    [POI1] = {1, SAME},          [SEG2] = {102, SAME},         [SEG3] = {103, SAME},
    [TRIA3] = {203, SAME},       [TRIA6] = {206, SAME},        [TRIA7] = {207, SAME},
    [QUAD4] = {204, SAME},       [QUAD8] = {208, SAME},        [QUAD9] = {209, SAME},
    [TETRA4] = {304, MED_TETRA}, [TETRA10] = {310, MED_TETRA},
    [PYRAM5] = {305, MED_PYRAM}, [PYRAM13] = {313, MED_PYRAM},
    [PENTA6] = {306, MED_PENTA}, [PENTA15] = {315, MED_PENTA}, [PENTA18] = {318, MED_PENTA},
    [HEXA8] = {308, MED_HEXA},   [HEXA20] = {320, MED_HEXA},   [HEXA27] = {327, MED_HEXA},
};

static const uint8_t VTK_HEXA[] = {1, 2, 3, 4, 5, 6, 7, 8,
    9, 10, 11, 12, 17, 18, 19, 20, 13, 14, 15, 16,  25, 23, 22, 24, 21, 26, 27};

/* VTK's wedge is turned like MED's: the normal of its first face points outwards. */
const CellCode VTK_CELLS[CELL_TYPE_COUNT] = {
    [POI1] = {1, SAME},         [SEG2] = {3, SAME},          [SEG3] = {21, SAME},
    [TRIA3] = {5, SAME},        [TRIA6] = {22, SAME},        [TRIA7] = {34, SAME},
    [QUAD4] = {9, SAME},        [QUAD8] = {23, SAME},        [QUAD9] = {28, SAME},
    [TETRA4] = {10, SAME},      [TETRA10] = {24, SAME},
    [PYRAM5] = {14, SAME},      [PYRAM13] = {27, SAME},
    [PENTA6] = {13, MED_PENTA}, [PENTA15] = {26, MED_PENTA}, [PENTA18] = {32, MED_PENTA},
    [HEXA8] = {12, VTK_HEXA},   [HEXA20] = {25, VTK_HEXA},   [HEXA27] = {29, VTK_HEXA},
};

/* IDEAS walks round each layer of a quadratic cell, through vertices and middles in turn. */
static const uint8_t IDEAS_SEG[] = {1, 3,  2};
static const uint8_t IDEAS_TRIA[] = {1, 3, 5,  2, 4, 6,  7};
static const uint8_t IDEAS_QUAD[] = {1, 3, 5, 7,  2, 4, 6, 8,  9};
static const uint8_t IDEAS_TETRA[] = {1, 3, 5, 10,  2, 4, 6, 7, 8, 9};
static const uint8_t IDEAS_PENTA[] = {1, 3, 5, 10, 12, 14,  2, 4, 6, 7, 8, 9, 11, 13, 15};
static const uint8_t IDEAS_HEXA[] = {1, 3, 5, 7, 13, 15, 17, 19,
    2, 4, 6, 8, 9, 10, 11, 12, 14, 16, 18, 20};

/* The graphic codes; TRIA7, QUAD9 and PYRAM5, which came later, take those of their neighbours. */
const CellCode IDEAS_CELLS[CELL_TYPE_COUNT] = {
    [POI1] = {30, SAME},   [SEG2] = {1, SAME},            [SEG3] = {35, IDEAS_SEG},
    [TRIA3] = {2, SAME},   [TRIA6] = {3, IDEAS_TRIA},     [TRIA7] = {4, IDEAS_TRIA},
    [QUAD4] = {5, SAME},   [QUAD8] = {6, IDEAS_QUAD},     [QUAD9] = {7, IDEAS_QUAD},
    [TETRA4] = {14, SAME}, [TETRA10] = {15, IDEAS_TETRA}, [PYRAM5] = {18, SAME},
    [PENTA6] = {16, SAME}, [PENTA15] = {17, IDEAS_PENTA},
    [HEXA8] = {19, SAME},  [HEXA20] = {20, IDEAS_HEXA},
};
// clang-format on

void cell_nodes_in_file(const CellCode *codes, CellType type, const Index *nodes, Index first,
                        Index *written)
{
    for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
        written[codes[type].order[i] - 1] = nodes[i] + first;
}
