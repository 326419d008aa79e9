/* Writes one step of a field to a MED file: a piece for the nodes, or for each type of cell. A
 * profile lists the members of a piece that have values, and a localisation its Gauss points. */
#include <inttypes.h>

#include "base/names.h"
#include "element/shape.h"
#include "io/med_output.h"

typedef struct {
    const NamedField *named;
    const char *mesh_name;
} Request;

typedef struct {
    char text[MED_NAME_SIZE + 1];
} MedName;

/* Profiles and localisations are named after their content, so that steps and fields share them. */
static MedName name_after(const char *stem, const void *content, size_t size)
{
    uint64_t hash = size;
    for (size_t at = 0; at < size; at += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const char *)content + at, sizeof word);
        hash = hash_mix(hash + word);
    }
    MedName name;
    snprintf(name.text, sizeof name.text, "%s_%016" PRIX64, stem, hash);
    return name;
}

static Status write_localisation(const MedOutput *out, const Element *element, MedName *name)
{
    CellType type = element->type;
    int dimension = CELL_SHAPES[type].dimension;
    double nodes[3 * MAX_CELL_NODES], points[3 * MAX_POINTS];
    for (int axis = 0; axis < dimension; axis++) {
        for (int i = 0; i < element->nodes; i++)
            nodes[(MED_CELLS[type].order[i] - 1) * dimension + axis] =
                vec3_at(reference_node(type, i), axis);
        for (int p = 0; p < element->points; p++)
            points[p * dimension + axis] = vec3_at(element->xi[p], axis);
    }
    *name = name_after(CELL_SHAPES[type].name, element->xi, (size_t)element->points * sizeof(Vec3));
    MED_WRITE(out, MEDlocalizationWr(out->file, name->text, MED_CELLS[type].code, dimension, nodes,
                                     MED_FULL_INTERLACE, element->points, points, element->weight,
                                     MED_NO_INTERPOLATION, MED_NO_MESH_SUPPORT));
    return STATUS_OK;
}

/* `profile` holds places in `members`, from 1. MED has no mark for a missing component. */
static Status write_piece(const MedOutput *out, const NamedField *named, CellType type,
                          const IndexList *members, const IndexList *profile)
{
    const Field *field = named->field;
    Index first = members->items[profile->items[0] - 1];
    Offset points = field_points(field, first), width = field->components;
    AUTO double *values = NULL;
    ALLOC(out->context, values, profile->count * points * width);
    for (Offset i = 0; i < profile->count; i++) {
        for (int p = 0; p < points; p++) {
            const double *site = field_at(field, members->items[profile->items[i] - 1], p);
            double *place = values + (i * points + med_point(field, type, p)) * width;
            for (int c = 0; c < width; c++)
                place[c] = isnan(site[c]) ? 0 : site[c];
        }
    }
    MedName profile_name = {MED_NO_PROFILE}, localisation = {MED_NO_LOCALIZATION};
    if (profile->count < members->count) {
        profile_name =
            name_after("PROFILE", profile->items, (size_t)profile->count * sizeof(Index));
        MED_WRITE(out, MEDprofileWr(out->file, profile_name.text, profile->count, profile->items));
    }
    if (field->location == AT_POINTS)
        TRY(write_localisation(out, model_kind(field->model, first)->family[FAMILY_ELGA],
                               &localisation));
    med_int step = named->timed ? named->order : MED_NO_DT;
    MED_WRITE(out, MEDfieldValueWithProfileWr(
                       out->file, named->name, step, step, named->time, med_entity_of(field),
                       med_geometry_of(field, type), MED_COMPACT_STMODE, profile_name.text,
                       localisation.text, MED_FULL_INTERLACE, MED_ALL_CONSTITUENT, profile->count,
                       (const unsigned char *)values));
    return STATUS_OK;
}

/* Cells of one type whose elements differ have different Gauss points, so they go apart. */
static int piece_of(const Field *field, Index owner)
{
    return field->location == AT_POINTS ? field->model->cell_kind[owner] : 0;
}

static Status write_block(const MedOutput *out, const NamedField *named, CellType type)
{
    const Field *field = named->field;
    AUTO_LIST members = {0};
    TRY(med_block_members(out->context, field->mesh, field_entity(field), type, &members));
    for (int piece = 0, next; piece < MAX_ELEMENT_KINDS; piece = next) {
        AUTO_LIST profile = {0};
        next = MAX_ELEMENT_KINDS;
        for (Index i = 0; i < members.count; i++) {
            int own = piece_of(field, members.items[i]);
            if (own > piece)
                next = LESSER(next, own);
            else if (own == piece && owner_has_value(field, members.items[i]))
                TRY(list_append(out->context, &profile, i + 1));
        }
        if (profile.count > 0)
            TRY(write_piece(out, named, type, &members, &profile));
    }
    return STATUS_OK;
}

static Status declare_field(const MedOutput *out, const Request *request)
{
    const NamedField *named = request->named;
    int count = named->field->components;
    AUTO char(*names)[MED_SNAME_SIZE] = NULL;
    AUTO char(*units)[MED_SNAME_SIZE] = NULL;
    ALLOC(out->context, names, count + 1);
    ALLOC(out->context, units, count + 1);
    for (int c = 0; c < count; c++) {
        med_pad(names[c], MED_SNAME_SIZE, named->components[c]);
        med_pad(units[c], MED_SNAME_SIZE, "");
    }
    MED_WRITE(out, MEDfieldCr(out->file, named->name, MED_FLOAT64, count, *names, *units, "",
                              request->mesh_name));
    return STATUS_OK;
}

static Status write_field(const MedOutput *out, const void *data)
{
    const Request *request = data;
    if (out->med.MEDfieldnComponentByName(out->file, request->named->name) <= 0)
        TRY(declare_field(out, request));
    for (int type = 0; type < med_block_count(request->named->field); type++)
        TRY(write_block(out, request->named, type));
    return STATUS_OK;
}

Status med_write_field(Context *context, Output *output, const int version[2],
                       const NamedField *named, const char *mesh_name)
{
    return med_output_run(context, output, version, write_field, &(Request){named, mesh_name});
}
