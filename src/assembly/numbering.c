#include "assembly/numbering.h"

#include <omp.h>

#include "assembly/ordering.h"
#include "base/team.h"

/* A thread is not worth waking for fewer rows. */
enum { ROWS_PER_PART = 2000 };

void numbering_free(Numbering *numbering)
{
    if (!numbering)
        return;
    elimination_free(numbering->elimination);
    free(numbering->in_body);
    free(numbering->dof);
    free(numbering->node);
    free(numbering->position);
    sparse_free(numbering->ties);
    free(numbering->part);
    free(numbering);
}

static Index share(Index first, Index end, int part, int parts)
{
    return first + (Index)((Offset)(end - first) * part / parts);
}

static void mark_parts(Numbering *numbering, Index first, Index end)
{
    for (int p = 0; p < numbering->parts; p++) {
        Index from = share(first, end, p, numbering->parts),
              to = share(first, end, p + 1, numbering->parts);
        memset(numbering->part + from, p, (size_t)(to - from));
    }
}

/* Divides this rank's unknowns, from `first` to `end`, and its share of the rest among threads. */
static Status divide(Context *context, Numbering *numbering, Index first, Index end)
{
    int threads = LESSER(omp_get_max_threads(), MAX_PARTS);
    numbering->parts = GREATER(1, LESSER(threads, (end - first) / ROWS_PER_PART));
    for (int p = 0; p <= numbering->parts; p++)
        numbering->part_start[p] = share(first, end, p, numbering->parts);
    ALLOC(context, numbering->part, numbering->count);
    memset(numbering->part, OTHER_RANK, (size_t)numbering->count);
    mark_parts(numbering, first, end);
    int rank = numbering->shared ? team_rank(context) : 0,
        ranks = numbering->shared ? team_size(context) : 1;
    mark_parts(numbering, share(numbering->unknowns, numbering->count, rank, ranks),
               share(numbering->unknowns, numbering->count, rank + 1, ranks));
    return STATUS_OK;
}

static Status order_nodes(Context *context, Numbering *numbering, const bool *active)
{
    const Model *model = numbering->model;
    const Elimination *elimination = numbering->elimination;
    ALLOC(context, numbering->node, model->mesh->node_count);
    for (Index node = 0; node < model->mesh->node_count; node++)
        if (active[node] && elimination->place[node] == NO_INDEX)
            numbering->node[numbering->count++] = node;
    numbering->unknowns = numbering->count;
    for (Index i = 0; i < elimination->nodes.count; i++)
        numbering->node[numbering->count++] = elimination->nodes.items[i];
    for (Index dof = 0; dof < numbering->count; dof++)
        numbering->loose_count += !numbering->in_body[numbering->node[dof]];

    TRY(order_along_curve(context, model, numbering->node, numbering->unknowns));
    Index first = 0, end = numbering->unknowns;
    if (numbering->shared)
        TRY(order_by_rank(context, model, numbering->node, numbering->unknowns, &first, &end));
    return divide(context, numbering, first, end);
}

static Status place_nodes(Context *context, Numbering *numbering)
{
    const Mesh *mesh = numbering->model->mesh;
    ALLOC(context, numbering->dof, mesh->node_count);
    ALLOC(context, numbering->position, (Offset)numbering->count + 1);
    for (Index node = 0; node < mesh->node_count; node++)
        numbering->dof[node] = NO_INDEX;
#pragma omp parallel for if (numbering->parts > 1)
    for (Index dof = 0; dof < numbering->count; dof++) {
        numbering->dof[numbering->node[dof]] = dof;
        numbering->position[dof] = mesh->position[numbering->node[dof]];
    }
    return STATUS_OK;
}

/* A 2D model lies in a plane z = constant, and an axisymmetric one on the side x >= 0. */
static Status check_plane(Context *context, const Numbering *numbering)
{
    const Model *model = numbering->model;
    const Vec3 *at = numbering->position;
    double slack = 0;
    for (Index dof = 0; dof < numbering->count; dof++)
        slack = GREATER(slack, 1e-6 * (fabs(at[dof].x - at[0].x) + fabs(at[dof].y - at[0].y)));
    for (Index dof = 0; dof < numbering->count; dof++) {
        if (fabs(at[dof].z - at[0].z) > slack)
            return BAD_INPUT(
                context,
                "node %s has z = %g and node %s has z = %g, but a 2D model lies in the "
                "XY plane; turn the mesh with MODI_MAILLAGE, or use \"3D\"",
                mesh_name(model->mesh, NODES, numbering->node[0]).text, at[0].z,
                mesh_name(model->mesh, NODES, numbering->node[dof]).text, at[dof].z);
        if (model->axisymmetric && at[dof].x < -slack)
            return BAD_INPUT(context,
                             "node %s has x = %g, but in AXIS x is the radius and y the axis; move "
                             "the mesh to x >= 0 with MODI_MAILLAGE",
                             mesh_name(model->mesh, NODES, numbering->node[dof]).text, at[dof].x);
    }
    return STATUS_OK;
}

static Status make_ties(Context *context, Numbering *numbering)
{
    const Elimination *elimination = numbering->elimination;
    const Sparse *rows = elimination->rows;
    TRY(sparse_create(context, elimination->nodes.count, numbering->unknowns,
                      rows->start[rows->rows], &numbering->ties));
    Sparse *ties = numbering->ties;
    Offset next = 0;
    for (Index r = 0; r < rows->rows; r++) { /* slaves come in the order of their relations */
        Index slave = elimination->slave_of.items[r];
        if (slave == NO_INDEX)
            continue;
        for (Offset k = rows->start[r]; k < rows->start[r + 1]; k++)
            if (rows->column[k] < elimination->mesh->node_count) {
                ties->column[next] = numbering->dof[rows->column[k]];
                ties->value[next++] = rows->value[k];
            }
        ties->start[slave + 1] = next;
    }
    return STATUS_OK;
}

/* Eliminates what the constraints determine, and orders the rest. */
static Status choose_nodes(Context *context, Numbering *numbering, const IndexList *loaded,
                           const Constraint *constraints, int constraint_count)
{
    const Mesh *mesh = numbering->model->mesh;
    size_t bytes = (size_t)mesh->node_count * sizeof(bool);
    AUTO bool *marked = NULL;
    ALLOC(context, marked, mesh->node_count);
    ALLOC(context, numbering->in_body, mesh->node_count);
    model_mark_nodes(numbering->model, ROLE_BODY, numbering->in_body);
    memcpy(marked, numbering->in_body, bytes);
    model_mark_nodes(numbering->model, ROLE_SKIN, marked);
    TRY(elimination_create(context, mesh, marked, constraints, constraint_count,
                           &numbering->elimination));

    memcpy(marked, numbering->in_body, bytes);
    for (Index i = 0; i < loaded->count; i++)
        for (int k = 0; k < mesh_cell_shape(mesh, loaded->items[i])->nodes; k++)
            marked[mesh_cell_nodes(mesh, loaded->items[i])[k]] = true;
    for (int c = 0; c < constraint_count; c++) {
        const Sparse *relations = constraints[c].relations;
        for (Offset k = 0; relations && k < relations->start[relations->rows]; k++)
            marked[relations->column[k]] = true;
    }
    return order_nodes(context, numbering, marked);
}

Status numbering_create(Context *context, const Model *model, const IndexList *loaded,
                        const Constraint *constraints, int constraint_count, bool shared,
                        Numbering **numbering)
{
    OWNED(Numbering) created = NULL;
    ALLOC(context, created, 1);
    created->model = model;
    created->shared = shared && team_size(context) > 1;
    TRY(choose_nodes(context, created, loaded, constraints, constraint_count));
    TRY(place_nodes(context, created));
    if (model->dimension == 2)
        TRY(check_plane(context, created));
    if (created->elimination->rows)
        TRY(make_ties(context, created));
    *numbering = TAKE(created);
    return STATUS_OK;
}

void numbering_complete(const Numbering *numbering, const double *offsets, double *T)
{
    double *eliminated = T + numbering->unknowns;
    memcpy(eliminated, offsets, (size_t)(numbering->count - numbering->unknowns) * sizeof *T);
    if (numbering->ties)
        sparse_multiply_add(numbering->ties, 1, T, eliminated);
}

void numbering_condense(const Numbering *numbering, double *F)
{
    for (Index dof = numbering->unknowns; numbering->ties && dof < numbering->count; dof++)
        for (Offset k = ties_begin(numbering, dof); k < ties_end(numbering, dof); k++)
            F[numbering->ties->column[k]] += numbering->ties->value[k] * F[dof];
}

Status numbering_gather(Context *context, const Numbering *numbering, const Field *field,
                        double *vector)
{
    const Mesh *mesh = numbering->model->mesh;
    if (field->location != AT_NODES || field->site_count != mesh->node_count)
        return BAD_INPUT(context, "the field is not given at the nodes of the model's mesh");
    for (Index dof = 0; dof < numbering->count; dof++) {
        vector[dof] = field->values[(Offset)numbering->node[dof] * field->components];
        if (isnan(vector[dof]) && !numbering->in_body[numbering->node[dof]])
            vector[dof] = 0;
        else if (isnan(vector[dof]))
            return BAD_INPUT(context, "the field has no value at node %s of the model",
                             mesh_name(mesh, NODES, numbering->node[dof]).text);
    }
    return STATUS_OK;
}

Status numbering_scatter(Context *context, const Numbering *numbering, const double *vector,
                         Field **field)
{
    TRY(field_create(context, numbering->model->mesh, numbering->model, AT_NODES, 1, field));
    for (Index dof = 0; dof < numbering->count; dof++)
        (*field)->values[numbering->node[dof]] = vector[dof];
    return STATUS_OK;
}

Status each_part(Context *context, const Numbering *numbering, bool threaded, PartJob *job,
                 void *data)
{
    Status status = STATUS_OK;
    int first_failed = numbering->parts;
#pragma omp parallel for schedule(static, 1) if (threaded && numbering->parts > 1)
    for (int part = 0; part < numbering->parts; part++) {
        Context own = {0};
        Status outcome = job(&own, data, part);
        if (outcome == STATUS_OK)
            continue;
#pragma omp critical
        if (part < first_failed) {
            first_failed = part;
            status = outcome;
            set_message(context, "%s", own.message);
        }
    }
    if (status == STATUS_OK)
        status = check_interrupt(context);
    return numbering->shared ? team_agree(context, status) : status;
}
