#include "post/integral.h"

#include "element/mapping.h"

void point_measures(const Model *model, Index cell, double measures[MAX_POINTS])
{
    const Element *element = element_for_fields(model, cell);
    for (int p = 0; p < element->points; p++) {
        Mapping map;
        map_point(model->mesh, cell, element->xi[p], &map);
        measures[p] =
            element->weight[p] * fabs(map.jacobian) * (model->axisymmetric ? map.position.x : 1);
    }
}

Integral integrate_cell(const Sampler *sampler, Index cell, int component)
{
    double measures[MAX_POINTS] = {0}, values[MAX_POINTS] = {0};
    point_measures(sampler->model, cell, measures);
    sample_at_points(sampler, cell, component, values);
    Integral sum = {0};
    for (int p = 0; p < element_for_fields(sampler->model, cell)->points; p++) {
        sum.measure += measures[p];
        sum.value += measures[p] * values[p];
        sum.square += measures[p] * values[p] * values[p];
    }
    return sum;
}

Status field_integrate(Context *context, const Field *field, const Model *model,
                       const IndexList *cells, int component, Integral *integral)
{
    OWNED(Sampler) sampler = NULL;
    TRY(sampler_create(context, field, model, &sampler));
    *integral = (Integral){0};
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        if (!element_for_fields(model, cell))
            return BAD_INPUT(context, "cell %s carries no element",
                             mesh_name(model->mesh, CELLS, cell).text);
        Integral part = integrate_cell(sampler, cell, component);
        if (isnan(part.value))
            return BAD_INPUT(context, "the field has no value in cell %s%s",
                             mesh_name(model->mesh, CELLS, cell).text,
                             field->location != AT_NODES &&
                                     model_kind(model, cell)->role == ROLE_SKIN
                                 ? "; on the boundary, use a field at nodes, such as FLUX_NOEU"
                                 : "");
        integral->measure += part.measure;
        integral->value += part.value;
        integral->square += part.square;
    }
    return STATUS_OK;
}
