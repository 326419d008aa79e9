#include "io/draft.h"

#include <inttypes.h>

static const char *const NOUN[] = {[NODES] = "node", [CELLS] = "element"};

Status draft_number(Draft *draft, Entity entity, int64_t tag)
{
    Index next = draft->tags[entity].count, index;
    if (tag < 0)
        return SCAN_ERROR(draft->scanner, "%s number %" PRId64 " is negative", NOUN[entity], tag);
    TRY(tags_add(draft->scanner->context, &draft->tags[entity], tag, &index));
    if (index != next)
        return SCAN_ERROR(draft->scanner, "%s %" PRId64 " is defined twice; renumber the mesh",
                          NOUN[entity], tag);
    return STATUS_OK;
}

Status draft_add_node(Draft *draft, int64_t tag, Vec3 position)
{
    Vec3 *place;
    TRY(draft_number(draft, NODES, tag));
    TRY(mesh_add_nodes(draft->scanner->context, draft->mesh, 1, &place));
    *place = position;
    return STATUS_OK;
}

static Status unknown(const Draft *draft, Entity entity, int64_t tag)
{
    return SCAN_ERROR(draft->scanner, "%s %" PRId64 " is used, but is not defined before",
                      NOUN[entity], tag);
}

Status draft_find(const Draft *draft, Entity entity, int64_t tag, Index *index)
{
    *index = tags_find(&draft->tags[entity], tag);
    return *index == NO_INDEX ? unknown(draft, entity, tag) : STATUS_OK;
}

Status draft_connect(const Draft *draft, CellType type, const int64_t *tags, Index *nodes)
{
    const Tags known = draft->tags[NODES]; /* a copy stays in registers */
    const uint8_t *order = draft->codes[type].order;
    for (int i = 0, count = CELL_SHAPES[type].nodes; i < count; i++) {
        int64_t tag = tags[order[i] - 1];
        nodes[i] = tags_find(&known, tag);
        if (nodes[i] == NO_INDEX)
            return unknown(draft, NODES, tag);
    }
    return STATUS_OK;
}

Status draft_add_cell(Draft *draft, int64_t tag, CellType type, const Index *nodes)
{
    Index *place;
    TRY(draft_number(draft, CELLS, tag));
    TRY(mesh_add_cells(draft->scanner->context, draft->mesh, type, 1, &place));
    memcpy(place, nodes, (size_t)CELL_SHAPES[type].nodes * sizeof *nodes);
    return STATUS_OK;
}

/* Entity i is the file's entity former[i], or its entity i if `former` is null. */
static Status name_entities(const Draft *draft, Entity entity, const Index *former)
{
    const Tags *tags = &draft->tags[entity];
    if (!former && !tags->tag && tags->first == 1)
        return STATUS_OK;
    for (Index i = 0; i < mesh_count(draft->mesh, entity); i++) {
        int64_t tag = tags_at(tags, former ? former[i] : i);
        TRY(mesh_set_numbers(draft->scanner->context, draft->mesh, entity, i, 1, &tag));
    }
    return STATUS_OK;
}

static Status finish_nodes(Draft *draft, bool drop_unused)
{
    Mesh *mesh = draft->mesh;
    if (!drop_unused)
        return name_entities(draft, NODES, NULL);
    AUTO bool *used = NULL;
    ALLOC(draft->scanner->context, used, mesh->node_count);
    Offset size = mesh->cell_start[mesh->cell_count];
    for (Offset k = 0; k < size; k++)
        used[mesh->cell_nodes[k]] = true;
    if (!memchr(used, false, (size_t)mesh->node_count))
        return name_entities(draft, NODES, NULL);

    AUTO Index *former = NULL;
    AUTO Index *moved = NULL;
    ALLOC(draft->scanner->context, former, mesh->node_count);
    ALLOC(draft->scanner->context, moved, mesh->node_count);
    Index kept = 0;
    for (Index node = 0; node < mesh->node_count; node++) {
        former[kept] = node;
        moved[node] = kept;
        mesh->position[kept] = mesh->position[node];
        kept += used[node];
    }
    mesh->node_count = kept;
    for (Offset k = 0; k < size; k++)
        mesh->cell_nodes[k] = moved[mesh->cell_nodes[k]];
    return name_entities(draft, NODES, former);
}

static bool cells_are_sorted(const Draft *draft)
{
    const uint8_t *type = draft->mesh->cell_type;
    for (Index cell = 1; cell < draft->mesh->cell_count; cell++)
        if (draft->codes[type[cell]].code < draft->codes[type[cell - 1]].code)
            return false;
    return true;
}

/* A stable counting sort: the new place of each cell, and the cell at each place. */
static void sort_cells(const Draft *draft, Index *moved, Index *former)
{
    const Mesh *mesh = draft->mesh;
    Index count[CELL_TYPE_COUNT] = {0}, next[CELL_TYPE_COUNT] = {0};
    for (Index cell = 0; cell < mesh->cell_count; cell++)
        count[mesh->cell_type[cell]]++;
    for (int a = 0; a < CELL_TYPE_COUNT; a++)
        for (int b = 0; b < CELL_TYPE_COUNT; b++)
            next[a] += draft->codes[b].code < draft->codes[a].code ? count[b] : 0;
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        moved[cell] = next[mesh->cell_type[cell]]++;
        former[moved[cell]] = cell;
    }
}

static Status move_cells(Context *context, Mesh *mesh, const Index *former)
{
    OWNED(Mesh) old = NULL;
    TRY(mesh_create(context, &old));
    Offset *no_cells = old->cell_start;
    old->cell_type = TAKE(mesh->cell_type);
    old->cell_nodes = TAKE(mesh->cell_nodes);
    old->cell_start = mesh->cell_start;
    old->cell_count = mesh->cell_count;
    mesh->cell_start = no_cells;
    mesh->cell_capacity = mesh->cell_node_capacity = mesh->cell_count = 0;
    for (Index cell = 0; cell < old->cell_count; cell++) {
        Index *nodes;
        CellType type = old->cell_type[former[cell]];
        TRY(mesh_add_cells(context, mesh, type, 1, &nodes));
        memcpy(nodes, mesh_cell_nodes(old, former[cell]),
               (size_t)CELL_SHAPES[type].nodes * sizeof *nodes);
    }
    return STATUS_OK;
}

static Status finish_cells(Draft *draft)
{
    if (cells_are_sorted(draft))
        return name_entities(draft, CELLS, NULL);
    Context *context = draft->scanner->context;
    Mesh *mesh = draft->mesh;
    AUTO Index *former = NULL;
    AUTO Index *moved = NULL;
    ALLOC(context, former, mesh->cell_count);
    ALLOC(context, moved, mesh->cell_count);
    sort_cells(draft, moved, former);
    TRY(move_cells(context, mesh, former));
    for (int g = 0; g < mesh_group_count(mesh, CELLS); g++) {
        IndexList *members = &mesh_group_at(mesh, CELLS, g)->members;
        for (Index i = 0; i < members->count; i++)
            members->items[i] = moved[members->items[i]];
    }
    return name_entities(draft, CELLS, former);
}

Status draft_finish(Draft *draft, bool drop_unused_nodes)
{
    TRY(finish_nodes(draft, drop_unused_nodes));
    return finish_cells(draft);
}

void draft_clear(Draft *draft)
{
    tags_clear(&draft->tags[NODES]);
    tags_clear(&draft->tags[CELLS]);
}
