/* A field as a table of text. */
#include "io/writers.h"

enum { NAME_WIDTH = 9 };

static const char *const AXES[] = {"X", "Y", "Z"};

static bool has_points(const Field *field)
{
    return field->location == AT_POINTS || field->location == AT_CELL_NODES;
}

static void put_heading(FILE *stream, const NamedField *named, const ListingStyle *style)
{
    const Field *field = named->field;
    fprintf(stream, "%-*s", NAME_WIDTH, field->location == AT_NODES ? "NOEUD" : "MAILLE");
    if (has_points(field))
        fprintf(stream, " %-*s", NAME_WIDTH, field->location == AT_POINTS ? "POINT" : "NOEUD");
    for (int axis = 0; style->positions && axis < LESSER(field->mesh->dimension, 3); axis++)
        fprintf(stream, " %*s", style->width, AXES[axis]);
    for (int c = 0; c < field->components; c++)
        fprintf(stream, " %*s", style->width, named->components[c]);
    fputc('\n', stream);
}

static bool is_shown(double value, const ListingStyle *style)
{
    return value >= style->least && value <= style->greatest;
}

static void put_number(FILE *stream, double value, const ListingStyle *style)
{
    fprintf(stream, style->fixed_point ? " %*.*f" : " %*.*E", style->width, style->decimals, value);
}

static void put_row(FILE *stream, const Field *field, Index owner, int point,
                    const ListingStyle *style)
{
    const Mesh *mesh = field->mesh;
    const double *values = field_at(field, owner, point);
    bool any = false;
    for (int c = 0; c < field->components; c++)
        any |= is_shown(values[c], style);
    if (!any)
        return;
    fprintf(stream, "%-*s", NAME_WIDTH, mesh_name(mesh, field_entity(field), owner).text);
    if (field->location == AT_POINTS)
        fprintf(stream, " %-*d", NAME_WIDTH, point + 1);
    if (field->location == AT_CELL_NODES)
        fprintf(stream, " %-*s", NAME_WIDTH,
                mesh_name(mesh, NODES, mesh_cell_nodes(mesh, owner)[point]).text);
    for (int axis = 0; style->positions && axis < mesh->dimension; axis++)
        put_number(stream, vec3_at(field_position(field, owner, point), axis), style);
    for (int c = 0; c < field->components; c++) {
        if (is_shown(values[c], style))
            put_number(stream, values[c], style);
        else
            fprintf(stream, " %*s", style->width, "-");
    }
    fputc('\n', stream);
}

Status listing_write(Context *context, FILE *stream, const NamedField *named,
                     const ListingStyle *style)
{
    const Field *field = named->field;
    put_heading(stream, named, style);
    for (Index owner = 0; owner < field_owner_count(field, NULL); owner++) {
        TRY(check_interrupt(context));
        for (int point = 0; point < field_points(field, owner); point++)
            put_row(stream, field, owner, point, style);
    }
    return STATUS_OK;
}
