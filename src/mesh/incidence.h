/* Which of some cells touch each node, and what follows: neighbours and free sides. */
#pragma once

#include "mesh/mesh.h"

/* Zeroed, it can be cleared. Only vertices count: other nodes have no cells. */
typedef struct {
    const Mesh *mesh;
    Offset *start; /* [node_count + 1], into cells */
    Index *cells;
} Incidence;

MUST_CHECK Status incidence_build(Context *context, const Mesh *mesh, const IndexList *cells,
                                  Incidence *incidence);
void incidence_clear(Incidence *incidence);

#define AUTO_INCIDENCE __attribute__((cleanup(incidence_clear))) Incidence

/* A cell of the mesh or a side of one, by its nodes. */
typedef struct {
    CellType type;
    Index nodes[MAX_FACE_NODES];
} Face;

Face face_of_cell(const Mesh *mesh, Index cell);
Face face_of_side(const Mesh *mesh, Index cell, int side);

/* The places of a face's nodes when it is read from vertex `shift`, backwards if `reversed`. */
void face_turn(CellType type, int shift, bool reversed, uint8_t places[MAX_FACE_NODES]);

/* A cell that has a face as one of its sides. */
typedef struct {
    Index cell;
    bool outward; /* the face runs the same way as the side */
} Owner;

/* How many cells have a side with the vertices of a face. The first two are kept. */
int find_owners(const Incidence *incidence, const Face *face, Owner owners[2]);
