/* Builds a mesh from what the sandbox's child reads in a MED file, and trusts none of it. */
#include "io/med_mesh.h"
#include "io/readers.h"
#include "io/tags.h"
#include "io/text.h"

enum { ASTER_NAME_LENGTH = 8, ASTER_GROUP_LENGTH = 24 };

/* Each node and cell is in one family, and each family in some groups. */
typedef struct {
    med_int *of[2]; /* by Entity: the family number of each */
    Tags numbers;
    IndexList start; /* family f has the names from start[f] to start[f + 1] */
    char (*names)[MED_LNAME_SIZE];
    Offset capacity;
} StoredFamilies;

static void families_clear(StoredFamilies *families)
{
    free(families->of[NODES]);
    free(families->of[CELLS]);
    tags_clear(&families->numbers);
    list_clear(&families->start);
    free(families->names);
}

static Status receive_nodes(Channel *channel, Mesh *mesh, Index count, int dimension)
{
    Vec3 *position;
    TRY(mesh_add_nodes(channel->context, mesh, count, &position));
    for (Index node = 0; node < count; node++) {
        double x[3] = {0};
        TRY(channel_receive(channel, x, (size_t)dimension * sizeof *x));
        position[node] = (Vec3){x[0], x[1], x[2]};
    }
    return STATUS_OK;
}

static Status receive_cells(Channel *channel, Mesh *mesh, Index count, CellType type)
{
    Index *nodes;
    int size = CELL_SHAPES[type].nodes;
    TRY(mesh_add_cells(channel->context, mesh, type, count, &nodes));
    TRY(channel_receive(channel, nodes, (size_t)count * (size_t)size * sizeof *nodes));
    for (Index cell = 0; cell < count; cell++, nodes += size) {
        Index given[MAX_CELL_NODES];
        memcpy(given, nodes, (size_t)size * sizeof *nodes);
        for (int i = 0; i < size; i++)
            nodes[i] = GREATER(given[MED_CELLS[type].order[i] - 1], 0) - 1;
    }
    return STATUS_OK;
}

/* Names are cut as in Code_Aster, but for a number, which would become another one. */
static Status receive_names(Channel *channel, Mesh *mesh, Entity entity, Index first)
{
    for (Index index = first; index < mesh_count(mesh, entity); index++) {
        char stored[MED_SNAME_SIZE];
        Name name;
        TRY(channel_receive(channel, stored, sizeof stored));
        bool number = stored[ASTER_NAME_LENGTH] >= '0' && stored[ASTER_NAME_LENGTH] <= '9';
        text_decode_name(stored, number ? sizeof stored : ASTER_NAME_LENGTH, name.text, NAME_SIZE);
        if (name.text[0])
            TRY(mesh_set_name(channel->context, mesh, entity, index, name.text));
    }
    return STATUS_OK;
}

/* `detail` is the dimension of nodes, or the type of cells. */
static Status receive_block(Channel *channel, Mesh *mesh, Entity entity, int detail,
                            StoredFamilies *families)
{
    MedBlock block;
    Index first = mesh_count(mesh, entity);
    TRY(channel_receive(channel, &block, sizeof block));
    TRY(channel_check_count(channel, block.count, sizeof(med_int)));
    TRY(entity == NODES ? receive_nodes(channel, mesh, block.count, detail)
                        : receive_cells(channel, mesh, block.count, (CellType)detail));
    if (block.named)
        TRY(receive_names(channel, mesh, entity, first));
    RESIZE(channel->context, families->of[entity], mesh_count(mesh, entity));
    return channel_receive(channel, families->of[entity] + first,
                           (size_t)block.count * sizeof(med_int));
}

static Status receive_family(Channel *channel, StoredFamilies *families)
{
    MedFamily family;
    Index next = families->numbers.count, used = families->start.items[next], index;
    TRY(channel_receive(channel, &family, sizeof family));
    TRY(channel_check_count(channel, family.group_count, MED_LNAME_SIZE));
    if (family.group_count > MAX_GROUPS_OF_ENTITY)
        return BAD_INPUT(channel->context, "%s: a node or a cell can be in at most %d groups",
                         channel->path, MAX_GROUPS_OF_ENTITY);
    if (family.group_count == 0)
        return STATUS_OK;
    TRY(tags_add(channel->context, &families->numbers, family.number, &index));
    if (index != next || family.group_count > INT32_MAX - used)
        return channel_damaged(channel);
    RESERVE(channel->context, families->names, families->capacity, used + family.group_count);
    TRY(channel_receive(channel, families->names + used,
                        (size_t)family.group_count * MED_LNAME_SIZE));
    return list_append(channel->context, &families->start, used + family.group_count);
}

static Status make_groups(Context *context, Mesh *mesh, Entity entity,
                          const StoredFamilies *families)
{
    const Index *start = families->start.items;
    AUTO Group **groups = NULL; /* for each name, once it has a member */
    groups = memory_allocate(context, (size_t)start[families->numbers.count], sizeof(Group *));
    if (!groups)
        return STATUS_FAILED;
    for (Index index = 0; index < mesh_count(mesh, entity); index++) {
        Index family = tags_find(&families->numbers, families->of[entity][index]);
        if (family == NO_INDEX)
            continue;
        for (Index k = start[family]; k < start[family + 1]; k++) {
            if (!groups[k]) {
                char name[TEXT_GROWTH * MED_LNAME_SIZE + 1];
                text_decode_name(families->names[k], MED_LNAME_SIZE, name, sizeof name);
                if (!name[0])
                    continue;
                TRY(mesh_add_group(context, mesh, entity, name, &groups[k]));
            }
            TRY(list_append(context, &groups[k]->members, index));
        }
    }
    return alias_short_names(context, mesh, entity, ASTER_GROUP_LENGTH);
}

static Status receive_mesh(Channel *channel, void *data)
{
    MedRequest *request = data;
    MedHeader *header = &request->header;
    __attribute__((cleanup(families_clear))) StoredFamilies families = {0};
    TRY(channel_receive(channel, header, sizeof *header));
    if (header->dimension < 1 || header->dimension > 3)
        return channel_damaged(channel);
    TRY(receive_block(channel, request->mesh, NODES, header->dimension, &families));
    for (int type = 0; type < CELL_TYPE_COUNT; type++)
        TRY(receive_block(channel, request->mesh, CELLS, type, &families));
    TRY(list_append(channel->context, &families.start, 0));
    for (int i = 0; i < header->family_count; i++)
        TRY(receive_family(channel, &families));
    TRY(make_groups(channel->context, request->mesh, NODES, &families));
    return make_groups(channel->context, request->mesh, CELLS, &families);
}

Status med_read_mesh(Context *context, const char *path, const char *name, Mesh *mesh,
                     MeshFormat *format)
{
    MedRequest request = {.name = name, .mesh = mesh};
    TRY(med_load(context, &request.med));
    TRY(sandbox_run(context, path, med_send_mesh, receive_mesh, &request));
    const MedHeader *header = &request.header;
    snprintf(format->text, sizeof format->text, "MED %d.%d", header->version[0],
             header->version[1]);
    if (!name && header->mesh_count > 1) {
        Name first;
        text_decode_name(header->name, MED_NAME_SIZE, first.text, NAME_SIZE);
        note(context, NOTE_NOTICE,
             "%s holds %d meshes; \"%s\" is read, and NOM_MED chooses another", path,
             header->mesh_count, first.text);
    }
    return STATUS_OK;
}
