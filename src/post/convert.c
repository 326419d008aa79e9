#include "post/convert.h"

#include "post/integral.h"

static void fill_cell(const Sampler *sampler, Index cell, int component, Field *target)
{
    double values[GREATER((int)MAX_POINTS, (int)MAX_CELL_NODES)] = {0};
    if (target->location == AT_CELL_NODES) {
        sample_at_nodes(sampler, cell, component, values);
    } else if (target->location == AT_POINTS) {
        sample_at_points(sampler, cell, component, values);
    } else if (sampler->field->location == AT_CELLS) {
        values[0] = field_in_cell(sampler->field, cell)[component];
    } else {
        Integral integral = integrate_cell(sampler, cell, component);
        values[0] = integral.value / integral.measure;
    }
    for (int point = 0; point < field_points(target, cell); point++)
        field_at(target, cell, point)[component] = values[point];
}

static void convert_to_cells(const Sampler *sampler, const IndexList *cells, Field *target)
{
    Index count = field_owner_count(target, cells);
#pragma omp parallel for schedule(static) if (count > 10000)
    for (Index i = 0; i < count; i++) {
        Index cell = cells ? cells->items[i] : i;
        if (field_points(target, cell) > 0)
            for (int component = 0; component < target->components; component++)
                fill_cell(sampler, cell, component, target);
    }
}

/* `shares` counts the cells that have given to each value. */
static void add_to_nodes(const Sampler *sampler, Index cell, Field *target, Index *shares)
{
    const Index *nodes = mesh_cell_nodes(target->mesh, cell);
    for (int component = 0; component < target->components; component++) {
        double values[MAX_CELL_NODES] = {0};
        sample_at_nodes(sampler, cell, component, values);
        for (int i = 0; i < mesh_cell_shape(target->mesh, cell)->nodes; i++) {
            Offset place = (Offset)nodes[i] * target->components + component;
            if (!isnan(values[i]))
                target->values[place] = values[i] + (shares[place]++ ? target->values[place] : 0);
        }
    }
}

static Status convert_to_nodes(Context *context, const Sampler *sampler, const IndexList *cells,
                               Field *target)
{
    AUTO Index *shares = NULL;
    ALLOC(context, shares, field_size(target));
    for (Index i = 0, count = cells ? cells->count : target->mesh->cell_count; i < count; i++)
        add_to_nodes(sampler, cells ? cells->items[i] : i, target, shares);
    for (Offset place = 0; place < field_size(target); place++)
        if (shares[place] > 1)
            target->values[place] /= shares[place];
    return STATUS_OK;
}

Status field_convert(Context *context, const Field *source, const IndexList *cells, Field *target)
{
    if (target->location == AT_CELLS && source->location != AT_CELLS && !target->model)
        return BAD_INPUT(context, "the mean over each cell needs a model; give MODELE");
    OWNED(Sampler) sampler = NULL;
    TRY(sampler_create(context, source, target->model, &sampler));
    if (target->location == AT_NODES)
        return convert_to_nodes(context, sampler, cells, target);
    convert_to_cells(sampler, cells, target);
    return STATUS_OK;
}
