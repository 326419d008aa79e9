#include "post/sampler.h"

#include "element/shape.h"

enum { MAX_VERTICES = 8 };

/* Overwrites B with A^-1 B, by Gauss-Jordan elimination; A is positive definite. */
static void solve(int n, double A[][MAX_VERTICES], int columns, double B[][MAX_POINTS])
{
    for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++) {
            double factor = i == k ? 0 : A[i][k] / A[k][k];
            for (int j = 0; j < n; j++)
                A[i][j] -= factor * A[k][j];
            for (int p = 0; p < columns; p++)
                B[i][p] -= factor * B[k][p];
        }
    for (int i = 0; i < n; i++)
        for (int p = 0; p < columns; p++)
            B[i][p] /= A[i][i];
}

/* fit = (L^T L)^-1 L^T, where L[p][v] is the first-order shape function of vertex v at point p. */
static void fit_vertices(const Element *element, double fit[][MAX_POINTS])
{
    const CellShape *shape = &CELL_SHAPES[element->type];
    double normal[MAX_VERTICES][MAX_VERTICES] = {0};
    bool determined = element->points >= shape->vertices;
    for (int p = 0; p < element->points; p++) {
        double L[MAX_CELL_NODES];
        shape_evaluate(shape->linear, element->xi[p], L, NULL);
        for (int v = 0; v < shape->vertices; v++) {
            fit[v][p] = determined ? L[v] : 1.0 / element->points;
            for (int w = 0; w < shape->vertices; w++)
                normal[v][w] += L[v] * L[w];
        }
    }
    if (determined)
        solve(shape->vertices, normal, element->points, fit);
}

static void fit_nodes(const Element *element, double fit[][MAX_POINTS])
{
    fit_vertices(element, fit);
    for (int node = CELL_SHAPES[element->type].vertices; node < element->nodes; node++) {
        uint8_t vertices[MAX_VERTICES];
        int count = cell_node_vertices(element->type, node, vertices);
        for (int v = 0; v < count; v++)
            for (int p = 0; p < element->points; p++)
                fit[node][p] += fit[vertices[v]][p] / count;
    }
}

Status sampler_create(Context *context, const Field *field, const Model *model, Sampler **sampler)
{
    if (model && model->mesh != field->mesh)
        return BAD_INPUT(context, "the field lies on another mesh than the model; carry it over "
                                  "with PROJ_CHAMP");

    OWNED(Sampler) made = NULL;
    ALLOC(context, made, 1);
    *made = (Sampler){.field = field, .model = model};
    if (field->location == AT_POINTS) {
        ALLOC(context, made->fit, MAX_ELEMENT_KINDS);
        for (int kind = 0; kind < MAX_ELEMENT_KINDS; kind++)
            if (field->model->kinds[kind].family[FAMILY_ELGA])
                fit_nodes(field->model->kinds[kind].family[FAMILY_ELGA], made->fit[kind]);
    }
    *sampler = TAKE(made);
    return STATUS_OK;
}

void sampler_free(Sampler *sampler)
{
    if (sampler)
        free(sampler->fit);
    free(sampler);
}

static double sample_at_node(const Sampler *sampler, Index cell, int node, int component)
{
    const Field *field = sampler->field;
    if (field->location == AT_NODES)
        return field_at(field, mesh_cell_nodes(field->mesh, cell)[node], 0)[component];
    int points = field_points(field, cell);
    if (points == 0)
        return NAN;
    if (field->location != AT_POINTS)
        return field_at(field, cell, field->location == AT_CELLS ? 0 : node)[component];

    const double *fit = sampler->fit[field->model->cell_kind[cell]][node];
    const double *values = field_in_cell(field, cell) + component;
    double sum = 0;
    for (Offset p = 0; p < points; p++)
        sum += fit[p] * values[p * field->components];
    return sum;
}

void sample_at_nodes(const Sampler *sampler, Index cell, int component,
                     double values[MAX_CELL_NODES])
{
    for (int node = 0; node < mesh_cell_shape(sampler->field->mesh, cell)->nodes; node++)
        values[node] = sample_at_node(sampler, cell, node, component);
}

void sample_at_points(const Sampler *sampler, Index cell, int component, double values[MAX_POINTS])
{
    const Element *element = element_for_fields(sampler->model, cell);
    if (sampler->field->location == AT_POINTS &&
        field_points(sampler->field, cell) == element->points) {
        for (int p = 0; p < element->points; p++)
            values[p] = field_at(sampler->field, cell, p)[component];
        return;
    }
    double nodal[MAX_CELL_NODES] = {0};
    sample_at_nodes(sampler, cell, component, nodal);
    for (int p = 0; p < element->points; p++) {
        values[p] = 0;
        for (int node = 0; node < element->nodes; node++)
            values[p] += element->N[p][node] * nodal[node];
    }
}

double sample_at(const Sampler *sampler, Index cell, Vec3 xi, int component)
{
    const Mesh *mesh = sampler->field->mesh;
    double N[MAX_CELL_NODES], sum = 0;
    shape_evaluate(mesh->cell_type[cell], xi, N, NULL);
    /* On a side, the nodes off that side play no part, and need have no value. */
    for (int node = 0; node < mesh_cell_shape(mesh, cell)->nodes; node++) {
        double value = sample_at_node(sampler, cell, node, component);
        if (!isnan(value) || fabs(N[node]) > 1e-9)
            sum += N[node] * value;
    }
    return sum;
}
