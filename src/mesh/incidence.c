#include "mesh/incidence.h"

Status incidence_build(Context *context, const Mesh *mesh, const IndexList *cells,
                       Incidence *incidence)
{
    incidence->mesh = mesh;
    ALLOC(context, incidence->start, (Offset)mesh->node_count + 1);
    Offset *start = incidence->start;
    for (Index i = 0; i < cells->count; i++)
        for (int k = 0; k < mesh_cell_shape(mesh, cells->items[i])->vertices; k++)
            start[mesh_cell_nodes(mesh, cells->items[i])[k]]++;
    for (Index node = 0; node < mesh->node_count; node++)
        start[node + 1] += start[node];
    /* Each entry is now the end of its row; filling backwards leaves it at the beginning. */
    ALLOC(context, incidence->cells, start[mesh->node_count]);
    for (Index i = cells->count - 1; i >= 0; i--)
        for (int k = 0; k < mesh_cell_shape(mesh, cells->items[i])->vertices; k++)
            incidence->cells[--start[mesh_cell_nodes(mesh, cells->items[i])[k]]] = cells->items[i];
    return STATUS_OK;
}

void incidence_clear(Incidence *incidence)
{
    free(incidence->start);
    free(incidence->cells);
    *incidence = (Incidence){0};
}

Face face_of_cell(const Mesh *mesh, Index cell)
{
    Face face = {.type = mesh->cell_type[cell]};
    for (int i = 0; i < CELL_SHAPES[face.type].nodes; i++)
        face.nodes[i] = mesh_cell_nodes(mesh, cell)[i];
    return face;
}

Face face_of_side(const Mesh *mesh, Index cell, int side)
{
    CellSide places = cell_side(mesh->cell_type[cell], side);
    Face face = {.type = places.type};
    for (int i = 0; i < CELL_SHAPES[face.type].nodes; i++)
        face.nodes[i] = mesh_cell_nodes(mesh, cell)[places.nodes[i]];
    return face;
}

void face_turn(CellType type, int shift, bool reversed, uint8_t places[MAX_FACE_NODES])
{
    const CellShape *shape = &CELL_SHAPES[type];
    int n = shape->vertices;
    for (int i = 0; i < MAX_FACE_NODES; i++)
        places[i] = (uint8_t)(i < n ? (shift + (reversed ? n - i : i)) % n : i);
    for (int i = 0; shape->dimension == 2 && shape->nodes > n && i < n; i++)
        places[n + i] = (uint8_t)(n + places[reversed ? (i + 1) % n : i]);
}

static int place_of(const Index *nodes, int count, Index node)
{
    int place = 0;
    while (place < count && nodes[place] != node)
        place++;
    return place;
}

static bool has_vertices(const Index *nodes, int count, const Face *face)
{
    for (int i = 0; i < CELL_SHAPES[face->type].vertices; i++)
        if (place_of(nodes, count, face->nodes[i]) == count)
            return false;
    return true;
}

/* Whether a cell has the face as a side and, if so, which way round. */
static bool owns(const Mesh *mesh, Index cell, const Face *face, bool *outward)
{
    const CellShape *shape = mesh_cell_shape(mesh, cell);
    int count = CELL_SHAPES[face->type].vertices;
    if (!has_vertices(mesh_cell_nodes(mesh, cell), shape->vertices, face))
        return false;
    for (int s = 0; s < shape->side_count; s++) {
        Face side = face_of_side(mesh, cell, s);
        if (CELL_SHAPES[side.type].vertices != count || !has_vertices(side.nodes, count, face))
            continue;
        int first = place_of(side.nodes, count, face->nodes[0]);
        *outward = count == 1   ? s == 1
                   : count == 2 ? first == 0
                                : side.nodes[(first + 1) % count] == face->nodes[1];
        return true;
    }
    return false;
}

int find_owners(const Incidence *incidence, const Face *face, Owner owners[2])
{
    int count = 0;
    Index first = face->nodes[0], previous = NO_INDEX;
    for (Offset k = incidence->start[first]; k < incidence->start[first + 1]; k++) {
        Owner owner = {.cell = incidence->cells[k]};
        /* A collapsed cell is listed once for each of its vertices that lie at the node. */
        if (owner.cell != previous && owns(incidence->mesh, owner.cell, face, &owner.outward)) {
            if (count < 2)
                owners[count] = owner;
            count++;
        }
        previous = owner.cell;
    }
    return count;
}
