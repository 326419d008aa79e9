#include "assembly/sweep.h"

#include "assembly/gather.h"
#include "assembly/reach.h"
#include "assembly/sampling.h"

typedef struct {
    const Request *request;
    Sink *sink;
    void *data;
    double threshold; /* as in reach.h */
    const volatile sig_atomic_t *interrupted;
} Sweep;

/* What a part works with, for one integral on one patch. Its batches go through each stage
 * together, so that the cache misses of one overlap those of the next. */
typedef struct {
    const Sweep *sweep;
    const Integral *integral;
    unsigned needs;
    int lanes, capacity; /* items in a batch, and batches */
    int full;            /* batches so far */
    Computed computed[MAX_BATCHES];
    Batch batches[MAX_BATCHES];
    Sampling sampling;
    WallElements wall;
    Lanes local[MAX_CELL_NODES * MAX_CELL_NODES];
} Worker;

static Status faulty_cell(Context *context, const Computed *computed, int lane)
{
    const Domain *domain = computed->request->domain;
    const Mesh *mesh = domain->numbering->model->mesh;
    Index cell = domain_cell(domain, computed->items[lane], 0);
    Vec3 at = mesh->position[mesh_cell_nodes(mesh, cell)[0]];
    return BAD_INPUT(context,
                     "cell %s, a %s near (%g, %g, %g), is flat or tangled: its Jacobian vanishes "
                     "or changes sign; check the order of its nodes, or mesh again",
                     mesh_name(mesh, CELLS, cell).text, mesh_cell_shape(mesh, cell)->name, at.x,
                     at.y, at.z);
}

static Status map_batch(Context *context, const Computed *computed, unsigned needs, Batch *batch)
{
    const Request *request = computed->request;
    const Walls *walls = request->domain->walls;
    int faulty = batch_map(batch, needs);
    if (faulty >= 0)
        return faulty_cell(context, computed, faulty);
    if (walls && walls->match_count && batch->dimension == 2)
        average_with_facing_wall(computed, needs, batch);
    if (request->term->orientation.cylindrical && (needs & NEED_DUAL))
        batch_orient(batch, &request->term->orientation);
    if (needs & (NEED_TEMPERATURE | NEED_GRADIENT))
        batch_interpolate(batch, needs);
    return STATUS_OK;
}

VECTORISED static Status compute_batches(Context *context, Worker *worker)
{
    const Sweep *sweep = worker->sweep;
    const Request *request = sweep->request;
    Computed *computed = worker->computed;
    Batch *batches = worker->batches;
    if (worker->lanes == 1)
        gather_overlap(computed, &worker->wall, batches);
    for (int b = 0; b < worker->full; b++)
        gather_nodes(&computed[b], worker->needs, &batches[b]);
    for (int b = 0; b < worker->full; b++)
        TRY(map_batch(context, &computed[b], worker->needs, &batches[b]));
    if (worker->sampling.varying) {
        Status status =
            sampling_evaluate(context, &worker->sampling, batches->shape, worker->full, computed);
        TRY(fail_at(context, status, "%s", request->term->label));
    }
    int size = option_size(request->option, batches->basis);
    for (int b = 0; b < worker->full; b++) {
        EACH_NODE (k, 0, size)
            worker->local[k] = (Lanes){0};
        worker->integral->kernel(&batches[b], worker->local);
        computed[b].size = size;
        sweep->sink(sweep->data, &computed[b]);
        computed[b].count = 0;
    }
    worker->full = 0;
    return STATUS_OK;
}

static void begin_batch(const Worker *worker, const Patch *patch, Batch *batch)
{
    const Request *request = worker->sweep->request;
    const Model *model = request->domain->numbering->model;
    const Term *term = request->term;
    batch->shape = patch->kind->family[worker->integral->family];
    batch->basis = patch->facing ? &worker->wall.jump : batch->shape;
    batch->dimension = model->dimension;
    batch->axisymmetric = model->axisymmetric;
    batch->orthotropic = term->coefficient[COEF_LAMBDA_T].given;
    batch->step = request->step;
    batch->theta = request->theta;
    if (batch->orthotropic && !term->orientation.cylindrical)
        batch_orient(batch, &term->orientation);
}

static void begin_patch(Worker *worker, const Patch *patch, int part)
{
    const Request *request = worker->sweep->request;
    const Walls *walls = request->domain->walls;
    const Element *shape = patch->kind->family[worker->integral->family];
    worker->needs =
        worker->integral->needs | sampling_begin(&worker->sampling, request, worker->integral);
    if (request->term->orientation.cylindrical)
        worker->needs |= NEED_POSITION;
    if (patch->facing)
        tabulate_jump(shape, shape, &worker->wall.jump);
    bool overlaps = walls && walls->overlap_count; /* each has points of its own */
    worker->lanes = overlaps ? 1 : LANES;
    worker->capacity = overlaps ? 1 : LESSER(MAX_BATCHES, MAX_SAMPLES / shape->points);
    worker->capacity = LESSER(worker->capacity, 1 + patch->part[part].count / LANES);
    worker->full = 0;
    for (int b = 0; b < worker->capacity; b++) {
        worker->computed[b] =
            (Computed){.request = request, .patch = patch, .part = part, .local = worker->local};
        sampling_lend(&worker->sampling, b * shape->points, &worker->batches[b]);
        begin_batch(worker, patch, &worker->batches[b]);
    }
}

static bool has_eliminated(const Numbering *numbering, const Index *dofs, int count)
{
    bool found = false;
    for (int i = 0; i < count; i++)
        found |= dofs[i] >= numbering->unknowns;
    return found;
}

/* Idle lanes repeat the first. */
static void close_batch(Worker *worker)
{
    Computed *computed = &worker->computed[worker->full++];
    for (int l = computed->count; l < LANES; l++) {
        computed->items[l] = computed->items[0];
        computed->dofs[l] = computed->dofs[0];
    }
}

static Status sweep_run(Context *context, Worker *worker, const Share *share, Index first)
{
    const Request *request = worker->sweep->request;
    Computed *computed = &worker->computed[worker->full];
    int nodes = computed->patch->nodes;
    for (Index i = first, end = first + LESSER(ITEMS_PER_RUN, share->count - first); i < end; i++) {
        const Index *dofs = share->dofs + (Offset)i * nodes;
        if (request->near_constraints && !has_eliminated(request->domain->numbering, dofs, nodes))
            continue;
        computed->items[computed->count] = share->items[i];
        computed->dofs[computed->count++] = dofs;
        if (computed->count < worker->lanes)
            continue;
        close_batch(worker);
        if (worker->full == worker->capacity)
            TRY(compute_batches(context, worker));
        computed = &worker->computed[worker->full];
    }
    return STATUS_OK;
}

static Status sweep_patch(Context *context, Worker *worker, const Patch *patch, int part)
{
    const Sweep *sweep = worker->sweep;
    const Share *share = &patch->part[part];
    if (share->count == 0)
        return STATUS_OK;
    begin_patch(worker, patch, part);
    for (Index run = 0; run <= (share->count - 1) / ITEMS_PER_RUN && !*sweep->interrupted; run++)
        if (!is_out_of_reach(share, run, sweep->threshold))
            TRY(sweep_run(context, worker, share, run * ITEMS_PER_RUN));
    if (worker->computed[worker->full].count > 0)
        close_batch(worker);
    return worker->full > 0 ? compute_batches(context, worker) : STATUS_OK;
}

static Status sweep_part(Context *context, void *data, int part)
{
    const Sweep *sweep = data;
    const Domain *domain = sweep->request->domain;
    Worker worker;
    worker.sweep = sweep;
    for (int k = 0; k < MAX_INTEGRALS; k++) {
        worker.integral = &sweep->request->option->integrals[k];
        for (int p = 0; worker.integral->kernel && p < domain->patch_count; p++)
            TRY(sweep_patch(context, &worker, &domain->patches[p], part));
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
    Sweep job = {request, sink, data, reach_survey(request), &context->interrupted};
    return each_part(context, request->domain->numbering, threaded, sweep_part, &job);
}
