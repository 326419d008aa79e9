#include "geometry/interpolation.h"

#include "element/shape.h"
#include "geometry/locate.h"
#include "geometry/weights.h"

/* Nodes are located this many at a time, on every thread. */
enum { BATCH = 4096 };

static Status add_row(Context *context, const Mesh *mesh, Index row, Nearest nearest,
                      Weights *weights)
{
    double N[MAX_CELL_NODES];
    shape_evaluate(mesh->cell_type[nearest.cell], nearest.xi, N, NULL);
    for (int i = 0; i < mesh_cell_shape(mesh, nearest.cell)->nodes; i++)
        TRY(weights_add(context, weights, row, mesh_cell_nodes(mesh, nearest.cell)[i], N[i]));
    return STATUS_OK;
}

static void locate_batch(const Locator *locator, const Interpolation *interpolation,
                         const Index *nodes, Index count, Nearest *found)
{
#pragma omp parallel for schedule(dynamic, 64) if (count > 256)
    for (Index i = 0; i < count; i++) {
        Vec3 point = interpolation->target->position[nodes[i]];
        found[i] =
            locate(locator, motion_apply(&interpolation->motion, point), interpolation->limit);
    }
}

Status interpolation_matrix(Context *context, const Interpolation *interpolation, Sparse **matrix,
                            double *largest_distance)
{
    const IndexList *nodes = interpolation->nodes;
    OWNED(Locator) locator = NULL;
    AUTO_WEIGHTS weights = {0};
    AUTO Nearest *found = NULL;
    TRY(locator_create(context, interpolation->source, interpolation->cells, &locator));
    ALLOC(context, found, BATCH);
    *largest_distance = 0;
    for (Index row = 0; row < nodes->count; row++) {
        if (row % BATCH == 0) {
            TRY(check_interrupt(context));
            locate_batch(locator, interpolation, nodes->items + row,
                         LESSER(BATCH, nodes->count - row), found);
        }
        Nearest nearest = found[row % BATCH];
        if (nearest.cell == NO_INDEX)
            continue;
        *largest_distance = fmax(*largest_distance, nearest.distance);
        TRY(add_row(context, interpolation->source, row, nearest, &weights));
    }
    return weights_matrix(context, &weights, nodes->count, interpolation->source->node_count,
                          matrix);
}
