/* How each file format numbers the types of cell and orders their nodes. */
#pragma once

#include "mesh/cell.h"

typedef struct {
    int code;             /* 0 if the format lacks the type */
    const uint8_t *order; /* our node i is the file's node order[i], counted from 1 */
} CellCode;

extern const CellCode GMSH_CELLS[CELL_TYPE_COUNT];
extern const CellCode MED_CELLS[CELL_TYPE_COUNT];
extern const CellCode VTK_CELLS[CELL_TYPE_COUNT];
extern const CellCode IDEAS_CELLS[CELL_TYPE_COUNT];

/* A cell's nodes in the order of a file, counted from `first`. */
void cell_nodes_in_file(const CellCode *codes, CellType type, const Index *nodes, Index first,
                        Index *written);
