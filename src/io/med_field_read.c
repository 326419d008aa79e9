/* The library is called only by the functions of a sandbox's child, which come first here. */
#include "io/med_blocks.h"
#include "io/med_fields.h"
#include "io/text.h"

_Static_assert(MED_TEXT_SIZE > TEXT_GROWTH * MED_NAME_SIZE, "a name fits");

enum { MAX_COMPONENTS = 10000 };

typedef struct {
    Med med;
    Channel *channel;
    med_idt file;

    /* The field that was last described. */
    char name[MED_NAME_SIZE + 1], mesh[MED_NAME_SIZE + 1];
    med_field_type type;
    med_int component_count, step_count;
    char *components;

    /* What the caller wants: the contents, or the rest. */
    MedContents *contents;
    int rank;
    MedStep step;
    const int *columns;
    Field *field;
} Source;

static Status open_source(Source *source, Channel *channel)
{
    med_int version[2];
    source->channel = channel;
    return med_open_input(&source->med, channel, &source->file, version);
}

static Status describe_field(Source *source, int rank)
{
    Channel *channel = source->channel;
    source->component_count = source->med.MEDfieldnComponent(source->file, rank + 1);
    if (source->component_count < 1 || source->component_count > MAX_COMPONENTS)
        return channel_damaged(channel);
    size_t size = (size_t)source->component_count * MED_SNAME_SIZE + 1;
    char time_unit[MED_SNAME_SIZE + 1];
    med_bool local;
    RESIZE(channel->context, source->components, 2 * size); /* the names, then the units */
    memset(source->components, 0, 2 * size);
    MED_READ(channel,
             source->med.MEDfieldInfo(source->file, rank + 1, source->name, source->mesh, &local,
                                      &source->type, source->components, source->components + size,
                                      time_unit, &source->step_count));
    return STATUS_OK;
}

static Status send_contents(Channel *channel, void *data)
{
    Source *source = data;
    TRY(open_source(source, channel));
    med_int count = source->med.MEDnField(source->file);
    channel_send(channel, &count, sizeof count);
    for (int rank = 0; rank < count; rank++) {
        TRY(describe_field(source, rank));
        channel_send(channel, source->name, MED_NAME_SIZE);
        channel_send(channel, source->mesh, MED_NAME_SIZE);
        channel_send(channel, &source->component_count, sizeof(med_int));
        channel_send(channel, &source->step_count, sizeof(med_int));
        channel_send(channel, source->components, (size_t)source->component_count * MED_SNAME_SIZE);
        for (int s = 1; s <= source->step_count; s++) {
            MedStep step;
            MED_READ(channel, source->med.MEDfieldComputingStepInfo(source->file, source->name, s,
                                                                    &step.order, &step.iteration,
                                                                    &step.time));
            channel_send(channel, &step, sizeof step);
        }
    }
    return STATUS_OK;
}

static double value_at(const Source *source, const void *values, Offset i)
{
    switch (source->type) {
    case MED_FLOAT64:
        return ((const double *)values)[i];
    case MED_FLOAT32:
        return ((const float *)values)[i];
    case MED_INT64:
        return (double)((const int64_t *)values)[i];
    default:
        return ((const int32_t *)values)[i];
    }
}

static Status misfit(const Source *source, const char *what, Offset stored, Offset wanted)
{
    return BAD_INPUT(source->channel->context,
                     "the field of %s does not fit: it has %ld %s where %ld are needed; use the "
                     "mesh and the modelling that it was computed on, then PROJ_CHAMP",
                     source->channel->path, (long)stored, what, (long)wanted);
}

/* Copies the values of one node or cell, which start at site `first` of the file's. */
static Status take_values(const Source *source, Index owner, CellType type, int points,
                          const void *values, Offset first)
{
    const Field *field = source->field;
    if (field_points(field, owner) != 0 && field_points(field, owner) != points)
        return misfit(source, "values in a cell", points, field_points(field, owner));
    for (int p = 0; p < field_points(field, owner); p++) {
        Offset site = first + med_point(field, type, p);
        for (int c = 0; c < field->components; c++) {
            double value =
                value_at(source, values, site * source->component_count + source->columns[c]);
            if (!isfinite(value))
                return BAD_INPUT(
                    source->channel->context, "%s has a value at %s that is not a finite number",
                    source->channel->path, mesh_name(field->mesh, field_entity(field), owner).text);
            field_at(field, owner, p)[c] = value;
        }
    }
    return STATUS_OK;
}

#define IN_BLOCK(source, type)                                                      \
    (source)->file, (source)->name, (source)->step.order, (source)->step.iteration, \
        med_entity_of((source)->field), med_geometry_of((source)->field, type)

static Status read_piece(const Source *source, CellType type, int piece, const IndexList *members)
{
    Channel *channel = source->channel;
    char profile_name[MED_NAME_SIZE + 1] = "", localisation[MED_NAME_SIZE + 1] = "";
    med_int profile_size, points;
    med_int count =
        source->med.MEDfieldnValueWithProfile(IN_BLOCK(source, type), piece, MED_COMPACT_STMODE,
                                              profile_name, &profile_size, localisation, &points);
    if (count == 0)
        return STATUS_OK;
    TRY(channel_check_count(channel, count, sizeof(float)));
    TRY(channel_check_count(channel, (Offset)count * points, (size_t)source->component_count));
    if (count > members->count || (!profile_name[0] && count != members->count))
        return misfit(source, source->field->location == AT_NODES ? "nodes" : "cells of a type",
                      count, members->count);
    AUTO med_int *profile = NULL;
    AUTO double *values = NULL;
    ALLOC(channel->context, profile, count);
    ALLOC(channel->context, values, (Offset)count * points * source->component_count);
    if (profile_name[0])
        MED_READ(channel, source->med.MEDprofileRd(source->file, profile_name, profile));
    MED_READ(channel, source->med.MEDfieldValueWithProfileRd(
                          IN_BLOCK(source, type), MED_COMPACT_STMODE, profile_name,
                          MED_FULL_INTERLACE, MED_ALL_CONSTITUENT, (unsigned char *)values));
    for (Index i = 0; i < count; i++) {
        Index place = profile_name[0] ? profile[i] : i + 1;
        if (place < 1 || place > members->count)
            return misfit(source, "nodes or cells", place, members->count);
        TRY(take_values(source, members->items[place - 1], type, points, values,
                        (Offset)i * points));
    }
    return STATUS_OK;
}

/* Counts alone would let a mesh that was numbered otherwise through, and scramble the field. A file
 * may lack its mesh. A mesh that was moved since has the same cells, and passes. */
static Status check_same_cells(const Source *source, CellType type)
{
    const Mesh *mesh = source->field->mesh;
    Context *context = source->channel->context;
    AUTO_LIST cells = {0};
    med_bool changed, moved;
    med_int code = MED_CELLS[type].code, size = CELL_SHAPES[type].nodes;
    med_int count =
        source->med.MEDmeshnEntity(source->file, source->mesh, MED_NO_DT, MED_NO_IT, MED_CELL, code,
                                   MED_CONNECTIVITY, MED_NODAL, &changed, &moved);
    TRY(med_block_members(context, mesh, CELLS, type, &cells));
    if (count <= 0 || count != cells.count)
        return STATUS_OK;
    AUTO med_int *stored = NULL;
    ALLOC(context, stored, (Offset)count * size);
    MED_READ(source->channel, source->med.MEDmeshElementConnectivityRd(
                                  source->file, source->mesh, MED_NO_DT, MED_NO_IT, MED_CELL, code,
                                  MED_NODAL, MED_FULL_INTERLACE, stored));
    for (Index i = 0; i < count; i++) {
        const Index *nodes = mesh_cell_nodes(mesh, cells.items[i]);
        Offset difference = 0; /* of sums, since a face may have been turned over */
        for (int k = 0; k < size; k++)
            difference += (Offset)nodes[k] + 1 - stored[(Offset)i * size + k];
        if (difference != 0)
            return BAD_INPUT(context,
                             "the mesh of %s is not this one: its cell %s has other nodes; read "
                             "the mesh from that file, then use PROJ_CHAMP",
                             source->channel->path, mesh_name(mesh, CELLS, cells.items[i]).text);
    }
    return STATUS_OK;
}

static Status send_values(Channel *channel, void *data)
{
    Source *source = data;
    const Field *field = source->field;
    TRY(open_source(source, channel));
    TRY(describe_field(source, source->rank));
    for (int type = 0; type < CELL_TYPE_COUNT; type++)
        TRY(check_same_cells(source, type));
    for (int type = 0; type < med_block_count(field); type++) {
        char profile[MED_NAME_SIZE + 1], localisation[MED_NAME_SIZE + 1];
        AUTO_LIST members = {0};
        TRY(med_block_members(channel->context, field->mesh, field_entity(field), type, &members));
        med_int pieces =
            source->med.MEDfieldnProfile(IN_BLOCK(source, type), profile, localisation);
        for (int piece = 1; piece <= pieces; piece++)
            TRY(read_piece(source, type, piece, &members));
    }
    channel_send(channel, field->values, (size_t)field_size(field) * sizeof(double));
    return STATUS_OK;
}

static Status receive_values(Channel *channel, void *data)
{
    Field *field = ((Source *)data)->field;
    return channel_receive(channel, field->values, (size_t)field_size(field) * sizeof(double));
}

static Status receive_name(Channel *channel, size_t size, char *name, size_t capacity)
{
    char stored[MED_NAME_SIZE];
    TRY(channel_receive(channel, stored, size));
    text_decode_name(stored, size, name, capacity);
    return STATUS_OK;
}

static Status receive_count(Channel *channel, size_t size, int *count)
{
    TRY(channel_receive(channel, count, sizeof *count));
    return channel_check_count(channel, *count, size);
}

static Status receive_info(Channel *channel, MedFieldInfo *info)
{
    TRY(receive_name(channel, MED_NAME_SIZE, info->name, MED_TEXT_SIZE));
    TRY(receive_name(channel, MED_NAME_SIZE, info->mesh, MED_TEXT_SIZE));
    TRY(receive_count(channel, sizeof(Name), &info->component_count));
    TRY(receive_count(channel, sizeof(MedStep), &info->step_count));
    ALLOC(channel->context, info->components, info->component_count);
    ALLOC(channel->context, info->steps, info->step_count);
    for (int c = 0; c < info->component_count; c++)
        TRY(receive_name(channel, MED_SNAME_SIZE, info->components[c].text, NAME_SIZE));
    return channel_receive(channel, info->steps, (size_t)info->step_count * sizeof(MedStep));
}

static Status receive_contents(Channel *channel, void *data)
{
    MedContents *contents = ((Source *)data)->contents;
    int count;
    TRY(receive_count(channel, sizeof(MedFieldInfo), &count));
    ALLOC(channel->context, contents->fields, count);
    while (contents->count < count)
        TRY(receive_info(channel, &contents->fields[contents->count++]));
    return STATUS_OK;
}

Status med_read_contents(Context *context, const char *path, MedContents **contents)
{
    OWNED(MedContents) found = NULL;
    ALLOC(context, found, 1);
    Source source = {.contents = found};
    TRY(med_load(context, &source.med));
    TRY(sandbox_run(context, path, send_contents, receive_contents, &source));
    *contents = TAKE(found);
    return STATUS_OK;
}

void med_contents_free(MedContents *contents)
{
    if (!contents)
        return;
    for (int i = 0; i < contents->count; i++) {
        free(contents->fields[i].components);
        free(contents->fields[i].steps);
    }
    free(contents->fields);
    free(contents);
}

Status med_read_field(Context *context, const char *path, int rank, MedStep step,
                      const int *columns, Field *field)
{
    Source source = {.rank = rank, .step = step, .columns = columns, .field = field};
    TRY(med_load(context, &source.med));
    return sandbox_run(context, path, send_values, receive_values, &source);
}
