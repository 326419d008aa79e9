/* A mesh being read from a file that numbers its nodes and cells, as Gmsh and IDEAS do. */
#pragma once

#include "io/cell_codes.h"
#include "io/scanner.h"
#include "io/tags.h"

typedef struct {
    Scanner *scanner;
    Mesh *mesh;
    const CellCode *codes;
    Tags tags[2]; /* by Entity */
} Draft;

/* Gives its number to the next node or cell; refuses one that is taken. */
MUST_CHECK Status draft_number(Draft *draft, Entity entity, int64_t tag);

MUST_CHECK Status draft_add_node(Draft *draft, int64_t tag, Vec3 position);

/* The node or cell of that number; refuses an unknown one. */
MUST_CHECK Status draft_find(const Draft *draft, Entity entity, int64_t tag, Index *index);

/* A cell's nodes in our order, from their numbers in the file's. */
MUST_CHECK Status draft_connect(const Draft *draft, CellType type, const int64_t *tags,
                                Index *nodes);

MUST_CHECK Status draft_add_cell(Draft *draft, int64_t tag, CellType type, const Index *nodes);

/* Sorts the cells by their code, as Code_Aster does, and names nodes and cells after their numbers.
 * Nodes of no cell can be dropped only from a mesh that has no group of nodes. */
MUST_CHECK Status draft_finish(Draft *draft, bool drop_unused_nodes);

/* Frees all but the mesh. */
void draft_clear(Draft *draft);
