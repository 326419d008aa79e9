#include "assembly/sampling.h"

unsigned sampling_begin(Sampling *sampling, const Request *request, const Integral *integral,
                        Batch *batch)
{
    *sampling = (Sampling){.request = request, .integral = integral};
    unsigned needs = 0;
    for (int c = 0; c < COEF_COUNT; c++) {
        const Coefficient *coefficient = &request->term->coefficient[c];
        if (!((integral->coefficients | integral->slopes) >> c & 1))
            continue;
        for (int q = 0; q < MAX_POINTS; q++) {
            batch->coefficient[c][q] = broadcast(coefficient->value);
            batch->slope[c][q] = (Lanes){0};
        }
        if (coefficient->function || coefficient->field)
            sampling->varying |= 1U << c;
        if (coefficient_depends_on(coefficient, "X") || coefficient_depends_on(coefficient, "Y") ||
            coefficient_depends_on(coefficient, "Z"))
            needs |= NEED_POSITION;
        if (coefficient_depends_on(coefficient, "TEMP"))
            needs |= NEED_TEMPERATURE;
        sampling->neutral |= coefficient_depends_on(coefficient, "NEUT1");
    }
    return needs;
}

/* A field's first component at point q of a cell; NaN if it has none. A field at other points than
 * the element's counts as its mean. */
static double field_at_point(const Field *field, Index cell, const Element *element, int q)
{
    double sum = 0;
    if (field->location == AT_NODES) {
        const Index *nodes = mesh_cell_nodes(field->mesh, cell);
        for (int i = 0; i < element->nodes; i++)
            sum += element->N[q][i] * field->values[(Offset)nodes[i] * field->components];
        return sum;
    }
    const double *values = field_in_cell(field, cell);
    int sites = (int)(field->cell_start[cell + 1] - field->cell_start[cell]);
    if (field->location == AT_POINTS && sites == element->points)
        return values[q * field->components];
    for (int i = 0; i < sites; i++)
        sum += (field->location == AT_CELL_NODES ? element->N[q][i] : 1.0 / sites) *
               values[i * field->components];
    return sites ? sum : NAN;
}

static Status sample_field(Context *context, const Domain *domain, const Field *field,
                           const Index *items, const Element *element, Lanes *values)
{
    for (int l = 0; l < LANES; l++) {
        Index cell = domain_cell(domain, items[l], 0);
        for (int q = 0; q < element->points; q++) {
            values[q][l] = field_at_point(field, cell, element, q);
            if (isnan(values[q][l]))
                return BAD_INPUT(context, "its field has no value in cell %s",
                                 mesh_name(field->mesh, CELLS, cell).text);
        }
    }
    return STATUS_OK;
}

/* A conductivity is positive, or may vanish at some temperatures; a capacity is not negative. */
static Status check_sign(Context *context, const Sampling *sampling, const Index *items,
                         const Batch *batch, CoefficientName c)
{
    const Request *request = sampling->request;
    bool may_vanish =
        c == COEF_RHO_CP || coefficient_depends_on(&request->term->coefficient[c], "TEMP");
    for (int q = 0; q < batch->shape->points; q++) {
        int l = first_not_positive(batch->coefficient[c][q] + (may_vanish ? 1e-300 : 0));
        if (l >= 0)
            return BAD_INPUT(context, "%s is %g in cell %s at instant %g; it must be positive",
                             c == COEF_RHO_CP ? "RHO_CP" : "the conductivity",
                             batch->coefficient[c][q][l],
                             mesh_name(request->domain->numbering->model->mesh, CELLS,
                                       domain_cell(request->domain, items[l], 0))
                                 .text,
                             request->time);
    }
    return STATUS_OK;
}

Status sampling_evaluate(Context *context, const Sampling *sampling, const Index *items,
                         Batch *batch)
{
    const Request *request = sampling->request;
    const Term *term = request->term;
    Samples samples = {
        .count = batch->shape->points * LANES,
        .time = request->time,
        .x = (const double *)batch->position[0],
        .y = (const double *)batch->position[1],
        .z = (const double *)batch->position[2],
        .temperature = (const double *)batch->temperature,
    };
    Lanes neutral[MAX_POINTS];
    if (sampling->neutral && term->neutral) {
        TRY(fail_at(
            context,
            sample_field(context, request->domain, term->neutral, items, batch->shape, neutral),
            "NEUT1"));
        samples.neutral = (const double *)neutral;
    }
    for (unsigned left = sampling->varying; left; left &= left - 1) {
        CoefficientName c = __builtin_ctz(left);
        const Coefficient *coefficient = &term->coefficient[c];
        if (coefficient->field) {
            TRY(sample_field(context, request->domain, coefficient->field, items, batch->shape,
                             batch->coefficient[c]));
            continue;
        }
        if (sampling->integral->slopes >> c & 1)
            TRY(coefficient_slope(context, coefficient, &samples, (double *)batch->slope[c]));
        if (!(sampling->integral->coefficients >> c & 1))
            continue;
        TRY(coefficient_evaluate(context, coefficient, &samples, (double *)batch->coefficient[c]));
        if (c <= COEF_RHO_CP)
            TRY(check_sign(context, sampling, items, batch, c));
    }
    return STATUS_OK;
}
