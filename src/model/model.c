#include "model/model.h"

Status model_create(Context *context, const Mesh *mesh, Integration integration, Model **model)
{
    OWNED(Model) created = NULL;
    ALLOC(context, created, 1);
    ALLOC(context, created->cell_kind, mesh->cell_count);
    created->mesh = mesh;
    created->integration = integration;
    *model = TAKE(created);
    return STATUS_OK;
}

void model_free(Model *model)
{
    if (!model)
        return;
    for (int k = 0; k < MAX_ELEMENT_KINDS; k++)
        for (Family family = 0; family < FAMILY_COUNT; family++)
            free(model->kinds[k].family[family]);
    free(model->cell_kind);
    free(model);
}

/* Leaves the kind without a role if the modelling has no element for its type of cell. */
static Status tabulate_kind(Context *context, const Model *model, const Modelling *modelling,
                            CellType type, ElementKind *kind)
{
    for (Family family = 0; family < FAMILY_COUNT; family++) {
        if (!kind->family[family])
            ALLOC(context, kind->family[family], 1);
        if (!modelling_tabulate(modelling, type, model->integration, family, kind->family[family]))
            return STATUS_OK;
    }
    kind->role = CELL_SHAPES[type].dimension == model->dimension ? ROLE_BODY : ROLE_SKIN;
    kind->type = type;
    kind->lumped = modelling->lumped;
    return STATUS_OK;
}

static const char *cure_for(const Modelling *modelling, CellType type)
{
    if (type == TRIA7 || type == PENTA18)
        return "mesh with TRIA6 or PENTA15";
    if (type == QUAD8 && modelling->dimension == 2)
        return "turn it into a QUAD9 with CREA_MAILLAGE, or drop _DIAG";
    return "use linear tetrahedra, prisms and hexahedra, or drop _DIAG";
}

Status model_assign(Context *context, Model *model, const char *name, const IndexList *cells)
{
    OWNED(Modelling) modelling = NULL;
    TRY(modelling_load(context, name, &modelling));
    if (model->dimension && (model->dimension != modelling->dimension ||
                             model->axisymmetric != modelling->axisymmetric))
        return BAD_INPUT(context,
                         "%s does not describe the same space as the modelling before it; "
                         "a model is plane, axisymmetric or 3D throughout",
                         name);
    model->dimension = modelling->dimension;
    model->axisymmetric = modelling->axisymmetric;

    const Mesh *mesh = model->mesh;
    Index assigned = 0;
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        CellType type = mesh->cell_type[cell];
        int below = model->dimension - CELL_SHAPES[type].dimension;
        if (below < 0)
            return BAD_INPUT(context, "cell %s is a %s, and %s is for 2D meshes; use \"3D\"",
                             mesh_name(mesh, CELLS, cell).text, CELL_SHAPES[type].name, name);
        if (below > 1)
            continue;
        int k = 1 + 2 * (int)type + modelling->lumped;
        if (model->kinds[k].role == ROLE_NONE)
            TRY(tabulate_kind(context, model, modelling, type, &model->kinds[k]));
        if (model->kinds[k].role == ROLE_NONE)
            return BAD_INPUT(context, "cell %s is a %s, for which %s has no element; %s",
                             mesh_name(mesh, CELLS, cell).text, CELL_SHAPES[type].name, name,
                             cure_for(modelling, type));
        model->cell_kind[cell] = (uint8_t)k;
        assigned++;
    }
    if (assigned == 0)
        return BAD_INPUT(context, "none of these cells can carry an element of %s", name);
    return STATUS_OK;
}

Status model_select(Context *context, const Model *model, const IndexList *cells, Role role,
                    IndexList *selected)
{
    Index count = cells ? cells->count : model->mesh->cell_count;
    RESERVE(context, selected->items, selected->capacity, (Offset)selected->count + count);
    for (Index i = 0; i < count; i++) {
        Index cell = cells ? cells->items[i] : i;
        if (model_kind(model, cell)->role == role)
            selected->items[selected->count++] = cell;
    }
    return STATUS_OK;
}

void model_mark_nodes(const Model *model, Role role, bool *flags)
{
    const Mesh *mesh = model->mesh;
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        if (model_kind(model, cell)->role != role)
            continue;
        for (Offset k = mesh->cell_start[cell], end = mesh->cell_start[cell + 1]; k < end; k++)
            flags[mesh->cell_nodes[k]] = true;
    }
}
