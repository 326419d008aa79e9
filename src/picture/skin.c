/* Sorting every side of a large mesh would take more memory than the mesh. So each side first
 * toggles a hash at its lowest vertex: inner sides come in pairs and cancel, and only the sides at
 * vertices where something is left need to be sorted. */
#include "picture/skin.h"

enum { MAX_SIDES = 6 };

typedef struct {
    uint64_t hash; /* of the set of its vertices */
    Index lowest;
    Index cell;
    int side;
} Side;

typedef struct {
    const Mesh *mesh;
    CellSide of_type[CELL_TYPE_COUNT][MAX_SIDES];
    uint64_t *toggled; /* [node_count] */
    Side *kept;
    Offset count, capacity;
} Search;

static uint64_t scramble(Index node)
{
    uint64_t bits = ((uint64_t)node + 1) * UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 32) * UINT64_C(0xd6e8feb86659fd93);
    return bits ^ bits >> 32;
}

static Side describe(const Search *search, Index cell, int number)
{
    const CellSide *local = &search->of_type[search->mesh->cell_type[cell]][number];
    const Index *nodes = mesh_cell_nodes(search->mesh, cell);
    Side side = {.lowest = INT32_MAX, .cell = cell, .side = number};
    for (int v = 0; v < CELL_SHAPES[local->type].vertices; v++) {
        side.hash += scramble(nodes[local->nodes[v]]);
        side.lowest = LESSER(side.lowest, nodes[local->nodes[v]]);
    }
    return side;
}

static Status keep_candidates(Context *context, Search *search, const IndexList *cells)
{
    for (int pass = 0; pass < 2; pass++) {
        for (Index i = 0; i < cells->count; i++) {
            for (int s = 0; s < mesh_cell_shape(search->mesh, cells->items[i])->side_count; s++) {
                Side side = describe(search, cells->items[i], s);
                if (pass == 0) {
                    search->toggled[side.lowest] ^= side.hash;
                } else if (search->toggled[side.lowest] != 0) {
                    RESERVE(context, search->kept, search->capacity, search->count + 1);
                    search->kept[search->count++] = side;
                }
            }
        }
        TRY(check_interrupt(context));
    }
    return STATUS_OK;
}

static int compare_sides(const void *first, const void *second)
{
    const Side *a = first, *b = second;
    if (a->lowest != b->lowest)
        return a->lowest < b->lowest ? -1 : 1;
    return (a->hash > b->hash) - (a->hash < b->hash);
}

static void clear_search(Search *search)
{
    free(search->toggled);
    free(search->kept);
}

Status skin_visit(Context *context, const Mesh *mesh, const IndexList *cells, SideVisitor *visit,
                  void *user)
{
    __attribute__((cleanup(clear_search))) Search search = {.mesh = mesh};
    for (CellType type = 0; type < CELL_TYPE_COUNT; type++)
        for (int s = 0; s < CELL_SHAPES[type].side_count; s++)
            search.of_type[type][s] = cell_side(type, s);
    ALLOC(context, search.toggled, mesh->node_count);
    TRY(keep_candidates(context, &search, cells));
    if (search.count > 0)
        qsort(search.kept, search.count, sizeof(Side), compare_sides);
    for (Offset i = 0; i < search.count; i++) {
        const Side *side = &search.kept[i];
        if (i + 1 < search.count && compare_sides(side, side + 1) == 0)
            i++;
        else
            TRY(visit(context, user, side->cell, side->side));
    }
    return STATUS_OK;
}
