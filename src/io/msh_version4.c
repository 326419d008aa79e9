/* The entities, nodes and elements of MSH 4.1, which come in blocks, one for each entity. */
#include <inttypes.h>

#include "io/msh.h"

typedef struct {
    int64_t dimension, entity;
    int64_t kind; /* whether nodes are parametric, or the type of elements */
    int64_t count;
} Block;

static Status read_count(Msh *msh, size_t least_bytes, const char *things, int64_t *count)
{
    TRY(msh_sizes(msh, 1, "a count", count));
    return scan_check_count(msh->scanner, *count, least_bytes, things);
}

/* The box of an entity that has no extent may be written as "inf" or 1e308. */
static Status skip_box(Msh *msh, int count)
{
    double box[6];
    if (msh->scanner->binary)
        return msh_reals(msh, count, "a bounding box", box);
    for (int i = 0; i < count; i++)
        scan_word(msh->scanner);
    return STATUS_OK;
}

static Status read_memberships(Msh *msh, int dimension)
{
    int64_t count, tag;
    TRY(read_count(msh, 2, "physical tags", &count));
    if (count > MAX_GROUPS_OF_ENTITY)
        return SCAN_ERROR(msh->scanner, "an entity can be in at most %d physical groups",
                          MAX_GROUPS_OF_ENTITY);
    for (int64_t i = 0; i < count; i++) {
        Index physical;
        TRY(msh_ints(msh, 1, "a physical tag", &tag));
        TRY(msh_physical(msh, dimension, tag, &physical));
        TRY(list_append(msh->scanner->context, &msh->memberships, physical));
    }
    return list_append(msh->scanner->context, &msh->entity_start, msh->memberships.count);
}

static Status read_entity(Msh *msh, int dimension)
{
    int64_t tag, bounds = 0;
    Index next = msh->entity_keys.count, index;
    TRY(msh_ints(msh, 1, "an entity's tag", &tag));
    TRY(tags_add(msh->scanner->context, &msh->entity_keys, msh_key(dimension, tag), &index));
    if (index != next)
        return SCAN_ERROR(msh->scanner, "entity %" PRId64 " of dimension %d is defined twice", tag,
                          dimension);
    TRY(skip_box(msh, dimension == 0 ? 3 : 6));
    TRY(read_memberships(msh, dimension));
    if (dimension > 0)
        TRY(read_count(msh, 2, "bounding entities", &bounds));
    for (int64_t i = 0; i < bounds; i++)
        TRY(msh_ints(msh, 1, "a bounding entity", &tag));
    return msh_end_record(msh);
}

Status msh4_read_entities(Msh *msh)
{
    if (msh->draft.mesh->cell_count > 0 || msh->entity_start.count > 0)
        return SCAN_ERROR(msh->scanner, "$Entities must come once, before $Elements");
    TRY(list_append(msh->scanner->context, &msh->entity_start, 0));
    int64_t count[4];
    msh_begin_values(msh);
    for (int dimension = 0; dimension <= 3; dimension++)
        TRY(read_count(msh, 8, "entities", &count[dimension]));
    for (int dimension = 0; dimension <= 3; dimension++)
        for (int64_t i = 0; i < count[dimension]; i++)
            TRY(read_entity(msh, dimension));
    return STATUS_OK;
}

static Status read_node_block(Msh *msh, const Block *block)
{
    if (block->kind != 0 && block->kind != 1)
        return SCAN_ERROR(msh->scanner, "a block of nodes is parametric (1) or not (0)");
    for (int64_t i = 0, number; i < block->count; i++) {
        TRY(msh_sizes(msh, 1, "a node number", &number));
        TRY(draft_number(&msh->draft, NODES, number));
    }
    Vec3 *position;
    TRY(mesh_add_nodes(msh->scanner->context, msh->draft.mesh, (Index)block->count, &position));
    for (int64_t i = 0; i < block->count; i++) {
        double x[6];
        TRY(msh_reals(msh, 3 + (int)(block->kind * block->dimension), "a coordinate", x));
        TRY(msh_end_record(msh));
        position[i] = (Vec3){x[0], x[1], x[2]};
        if ((i + 1) % PAUSE_EVERY == 0)
            TRY(msh_pause(msh));
    }
    return STATUS_OK;
}

static Status join_groups(Msh *msh, const Block *block, Index first)
{
    Index entity = tags_find(&msh->entity_keys, msh_key(block->dimension, block->entity));
    if (entity == NO_INDEX && msh->memberships.count > 0)
        return SCAN_ERROR(msh->scanner, "entity %" PRId64 " is missing from $Entities",
                          block->entity);
    if (entity == NO_INDEX)
        return STATUS_OK;
    for (Index k = msh->entity_start.items[entity]; k < msh->entity_start.items[entity + 1]; k++) {
        IndexList *cells = &msh->physicals[msh->memberships.items[k]].cells;
        if (block->count >= INT32_MAX - cells->count)
            return SCAN_ERROR(msh->scanner, "a group holds at most %d cells", INT32_MAX - 1);
        RESERVE(msh->scanner->context, cells->items, cells->capacity, cells->count + block->count);
        for (Index i = 0; i < block->count; i++)
            cells->items[cells->count + i] = first + i;
        cells->count += (Index)block->count;
    }
    return STATUS_OK;
}

static Status read_element_block(Msh *msh, const Block *block)
{
    CellType type;
    int given;
    Index first = msh->draft.mesh->cell_count, *nodes;
    TRY(msh_cell_type(msh, block->kind, &type, &given));
    TRY(scan_check_count(msh->scanner, block->count, 2 * (size_t)(1 + given), "elements"));
    TRY(mesh_add_cells(msh->scanner->context, msh->draft.mesh, type, (Index)block->count, &nodes));
    TRY(join_groups(msh, block, first));
    for (int64_t i = 0; i < block->count; i++, nodes += CELL_SHAPES[type].nodes) {
        int64_t record[1 + MAX_CELL_NODES];
        TRY(msh_sizes(msh, 1 + given, "an element or node number", record));
        TRY(msh_end_record(msh));
        TRY(draft_number(&msh->draft, CELLS, record[0]));
        TRY(draft_connect(&msh->draft, type, record + 1, nodes));
        if ((i + 1) % PAUSE_EVERY == 0)
            TRY(msh_pause(msh));
    }
    return STATUS_OK;
}

static Status read_blocks(Msh *msh, const char *things, Status (*read_block)(Msh *, const Block *))
{
    int64_t blocks, announced, found = 0, range[2];
    msh_begin_values(msh);
    TRY(read_count(msh, 8, "blocks", &blocks));
    TRY(read_count(msh, 4, things, &announced));
    TRY(msh_sizes(msh, 2, "a range of numbers", range));
    TRY(msh_end_record(msh));
    for (int64_t b = 0; b < blocks; b++) {
        int64_t header[3], count;
        TRY(msh_ints(msh, 3, "the header of a block", header));
        TRY(read_count(msh, 4, things, &count));
        TRY(msh_end_record(msh));
        if (header[0] < 0 || header[0] > 3)
            return SCAN_ERROR(msh->scanner, "an entity cannot have dimension %" PRId64, header[0]);
        TRY(read_block(msh, &(Block){header[0], header[1], header[2], count}));
        found += count;
    }
    if (found != announced)
        return SCAN_ERROR(msh->scanner,
                          "%" PRId64 " %s are announced, but %" PRId64
                          " are given; the file is damaged",
                          announced, things, found);
    return STATUS_OK;
}

Status msh4_read_nodes(Msh *msh)
{
    return read_blocks(msh, "nodes", read_node_block);
}

Status msh4_read_elements(Msh *msh)
{
    return read_blocks(msh, "elements", read_element_block);
}
