#include "post/indicator.h"

#include "element/mapping.h"
#include "element/shape.h"
#include "mesh/incidence.h"
#include "post/integral.h"
#include "post/placement.h"
#include "post/residual_loads.h"

/* Adds scale * sqrt(square) to a part of a cell's error, or to its norm. */
static void add_root(Field *indicator, Index cell, Part part, int which, double scale,
                     double square)
{
    double *values = field_in_cell(indicator, cell);
    values[part * ERROR_COMPONENTS + which] += scale * sqrt(square);
    values[PART_TOTAL * ERROR_COMPONENTS + which] += scale * sqrt(square);
}

static Vec3 flux_at(const Field *flux, Index cell, int place)
{
    const double *q = field_at(flux, cell, place);
    return (Vec3){q[0], q[1], flux->components > 2 ? q[2] : 0};
}

static double or_zero(double value)
{
    return isnan(value) ? 0 : value;
}

static double divergence(const Field *flux, Index cell, Vec3 xi)
{
    Mapping map;
    map_point(flux->mesh, cell, xi, &map);
    double sum = 0;
    for (int i = 0; i < field_points(flux, cell); i++) {
        Vec3 q = flux_at(flux, cell, i);
        sum += vec3_dot(q, map.gradient[i]);
        if (flux->model->axisymmetric)
            sum += map.N[i] * q.x / map.position.x;
    }
    return sum;
}

static void add_volume(const ResidualData *data, const Field *loads, Index cell, Field *indicator)
{
    const Mesh *mesh = indicator->mesh;
    const Element *element = element_for_fields(indicator->model, cell);
    double measures[MAX_POINTS] = {0}, residuals = 0, sources = 0;
    point_measures(indicator->model, cell, measures);
    for (int p = 0; p < element->points; p++) {
        const double *load = field_at(loads, cell, p);
        double source = or_zero(load[BODY_SOURCE]);
        double residual =
            source - or_zero(load[BODY_STORAGE]) - divergence(data->flux, cell, element->xi[p]);
        residuals += measures[p] * residual * residual;
        sources += measures[p] * source * source;
    }
    double h =
        diameter_of(mesh, mesh_cell_nodes(mesh, cell), mesh_cell_shape(mesh, cell)->vertices);
    add_root(indicator, cell, PART_VOLUME, ERROR_ABSOLUTE, h, residuals);
    add_root(indicator, cell, PART_VOLUME, ERROR_NORM, h, sources);
}

/* g + q.n on a side, by its values at the nodes. */
typedef struct {
    double g[MAX_FACE_NODES];
    Vec3 q[MAX_FACE_NODES];
} Trace;

/* Edges take the trapezoidal rule or Simpson's, and faces the Gauss rule that suits their nodes. */
static Rule side_rule(CellType type)
{
    if (type == SEG2)
        return (Rule){2, {{-1, 0, 0}, {1, 0, 0}}, {1, 1}};
    if (type == SEG3)
        return (Rule){3, {{-1, 0, 0}, {1, 0, 0}, {0, 0, 0}}, {1.0 / 3, 1.0 / 3, 4.0 / 3}};
    Rule rule = {0};
    rule_named(type,
               type == TRIA3   ? "GAUSS3"
               : type == QUAD4 ? "GAUSS4"
               : type == TRIA6 ? "GAUSS6"
                               : "GAUSS9",
               &rule);
    return rule;
}

/* h_F times the integral of (g + q.n)^2 over a side of a cell. */
static double side_square(const ResidualData *data, Index cell, const Face *face,
                          const Trace *trace)
{
    const Mesh *mesh = data->flux->mesh;
    const CellShape *shape = &CELL_SHAPES[face->type];
    bool legacy = data->legacy_faces && shape->dimension == 2;
    Vec3 positions[MAX_FACE_NODES], centre = mesh_cell_centre(mesh, cell);
    for (int i = 0; i < shape->nodes; i++)
        positions[i] = mesh->position[face->nodes[i]];

    Rule rule = side_rule(face->type);
    double sum = 0;
    for (int p = 0; p < rule.count; p++) {
        Mapping map;
        map_nodes(face->type, positions, rule.xi[p], &map);
        bool outward = vec3_dot(map.normal, vec3_sub(map.position, centre)) > 0;
        Vec3 normal = vec3_scale(outward != legacy ? 1 : -1, map.normal);
        double value = 0, radius = data->flux->model->axisymmetric ? map.position.x : 1;
        for (int i = 0; i < shape->nodes; i++)
            value += (legacy ? i == p : map.N[i]) * (trace->g[i] + vec3_dot(trace->q[i], normal));
        sum += rule.weight[p] * fabs(map.jacobian) * radius * value * value;
    }
    return diameter_of(mesh, face->nodes, shape->vertices) * sum;
}

/* Adds scale * q of a cell. Where the cell lacks a node of the face, it gives the mean of the rest.
 */
static void add_flux(const Field *flux, Index cell, const Face *face, double scale, Trace *trace)
{
    const Index *nodes = mesh_cell_nodes(flux->mesh, cell);
    Vec3 mean = {0};
    for (int i = 0, vertices = CELL_SHAPES[face->type].vertices; i < CELL_SHAPES[face->type].nodes;
         i++) {
        Vec3 q = mean;
        for (int place = 0; place < field_points(flux, cell); place++)
            if (nodes[place] == face->nodes[i])
                q = flux_at(flux, cell, place);
        if (i < vertices)
            mean = vec3_step(mean, 1.0 / vertices, q);
        trace->q[i] = vec3_step(trace->q[i], scale, q);
    }
}

static void add_jumps(const ResidualData *data, const Incidence *incidence, Index cell,
                      Field *indicator)
{
    for (int side = 0; side < mesh_cell_shape(indicator->mesh, cell)->side_count; side++) {
        Face face = face_of_side(indicator->mesh, cell, side);
        Owner owners[2];
        if (find_owners(incidence, &face, owners) != 2)
            continue;
        Trace jump = {0}, mean = {0};
        for (int k = 0; k < 2; k++) {
            add_flux(data->flux, owners[k].cell, &face, k == 0 ? 1 : -1, &jump);
            add_flux(data->flux, owners[k].cell, &face, 0.5, &mean);
        }
        add_root(indicator, cell, PART_JUMP, ERROR_ABSOLUTE, 0.5,
                 side_square(data, cell, &face, &jump));
        add_root(indicator, cell, PART_JUMP, ERROR_NORM, 0.5,
                 side_square(data, cell, &face, &mean));
    }
}

static void add_boundary(const ResidualData *data, const Incidence *incidence, const Field *loads,
                         Index skin, Field *indicator)
{
    Face face = face_of_cell(indicator->mesh, skin);
    Owner owners[2];
    if (find_owners(incidence, &face, owners) != 1)
        return;
    Index cell = owners[0].cell;
    for (Part part = PART_FLUX; part <= PART_EXCHANGE; part++) {
        int received = part == PART_FLUX ? SKIN_FLUX : SKIN_EXCHANGE;
        int given = part == PART_FLUX ? SKIN_FLUX_NORM : SKIN_EXCHANGE_NORM;
        if (isnan(field_in_cell(loads, skin)[received]))
            continue;
        Trace residual = {0}, norm = {0};
        add_flux(data->flux, cell, &face, 1, &residual);
        for (int i = 0; i < field_points(loads, skin); i++) {
            residual.g[i] = field_at(loads, skin, i)[received];
            norm.g[i] = field_at(loads, skin, i)[given];
        }
        add_root(indicator, cell, part, ERROR_ABSOLUTE, 1,
                 side_square(data, cell, &face, &residual));
        add_root(indicator, cell, part, ERROR_NORM, 1, side_square(data, cell, &face, &norm));
    }
}

static void set_percentages(Field *indicator, Index cell)
{
    double *part = field_in_cell(indicator, cell);
    for (int i = 0; i < PART_COUNT; i++, part += ERROR_COMPONENTS)
        part[ERROR_PERCENT] =
            part[ERROR_NORM] > 0 ? 100 * part[ERROR_ABSOLUTE] / part[ERROR_NORM] : 0;
}

Status indicator_compute(Context *context, const ResidualData *data, Field *indicator)
{
    const Model *model = indicator->model;
    OWNED(Field) in_body = NULL;
    OWNED(Field) on_skin = NULL;
    TRY(field_create(context, model->mesh, model, AT_POINTS, BODY_COMPONENTS, &in_body));
    TRY(field_create(context, model->mesh, model, AT_CELL_NODES, SKIN_COMPONENTS, &on_skin));
    TRY(residual_loads(context, data, in_body, on_skin));

    AUTO_LIST body = {0};
    AUTO_LIST skin = {0};
    AUTO_INCIDENCE incidence = {0};
    TRY(model_select(context, model, NULL, ROLE_BODY, &body));
    TRY(model_select(context, model, NULL, ROLE_SKIN, &skin));
    TRY(incidence_build(context, model->mesh, &body, &incidence));
#pragma omp parallel for schedule(static) if (body.count > 1000)
    for (Index i = 0; i < body.count; i++) {
        memset(field_in_cell(indicator, body.items[i]), 0,
               (size_t)indicator->components * sizeof(double));
        add_volume(data, in_body, body.items[i], indicator);
        add_jumps(data, &incidence, body.items[i], indicator);
    }
    for (Index i = 0; i < skin.count; i++)
        add_boundary(data, &incidence, on_skin, skin.items[i], indicator);
    for (Index i = 0; i < body.count; i++)
        set_percentages(indicator, body.items[i]);
    return check_interrupt(context);
}
