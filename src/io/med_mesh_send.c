/* Asks the MED library for a mesh, in the child of a sandbox. */
#include "io/med_mesh.h"
#include "io/text.h"

typedef struct {
    const Med *med;
    Channel *channel;
    med_idt file;
    MedHeader header;
    med_int step, iteration;
    int types_sent;
} Source;

static med_int count_of(const Source *source, med_entity_type entity, med_geometry_type geometry,
                        med_data_type data)
{
    med_bool changed, moved;
    return source->med->MEDmeshnEntity(
        source->file, source->header.name, source->step, source->iteration, entity, geometry, data,
        entity == MED_NODE ? MED_NO_CMODE : MED_NODAL, &changed, &moved);
}

/* Describes the file's mesh of that rank in the header; `usable` is false for a grid. */
static Status describe_mesh(Source *source, int rank, bool *usable)
{
    const Med *med = source->med;
    MedHeader *header = &source->header;
    med_int axes = med->MEDmeshnAxis(source->file, rank), dimension, steps;
    if (axes < 1 || axes > 3)
        return channel_damaged(source->channel);
    char comment[MED_COMMENT_SIZE + 1], time_unit[MED_SNAME_SIZE + 1];
    char axis_names[3 * MED_SNAME_SIZE + 1], axis_units[3 * MED_SNAME_SIZE + 1];
    med_mesh_type type;
    med_sorting_type sorting;
    med_axis_type frame;
    MED_READ(source->channel, med->MEDmeshInfo(source->file, rank, header->name, &header->dimension,
                                               &dimension, &type, comment, time_unit, &sorting,
                                               &steps, &frame, axis_names, axis_units));
    *usable = type == MED_UNSTRUCTURED_MESH && frame != MED_CYLINDRICAL && frame != MED_SPHERICAL;
    return STATUS_OK;
}

static Status choose_mesh(Source *source, const char *wanted)
{
    Channel *channel = source->channel;
    char known[MESSAGE_SIZE / 2] = "";
    source->header.mesh_count = source->med->MEDnMesh(source->file);
    if (source->header.mesh_count <= 0)
        return BAD_INPUT(channel->context, "%s holds no mesh", channel->path);
    for (int rank = 1; rank <= source->header.mesh_count; rank++) {
        bool usable = false;
        char name[TEXT_GROWTH * MED_NAME_SIZE + 1];
        TRY(describe_mesh(source, rank, &usable));
        text_decode_name(source->header.name, MED_NAME_SIZE, name, sizeof name);
        if (!wanted || strcmp(name, wanted) == 0)
            return usable ? STATUS_OK
                          : BAD_INPUT(channel->context,
                                      "%s: mesh \"%s\" is a grid or is not in Cartesian "
                                      "coordinates; export it as an unstructured mesh",
                                      channel->path, name);
        size_t used = strlen(known);
        snprintf(known + used, sizeof known - used, "%s\"%s\"", used ? ", " : "", name);
    }
    return BAD_INPUT(channel->context, "no mesh \"%s\" in %s, which holds %s", wanted,
                     channel->path, known);
}

static Status refuse_other_cells(const Source *source)
{
    static const struct {
        med_geometry_type geometry;
        const char *name;
    } OTHERS[] = {{MED_SEG4, "cubic segments"},
                  {MED_OCTA12, "hexagonal prisms"},
                  {MED_POLYGON, "polygons"},
                  {MED_POLYGON2, "polygons"},
                  {MED_POLYHEDRON, "polyhedra"}};
    for (int i = 0; i < COUNT_OF(OTHERS); i++)
        if (count_of(source, MED_CELL, OTHERS[i].geometry, MED_CONNECTIVITY) > 0)
            return BAD_INPUT(source->channel->context,
                             "%s holds %s, which carry no element; split them or mesh again",
                             source->channel->path, OTHERS[i].name);
    return STATUS_OK;
}

/* `size` is that of the coordinates of a node, or of the nodes of a cell. */
static Status send_block(Source *source, med_entity_type entity, med_geometry_type geometry,
                         size_t size)
{
    const Med *med = source->med;
    Channel *channel = source->channel;
    MedBlock block = {
        count_of(source, entity, geometry, entity == MED_NODE ? MED_COORDINATE : MED_CONNECTIVITY),
        0};
    TRY(channel_check_count(channel, block.count, size));
    med_int names = block.count ? count_of(source, entity, geometry, MED_NAME) : 0;
    med_int families = block.count ? count_of(source, entity, geometry, MED_FAMILY_NUMBER) : 0;
    /* Tables are stored by columns, so a false count would scramble them unnoticed. */
    if ((names && names != block.count) || (families && families != block.count))
        return channel_damaged(channel);
    block.named = names > 0;
    channel_send(channel, &block, sizeof block);
    size_t count = (size_t)block.count;
    if (count == 0)
        return STATUS_OK;
    source->types_sent += entity == MED_CELL;

    AUTO char *buffer = NULL;
    ALLOC(channel->context, buffer, count * GREATER(size, MED_SNAME_SIZE) + 1);
#define IN_MESH source->file, source->header.name, source->step, source->iteration
    MED_READ(channel,
             entity == MED_NODE
                 ? med->MEDmeshNodeCoordinateRd(IN_MESH, MED_FULL_INTERLACE, (void *)buffer)
                 : med->MEDmeshElementConnectivityRd(IN_MESH, entity, geometry, MED_NODAL,
                                                     MED_FULL_INTERLACE, (void *)buffer));
    channel_send(channel, buffer, count * size);
    if (block.named) {
        memset(buffer, 0, count * MED_SNAME_SIZE);
        MED_READ(channel, med->MEDmeshEntityNameRd(IN_MESH, entity, geometry, buffer));
        channel_send(channel, buffer, count * MED_SNAME_SIZE);
    }
    memset(buffer, 0, count * sizeof(med_int));
    if (families)
        MED_READ(channel,
                 med->MEDmeshEntityFamilyNumberRd(IN_MESH, entity, geometry, (void *)buffer));
#undef IN_MESH
    channel_send(channel, buffer, count * sizeof(med_int));
    return STATUS_OK;
}

/* A family of MED 2.3 has attributes too, which are of no use. */
static Status read_old_family(const Source *source, int rank, char *name, med_int *number,
                              char *groups)
{
    Channel *channel = source->channel;
    med_int count = source->med->MEDnFamily23Attribute(source->file, source->header.name, rank);
    TRY(channel_check_count(channel, count, MED_COMMENT_SIZE));
    AUTO med_int *values = NULL;
    AUTO char *comments = NULL;
    ALLOC(channel->context, values, 2 * (size_t)count);
    ALLOC(channel->context, comments, (size_t)count * MED_COMMENT_SIZE + 1);
    MED_READ(channel,
             source->med->MEDfamily23Info(source->file, source->header.name, rank, name, values,
                                          values + count, comments, number, groups));
    return STATUS_OK;
}

static Status send_family(const Source *source, int rank)
{
    Channel *channel = source->channel;
    MedFamily family = {0, source->med->MEDnFamilyGroup(source->file, source->header.name, rank)};
    TRY(channel_check_count(channel, family.group_count, MED_LNAME_SIZE));
    size_t size = (size_t)family.group_count * MED_LNAME_SIZE;
    char name[MED_NAME_SIZE + 1];
    AUTO char *groups = NULL;
    ALLOC(channel->context, groups, size + 1);
    if (source->header.version[0] < 3)
        TRY(read_old_family(source, rank, name, &family.number, groups));
    else
        MED_READ(channel, source->med->MEDfamilyInfo(source->file, source->header.name, rank, name,
                                                     &family.number, groups));
    channel_send(channel, &family, sizeof family);
    channel_send(channel, groups, size);
    return STATUS_OK;
}

Status med_send_mesh(Channel *channel, void *data)
{
    const MedRequest *request = data;
    Source source = {.med = &request->med, .channel = channel};
    MedHeader *header = &source.header;
    med_float time;
    TRY(med_open_input(source.med, channel, &source.file, header->version));
    TRY(choose_mesh(&source, request->name));
    MED_READ(channel, source.med->MEDmeshComputationStepInfo(
                          source.file, header->name, 1, &source.step, &source.iteration, &time));
    TRY(refuse_other_cells(&source));
    header->family_count = source.med->MEDnFamily(source.file, header->name);
    channel_send(channel, header, sizeof *header);
    TRY(send_block(&source, MED_NODE, MED_NONE, (size_t)header->dimension * sizeof(double)));
    for (int type = 0; type < CELL_TYPE_COUNT; type++)
        TRY(send_block(&source, MED_CELL, MED_CELLS[type].code,
                       (size_t)CELL_SHAPES[type].nodes * sizeof(med_int)));
    /* The library takes a block of cells that it cannot open for one that is not there. */
    if (header->family_count < 0 ||
        (header->version[0] >= 3 &&
         count_of(&source, MED_CELL, MED_GEO_ALL, MED_CONNECTIVITY) > source.types_sent))
        return channel_damaged(channel);
    for (int rank = 1; rank <= header->family_count; rank++)
        TRY(send_family(&source, rank));
    return STATUS_OK;
}
