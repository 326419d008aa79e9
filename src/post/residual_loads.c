#include "post/residual_loads.h"

#include "element/mapping.h"
#include "element/shape.h"
#include "option/kernels.h"
#include "post/sampler.h"

enum { MAX_SITES = MAX_POINTS };
_Static_assert((int)MAX_SITES >= (int)MAX_FACE_NODES, "the nodes of a face are sites too");

/* The fields that a term reads; null where there is none. */
typedef struct {
    Sampler *temperature[2], *density, *neutral;
} Samplers;

static void samplers_clear(Samplers *samplers)
{
    sampler_free(samplers->temperature[0]);
    sampler_free(samplers->temperature[1]);
    sampler_free(samplers->density);
    sampler_free(samplers->neutral);
}

/* One term in one cell, at the sites of the field that receives it. */
typedef struct {
    Context *context;
    const Term *term;
    const Samplers *samplers;
    Field *target;
    Index cell;
    int count;
} Sites;

static void read_field(const Sites *sites, const Sampler *sampler, double *values)
{
    if (sites->target->location == AT_POINTS)
        sample_at_points(sampler, sites->cell, 0, values);
    else
        sample_at_nodes(sampler, sites->cell, 0, values);
}

static Status evaluate(const Sites *sites, CoefficientName name, double time,
                       const double *temperature, double *values)
{
    const Coefficient *coefficient = &sites->term->coefficient[name];
    if (name == COEF_DENSITY && coefficient->field) {
        read_field(sites, sites->samplers->density, values);
        return STATUS_OK;
    }

    double x[MAX_SITES], y[MAX_SITES], z[MAX_SITES], neutral[MAX_SITES];
    Samples samples = {sites->count, time, x, y, z, temperature, NULL};
    for (int i = 0; coefficient->function && i < sites->count; i++) {
        Vec3 position = field_position(sites->target, sites->cell, i);
        x[i] = position.x, y[i] = position.y, z[i] = position.z;
    }
    if (sites->term->neutral) {
        read_field(sites, sites->samplers->neutral, neutral);
        samples.neutral = neutral;
    }
    return coefficient_evaluate(sites->context, coefficient, &samples, values);
}

static void add(const Sites *sites, int component, double scale, const double *values)
{
    for (int i = 0; i < sites->count; i++) {
        double *sum = field_at(sites->target, sites->cell, i) + component;
        *sum = (isnan(*sum) ? 0 : *sum) + scale * values[i];
    }
}

/* The enthalpy at one end of the step; a linear capacity is that of the step's end. */
static Status add_storage(const Sites *sites, const ResidualData *data, int end, const double *T)
{
    const StepEnd *ends = data->ends;
    double values[MAX_SITES] = {0};
    bool linear = !sites->term->coefficient[COEF_BETA].given;
    TRY(evaluate(sites, linear ? COEF_RHO_CP : COEF_BETA, ends[0].time, T, values));
    for (int i = 0; linear && i < sites->count; i++)
        values[i] *= T[i];
    add(sites, BODY_STORAGE, (end == 0 ? 1 : -1) / (ends[0].time - ends[1].time), values);
    return STATUS_OK;
}

static Status normal_flux(const Sites *sites, double time, double *values)
{
    const Mesh *mesh = sites->target->mesh;
    for (int axis = 0; axis < 3; axis++) {
        double part[MAX_SITES] = {0};
        TRY(evaluate(sites, COEF_VECTOR_X + axis, time, NULL, part));
        for (int i = 0; i < sites->count; i++) {
            Mapping map;
            map_point(mesh, sites->cell, reference_node(mesh->cell_type[sites->cell], i), &map);
            values[i] += part[i] * vec3_at(map.normal, axis);
        }
    }
    return STATUS_OK;
}

static Status add_exchange(const Sites *sites, const StepEnd *end, const double *T)
{
    bool radiative = sites->term->kind == TERM_RADIATION;
    double h[MAX_SITES] = {0}, sigma[MAX_SITES] = {0}, outside[MAX_SITES] = {0};
    double gained[MAX_SITES] = {0}, lost[MAX_SITES] = {0};
    TRY(evaluate(sites, radiative ? COEF_EPSILON : COEF_H, end->time, T, h));
    TRY(evaluate(sites, COEF_SIGMA, end->time, T, sigma));
    TRY(evaluate(sites, COEF_TEMP_EXT, end->time, T, outside));
    for (int i = 0; i < sites->count; i++) {
        gained[i] = h[i] * (radiative ? sigma[i] * pow(outside[i] + ZERO_CELSIUS, 4) : outside[i]);
        lost[i] = h[i] * (radiative ? sigma[i] * pow(T[i] + ZERO_CELSIUS, 4) : T[i]);
    }
    add(sites, SKIN_EXCHANGE, end->weight, gained);
    add(sites, SKIN_EXCHANGE, -end->weight, lost);
    add(sites, SKIN_EXCHANGE_NORM, end->weight, gained);
    return STATUS_OK;
}

static Status add_density(const Sites *sites, const ResidualData *data, const StepEnd *end,
                          const double *T)
{
    const Term *term = sites->term;
    double values[MAX_SITES] = {0}, multiplier = 1;
    if (term->multiplier)
        TRY(function_evaluate(sites->context, term->multiplier, 1,
                              &(Argument){&data->ends[0].time, true}, &multiplier));
    TRY(term->kind == TERM_FLUX_VECTOR ? normal_flux(sites, data->ends[0].time, values)
                                       : evaluate(sites, COEF_DENSITY, end->time, T, values));
    if (sites->target->location == AT_POINTS) {
        add(sites, BODY_SOURCE, multiplier * end->weight, values);
    } else {
        add(sites, SKIN_FLUX, multiplier * end->weight, values);
        add(sites, SKIN_FLUX_NORM, multiplier * end->weight, values);
    }
    return STATUS_OK;
}

static Status add_cell(const Sites *sites, const ResidualData *data)
{
    TermKind kind = sites->term->kind;
    for (int end = 0; end < 2 && data->ends[end].temperature; end++) {
        double T[MAX_SITES] = {0};
        read_field(sites, sites->samplers->temperature[end], T);
        if (kind == TERM_EXCHANGE || kind == TERM_RADIATION)
            TRY(add_exchange(sites, &data->ends[end], T));
        else if (kind != TERM_SOLID)
            TRY(add_density(sites, data, &data->ends[end], T));
        else if (data->ends[1].temperature)
            TRY(add_storage(sites, data, end, T));
    }
    return STATUS_OK;
}

static Status sample_if_given(Context *context, const Field *field, const Model *model,
                              Sampler **sampler)
{
    return field ? sampler_create(context, field, model, sampler) : STATUS_OK;
}

static Status add_term(Context *context, const ResidualData *data, const Term *term, Field *body,
                       Field *skin)
{
    const Model *model = body->model;
    __attribute__((cleanup(samplers_clear))) Samplers samplers = {0};
    for (int end = 0; end < 2; end++)
        TRY(sample_if_given(context, data->ends[end].temperature, model,
                            &samplers.temperature[end]));
    TRY(sample_if_given(context, term->coefficient[COEF_DENSITY].field, model, &samplers.density));
    TRY(sample_if_given(context, term->neutral, model, &samplers.neutral));
    for (Index i = 0; i < term->cells->count; i++) {
        Index cell = term->cells->items[i];
        Field *target = model_kind(model, cell)->role == ROLE_BODY ? body : skin;
        Sites sites = {context, term, &samplers, target, cell, field_points(target, cell)};
        TRY(add_cell(&sites, data));
    }
    return check_interrupt(context);
}

Status residual_loads(Context *context, const ResidualData *data, Field *body, Field *skin)
{
    for (const Term *term = data->terms; term < data->terms + data->term_count; term++) {
        if (term->kind == TERM_GRADIENT)
            return BAD_INPUT(context, "the error indicator does not cover %s", term->label);
        if (term->kind != TERM_WALL)
            TRY(add_term(context, data, term, body, skin));
    }
    return STATUS_OK;
}
