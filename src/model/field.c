#include "model/field.h"

static int sites_of_cell(const Model *model, Location location, Index cell)
{
    if (!model)
        return 1;
    const ElementKind *kind = model_kind(model, cell);
    if (kind->role == ROLE_NONE)
        return 0;
    if (location == AT_POINTS)
        return kind->family[FAMILY_ELGA] ? kind->family[FAMILY_ELGA]->points : 0;
    return location == AT_CELL_NODES ? CELL_SHAPES[kind->type].nodes : 1;
}

static Status number_sites(Context *context, Field *field)
{
    Index cells = field->mesh->cell_count;
    if (field->model ? field->model->mesh != field->mesh : field->location != AT_CELLS)
        return BAD_INPUT(context, "a field on cells needs a model of its mesh");
    ALLOC(context, field->cell_start, (Offset)cells + 1);
    for (Index cell = 0; cell < cells; cell++)
        field->cell_start[cell + 1] =
            field->cell_start[cell] + sites_of_cell(field->model, field->location, cell);
    field->site_count = field->cell_start[cells];
    return STATUS_OK;
}

Status field_create(Context *context, const Mesh *mesh, const Model *model, Location location,
                    int components, Field **field)
{
    OWNED(Field) made = NULL;
    ALLOC(context, made, 1);
    *made = (Field){.mesh = mesh,
                    .model = model,
                    .location = location,
                    .components = components,
                    .site_count = mesh->node_count};
    if (location != AT_NODES)
        TRY(number_sites(context, made));
    ALLOC(context, made->values, field_size(made));
    field_fill(made, NAN);
    *field = TAKE(made);
    return STATUS_OK;
}

void field_free(Field *field)
{
    if (!field)
        return;
    free(field->cell_start);
    free(field->values);
    free(field);
}

void field_fill(Field *field, double value)
{
    for (Offset i = 0, size = field_size(field); i < size; i++)
        field->values[i] = value;
}

Vec3 field_position(const Field *field, Index owner, int point)
{
    const Mesh *mesh = field->mesh;
    if (field->location == AT_NODES)
        return mesh->position[owner];
    if (field->location == AT_CELLS)
        return mesh_cell_centre(mesh, owner);
    const Index *nodes = mesh_cell_nodes(mesh, owner);
    if (field->location == AT_CELL_NODES)
        return mesh->position[nodes[point]];

    const Element *element = model_kind(field->model, owner)->family[FAMILY_ELGA];
    Vec3 position = {0};
    for (int i = 0; i < element->nodes; i++)
        position = vec3_step(position, element->N[point][i], mesh->position[nodes[i]]);
    return position;
}
