#include "assembly/sweep.h"

#include "assembly/sampling.h"

typedef struct {
    const Request *request;
    Sink *sink;
    void *data;
    const volatile sig_atomic_t *interrupted;
} Sweep;

/* What a part works with, for one integral on one patch. */
typedef struct {
    const Integral *integral;
    unsigned needs;
    Sampling sampling;
    Computed computed;
    Batch batch;
    Element jump, overlap; /* the basis and, if walls do not match, the shape of a wall's item */
    Lanes local[MAX_CELL_NODES * MAX_CELL_NODES];
} Worker;

ALWAYS_INLINE Lanes gather(const double *values, int stride, const Index *const *dofs, int node)
{
    Lanes gathered = {0};
    EACH_AXIS (l, LANES)
        gathered[l] = values[(Offset)dofs[l][node] * stride];
    return gathered;
}

ALWAYS_INLINE int map_nodes_from(Worker *worker, const Numbering *numbering, int first)
{
    Batch *batch = &worker->batch;
    const Vec3 *at = numbering->position;
    for (int i = 0; i < batch->shape->nodes; i++)
        batch->node[i] = (Vector){{gather(&at->x, 3, worker->computed.dofs, first + i),
                                   gather(&at->y, 3, worker->computed.dofs, first + i),
                                   gather(&at->z, 3, worker->computed.dofs, first + i)}};
    return batch_map(batch, worker->needs);
}

/* In 2D, matching walls are integrated on the mean of the two, as in Code_Aster. */
static void average_with_facing_wall(Worker *worker, const Numbering *numbering)
{
    Batch *batch = &worker->batch;
    Lanes measure[MAX_POINTS], position[3][MAX_POINTS];
    memcpy(measure, batch->measure, sizeof measure);
    memcpy(position, batch->position, sizeof position);
    map_nodes_from(worker, numbering, batch->shape->nodes);
    for (int q = 0; q < batch->shape->points; q++) {
        batch->measure[q] = (batch->measure[q] + measure[q]) / 2;
        for (int a = 0; (worker->needs & NEED_POSITION) && a < 3; a++)
            batch->position[a][q] = (batch->position[a][q] + position[a][q]) / 2;
    }
}

/* The jump T1 - T2 has the functions of wall 1, then those of wall 2 negated. */
static void set_jump(Worker *worker, const Element *shape, const Element *facing)
{
    Element *jump = &worker->jump;
    jump->dimension = shape->dimension;
    jump->points = shape->points;
    jump->nodes = shape->nodes + facing->nodes;
    for (int q = 0; q < shape->points; q++) {
        for (int i = 0; i < facing->nodes; i++)
            jump->N[q][shape->nodes + i] = -facing->N[q][i];
        memcpy(jump->N[q], shape->N[q], (size_t)shape->nodes * sizeof(double));
    }
    worker->batch.shape = shape;
    worker->batch.basis = jump;
}

/* Each overlap has points of its own, so it fills a batch alone. */
static void tabulate_overlap(Worker *worker, const Walls *walls)
{
    const WallOverlap *overlap = &walls->overlaps[worker->computed.items[0]];
    const Patch *patch = worker->computed.patch;
    Rule rules[2];
    for (int side = 0; side < 2; side++) {
        rules[side].count = overlap->point_count;
        for (int q = 0; q < overlap->point_count; q++) {
            rules[side].xi[q] = walls->points[overlap->first_point + q].xi[side];
            rules[side].weight[q] = walls->points[overlap->first_point + q].weight;
        }
    }
    Element facing;
    element_tabulate(patch->kind->type, &rules[0], &worker->overlap);
    element_tabulate(patch->facing->type, &rules[1], &facing);
    set_jump(worker, &worker->overlap, &facing);
}

static Status faulty_cell(Context *context, const Worker *worker, int lane)
{
    const Domain *domain = worker->computed.request->domain;
    const Mesh *mesh = domain->numbering->model->mesh;
    Index cell = domain_cell(domain, worker->computed.items[lane], 0);
    Vec3 at = mesh->position[mesh_cell_nodes(mesh, cell)[0]];
    return BAD_INPUT(
        context,
        "cell %s, a %s near (%g, %g, %g), is flat or tangled: its Jacobian vanishes or "
        "changes sign; check the order of its nodes, or mesh again",
        mesh_name(mesh, CELLS, cell).text, mesh_cell_shape(mesh, cell)->name, at.x, at.y, at.z);
}

VECTORISED static Status compute_batch(Context *context, const Sweep *sweep, Worker *worker)
{
    const Request *request = sweep->request;
    const Numbering *numbering = request->domain->numbering;
    const Walls *walls = request->domain->walls;
    Computed *computed = &worker->computed;
    Batch *batch = &worker->batch;
    for (int l = computed->count; l < LANES; l++) { /* idle lanes repeat the first */
        computed->items[l] = computed->items[0];
        computed->dofs[l] = computed->dofs[0];
    }
    if (walls && walls->overlap_count)
        tabulate_overlap(worker, walls);
    int faulty = map_nodes_from(worker, numbering, 0);
    if (faulty >= 0)
        return faulty_cell(context, worker, faulty);
    if (walls && walls->match_count && batch->dimension == 2)
        average_with_facing_wall(worker, numbering);
    if (request->term->orientation.cylindrical && (worker->needs & NEED_DUAL))
        batch_orient(batch, &request->term->orientation);
    if (worker->needs & (NEED_TEMPERATURE | NEED_GRADIENT)) {
        for (int i = 0; i < batch->basis->nodes; i++)
            batch->nodal_temperature[i] = request->temperature
                                              ? gather(request->temperature, 1, computed->dofs, i)
                                              : (Lanes){0};
        batch_interpolate(batch, worker->needs);
    }
    if (worker->sampling.varying)
        TRY(fail_at(context, sampling_evaluate(context, &worker->sampling, computed->items, batch),
                    "%s", request->term->label));

    computed->size = option_size(request->option, batch->basis);
    for (int k = 0; k < computed->size; k++)
        worker->local[k] = (Lanes){0};
    worker->integral->kernel(batch, worker->local);
    sweep->sink(sweep->data, computed);
    computed->count = 0;
    return STATUS_OK;
}

static void begin_patch(Worker *worker, const Request *request, const Patch *patch, int part)
{
    const Model *model = request->domain->numbering->model;
    const Term *term = request->term;
    Batch *batch = &worker->batch;
    batch->basis = batch->shape = patch->kind->family[worker->integral->family];
    if (patch->facing)
        set_jump(worker, batch->shape, batch->shape);
    batch->dimension = model->dimension;
    batch->axisymmetric = model->axisymmetric;
    batch->orthotropic = term->coefficient[COEF_LAMBDA_T].given;
    batch->step = request->step;
    batch->theta = request->theta;
    worker->computed =
        (Computed){.request = request, .patch = patch, .part = part, .local = worker->local};
    worker->needs = worker->integral->needs |
                    sampling_begin(&worker->sampling, request, worker->integral, batch);
    if (term->orientation.cylindrical)
        worker->needs |= NEED_POSITION;
    else if (batch->orthotropic)
        batch_orient(batch, &term->orientation);
}

static bool has_eliminated(const Numbering *numbering, const Index *dofs, int count)
{
    bool found = false;
    for (int i = 0; i < count; i++)
        found |= dofs[i] >= numbering->unknowns;
    return found;
}

static Status sweep_patch(Context *context, const Sweep *sweep, Worker *worker, const Patch *patch,
                          int part)
{
    const Request *request = sweep->request;
    const Walls *walls = request->domain->walls;
    int width = walls && walls->overlap_count ? 1 : LANES;
    Computed *computed = &worker->computed;
    begin_patch(worker, request, patch, part);
    for (Index i = 0; i < patch->part[part].count && !*sweep->interrupted; i++) {
        const Index *dofs = patch->part[part].dofs + (Offset)i * patch->nodes;
        if (request->near_constraints &&
            !has_eliminated(request->domain->numbering, dofs, patch->nodes))
            continue;
        computed->items[computed->count] = patch->part[part].items[i];
        computed->dofs[computed->count++] = dofs;
        if (computed->count == width)
            TRY(compute_batch(context, sweep, worker));
    }
    return computed->count ? compute_batch(context, sweep, worker) : STATUS_OK;
}

static Status sweep_part(Context *context, void *data, int part)
{
    const Sweep *sweep = data;
    const Domain *domain = sweep->request->domain;
    Worker worker;
    for (int k = 0; k < MAX_INTEGRALS; k++) {
        worker.integral = &sweep->request->option->integrals[k];
        for (int p = 0; worker.integral->kernel && p < domain->patch_count; p++)
            TRY(sweep_patch(context, sweep, &worker, &domain->patches[p], part));
    }
    return STATUS_OK;
}

Status sweep(Context *context, const Request *request, Sink *sink, void *data)
{
    bool threaded = true;
    for (int c = 0; c < COEF_COUNT; c++) {
        const Function *function = request->term->coefficient[c].function;
        threaded &= !function || function_is_thread_safe(function);
    }
    Sweep job = {request, sink, data, &context->interrupted};
    return each_part(context, request->domain->numbering, threaded, sweep_part, &job);
}
