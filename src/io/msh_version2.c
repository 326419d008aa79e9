/* The nodes and elements of MSH 1 and 2, where each element carries its own tags. */
#include <inttypes.h>

#include "base/names.h"
#include "io/msh.h"

typedef struct {
    int64_t number, physical, elementary;
    CellType type;
    int given_nodes;
} Header;

static Status read_count(Msh *msh, const char *things, int64_t *count)
{
    TRY(scan_integer(msh->scanner, "a count", count));
    TRY(scan_end_record(msh->scanner));
    TRY(scan_check_count(msh->scanner, *count, 8, things));
    msh_begin_values(msh);
    return STATUS_OK;
}

Status msh2_read_nodes(Msh *msh)
{
    int64_t count, number;
    TRY(read_count(msh, "nodes", &count));
    for (int64_t i = 0; i < count; i++) {
        double x[3];
        TRY(msh_ints(msh, 1, "a node number", &number));
        TRY(msh_reals(msh, 3, "a coordinate", x));
        TRY(msh_end_record(msh));
        TRY(draft_add_node(&msh->draft, number, (Vec3){x[0], x[1], x[2]}));
    }
    return STATUS_OK;
}

static bool has_same_nodes(const Mesh *mesh, Index cell, CellType type, const Index *nodes)
{
    if (mesh->cell_type[cell] != type)
        return false;
    int count = CELL_SHAPES[type].nodes;
    for (int i = 0; i < count; i++) {
        int at = 0;
        while (at < count && mesh_cell_nodes(mesh, cell)[at] != nodes[i])
            at++;
        if (at == count)
            return false;
    }
    return true;
}

/* The cell of an element: a new one, unless the element repeats one of its entity. To keep both
 * would double the conductivity there. */
static Status find_or_add_cell(Msh *msh, const Header *header, const Index *nodes, Index *cell)
{
    Context *context = msh->scanner->context;
    uint64_t fingerprint = hash_mix(~(uint64_t)header->elementary);
    for (int i = 0; i < CELL_SHAPES[header->type].nodes; i++)
        fingerprint += hash_mix((uint64_t)nodes[i] + 1); /* a repeat may be turned over */
    Index known;
    TRY(tags_add(context, &msh->fingerprints, (int64_t)fingerprint, &known));
    if (known == msh->fingerprinted.count) {
        TRY(list_append(context, &msh->fingerprinted, msh->draft.mesh->cell_count));
    } else {
        *cell = msh->fingerprinted.items[known];
        if (has_same_nodes(msh->draft.mesh, *cell, header->type, nodes))
            return STATUS_OK;
    }
    *cell = msh->draft.mesh->cell_count;
    return draft_add_cell(&msh->draft, header->number, header->type, nodes);
}

static Status read_nodes_of(Msh *msh, const Header *header)
{
    int64_t tags[MAX_CELL_NODES];
    Index nodes[MAX_CELL_NODES], cell, physical;
    TRY(msh_ints(msh, header->given_nodes, "a node number", tags));
    TRY(msh_end_record(msh));
    TRY(draft_connect(&msh->draft, header->type, tags, nodes));
    TRY(find_or_add_cell(msh, header, nodes, &cell));
    if (cell % PAUSE_EVERY == 0)
        TRY(msh_pause(msh));
    if (header->physical == 0)
        return STATUS_OK;
    TRY(msh_physical(msh, CELL_SHAPES[header->type].dimension, header->physical, &physical));
    return list_append(msh->scanner->context, &msh->physicals[physical].cells, cell);
}

/* The physical group, the elementary entity, then partitions. */
static Status read_tags(Msh *msh, int64_t count, Header *header)
{
    TRY(scan_check_count(msh->scanner, count, 2, "tags"));
    int64_t partition;
    for (int64_t i = 0; i < count; i++)
        TRY(msh_ints(msh, 1, "a tag",
                     i == 0   ? &header->physical
                     : i == 1 ? &header->elementary
                              : &partition));
    return STATUS_OK;
}

static Status read_text_element(Msh *msh)
{
    Header header = {0};
    int64_t code, tag_count = 2, node_count;
    TRY(msh_ints(msh, 1, "an element number", &header.number));
    TRY(msh_ints(msh, 1, "an element type", &code));
    TRY(msh_cell_type(msh, code, &header.type, &header.given_nodes));
    if (msh->version == 2)
        TRY(msh_ints(msh, 1, "a number of tags", &tag_count));
    TRY(read_tags(msh, tag_count, &header));
    if (msh->version == 1) {
        TRY(msh_ints(msh, 1, "a number of nodes", &node_count));
        if (node_count != header.given_nodes)
            return SCAN_ERROR(msh->scanner, "a %s cannot have %" PRId64 " nodes",
                              CELL_SHAPES[header.type].name, node_count);
    }
    return read_nodes_of(msh, &header);
}

/* Elements of one type, after a header of that type, their count and their number of tags. */
static Status read_binary_run(Msh *msh, int64_t *left)
{
    Header header = {0};
    int64_t run[3];
    TRY(msh_ints(msh, 3, "a block of elements", run));
    TRY(msh_cell_type(msh, run[0], &header.type, &header.given_nodes));
    if (run[1] < 0 || run[1] > *left)
        return SCAN_ERROR(msh->scanner, "the elements outnumber their count; the file is damaged");
    for (int64_t i = 0; i < run[1]; i++) {
        TRY(msh_ints(msh, 1, "an element number", &header.number));
        TRY(read_tags(msh, run[2], &header));
        TRY(read_nodes_of(msh, &header));
    }
    *left -= run[1];
    return STATUS_OK;
}

Status msh2_read_elements(Msh *msh)
{
    int64_t left;
    TRY(read_count(msh, "elements", &left));
    while (msh->scanner->binary && left > 0)
        TRY(read_binary_run(msh, &left));
    for (; left > 0; left--)
        TRY(read_text_element(msh));
    return STATUS_OK;
}
