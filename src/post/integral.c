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

void field_set_measures(Field *field, int component)
{
    for (Index cell = 0; cell < field->mesh->cell_count; cell++) {
        double measures[MAX_POINTS] = {0};
        if (field_points(field, cell) > 0)
            point_measures(field->model, cell, measures);
        for (int p = 0; p < field_points(field, cell); p++)
            field_at(field, cell, p)[component] = measures[p];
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

static Status require_element(Context *context, const Model *model, Index cell)
{
    if (!element_for_fields(model, cell))
        return BAD_INPUT(context, "cell %s carries no element",
                         mesh_name(model->mesh, CELLS, cell).text);
    return STATUS_OK;
}

static Status no_value(Context *context, const Field *field, const Model *model, Index cell)
{
    bool on_skin = field->location != AT_NODES && model_kind(model, cell)->role == ROLE_SKIN;
    return BAD_INPUT(context, "the field has no value in cell %s%s",
                     mesh_name(model->mesh, CELLS, cell).text,
                     on_skin ? "; on the boundary, use a field at nodes, such as FLUX_NOEU" : "");
}

Status field_integrate(Context *context, const Field *field, const Model *model,
                       const IndexList *cells, int component, Integral *integral)
{
    OWNED(Sampler) sampler = NULL;
    TRY(sampler_create(context, field, model, &sampler));
    *integral = (Integral){0};
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        TRY(require_element(context, model, cell));
        Integral part = integrate_cell(sampler, cell, component);
        if (isnan(part.value))
            return no_value(context, field, model, cell);
        integral->measure += part.measure;
        integral->value += part.value;
        integral->square += part.square;
    }
    return STATUS_OK;
}

static void histogram_add(Histogram *histogram, double value, double measure)
{
    histogram->least = fmin(histogram->least, value);
    histogram->greatest = fmax(histogram->greatest, value);
    int low = 0, high = histogram->bins;
    if (value < histogram->edges[low] || value > histogram->edges[high])
        return;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(value < histogram->edges[middle] ? &high : &low) = middle;
    }
    histogram->measures[low] += measure;
}

Status field_distribute(Context *context, const Field *field, const Model *model,
                        const IndexList *cells, int component, Histogram *histogram)
{
    OWNED(Sampler) sampler = NULL;
    TRY(sampler_create(context, field, model, &sampler));
    histogram->least = INFINITY;
    histogram->greatest = -INFINITY;
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        TRY(require_element(context, model, cell));
        double measures[MAX_POINTS] = {0}, values[MAX_POINTS] = {0};
        point_measures(model, cell, measures);
        sample_at_points(sampler, cell, component, values);
        for (int p = 0; p < element_for_fields(model, cell)->points; p++) {
            if (isnan(values[p]))
                return no_value(context, field, model, cell);
            histogram_add(histogram, values[p], measures[p]);
        }
    }
    return STATUS_OK;
}
