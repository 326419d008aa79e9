#include "assembly/sampling.h"

unsigned sampling_begin(Sampling *sampling, const Request *request, const Integral *integral)
{
    sampling->request = request;
    sampling->integral = integral;
    sampling->varying = 0;
    sampling->has_neutral = false;
    unsigned needs = 0;
    for (int c = 0; c < COEF_COUNT; c++) {
        const Coefficient *coefficient = &request->term->coefficient[c];
        if (!((integral->coefficients | integral->slopes) >> c & 1))
            continue;
        bool varies = coefficient->function || coefficient->field;
        for (int q = 0; q < (varies ? MAX_SAMPLES : MAX_POINTS); q++) {
            sampling->coefficient[c][q] = broadcast(coefficient->value);
            sampling->slope[c][q] = (Lanes){0};
        }
        sampling->varying |= (unsigned)varies << c;
        if (coefficient_depends_on_space(coefficient))
            needs |= NEED_POSITION;
        if (coefficient_depends_on(coefficient, "TEMP"))
            needs |= NEED_TEMPERATURE;
        sampling->has_neutral |= coefficient_depends_on(coefficient, "NEUT1");
    }
    return needs;
}

void sampling_lend(Sampling *sampling, int first, Batch *batch)
{
    for (int a = 0; a < 3; a++)
        batch->position[a] = sampling->position[a] + first;
    batch->temperature = sampling->temperature + first;
    for (int c = 0; c < COEF_COUNT; c++) {
        int own = sampling->varying >> c & 1 ? first : 0;
        batch->coefficient[c] = sampling->coefficient[c] + own;
        batch->slope[c] = sampling->slope[c] + own;
    }
}

/* The items that are sampled. */
typedef struct {
    const Domain *domain;
    const Element *shape;
    int count;
    const Computed *batches;
} Sites;

static Index cell_at(const Sites *sites, int sample, int lane)
{
    return domain_cell(sites->domain, sites->batches[sample / sites->shape->points].items[lane], 0);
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

static Status sample_field(Context *context, const Sites *sites, const Field *field, Lanes *values)
{
    int points = sites->shape->points;
    for (int first = 0; first < sites->count * points; first += points)
        for (int l = 0; l < LANES; l++) {
            Index cell = cell_at(sites, first, l);
            for (int q = 0; q < points; q++) {
                values[first + q][l] = field_at_point(field, cell, sites->shape, q);
                if (isnan(values[first + q][l]))
                    return BAD_INPUT(context, "its field has no value in cell %s",
                                     mesh_name(field->mesh, CELLS, cell).text);
            }
        }
    return STATUS_OK;
}

VECTORISED static double least_of(int count, const double *values)
{
    double least = INFINITY;
#pragma omp simd reduction(min : least)
    for (int i = 0; i < count; i++)
        least = LESSER(least, values[i]);
    return least;
}

/* A conductivity is positive, or may vanish at some temperatures; a capacity is not negative. */
static Status check_sign(Context *context, const Sampling *sampling, const Sites *sites,
                         CoefficientName c)
{
    const Request *request = sampling->request;
    const double *values = (const double *)sampling->coefficient[c];
    double least = least_of(sites->count * sites->shape->points * LANES, values);
    if (least > 0 ||
        (least == 0 &&
         (c == COEF_RHO_CP || coefficient_depends_on(&request->term->coefficient[c], "TEMP"))))
        return STATUS_OK;
    int i = 0;
    while (values[i] != least)
        i++;
    const Mesh *mesh = sites->domain->numbering->model->mesh;
    return BAD_INPUT(context, "%s is %g in cell %s at instant %g; it must be positive",
                     c == COEF_RHO_CP ? "RHO_CP" : "the conductivity", least,
                     mesh_name(mesh, CELLS, cell_at(sites, i / LANES, i % LANES)).text,
                     request->time);
}

Status sampling_evaluate(Context *context, Sampling *sampling, const Element *shape,
                         int batch_count, const Computed *batches)
{
    const Request *request = sampling->request;
    const Term *term = request->term;
    Sites sites = {request->domain, shape, batch_count, batches};
    Samples samples = {
        .count = batch_count * shape->points * LANES,
        .time = request->time,
        .x = (const double *)sampling->position[0],
        .y = (const double *)sampling->position[1],
        .z = (const double *)sampling->position[2],
        .temperature = (const double *)sampling->temperature,
    };
    if (sampling->has_neutral && term->neutral) {
        Status status = sample_field(context, &sites, term->neutral, sampling->neutral);
        TRY(fail_at(context, status, "NEUT1"));
        samples.neutral = (const double *)sampling->neutral;
    }
    for (unsigned left = sampling->varying; left; left &= left - 1) {
        CoefficientName c = __builtin_ctz(left);
        const Coefficient *coefficient = &term->coefficient[c];
        Lanes *values = sampling->coefficient[c];
        if (coefficient->field) {
            TRY(sample_field(context, &sites, coefficient->field, values));
            continue;
        }
        if (sampling->integral->slopes >> c & 1)
            TRY(coefficient_slope(context, coefficient, &samples, (double *)sampling->slope[c]));
        if (!(sampling->integral->coefficients >> c & 1))
            continue;
        TRY(coefficient_evaluate(context, coefficient, &samples, (double *)values));
        if (c <= COEF_RHO_CP)
            TRY(check_sign(context, sampling, &sites, c));
    }
    return STATUS_OK;
}
