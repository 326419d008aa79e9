/* A uniform flux crosses exactly if the jump T_slave - T_master has no integral, which the mortar
 * rows ensure. But the rim of the interface often has imposed temperatures or other ties, and
 * mortar rows there would lock the master nodes behind it. So a rim node is interpolated, and the
 * heat that this misplaces is made good by its heirs: the inner slave nodes next to it. */
#include "geometry/tie.h"

#include "mesh/incidence.h"

typedef struct {
    const Mesh *mesh;       /* the interface's */
    const IndexList *faces; /* that have mortar weights */
    Index rows;
    const bool *on_rim;   /* [rows] */
    const double *weight; /* [rows]: the sum of a mortar row, which is the integral of N_i */
} Patch;

static Status find_rim(Context *context, const Patch *patch, bool *on_rim)
{
    AUTO_INCIDENCE incidence = {0};
    TRY(incidence_build(context, patch->mesh, patch->faces, &incidence));
    for (Index f = 0; f < patch->faces->count; f++)
        for (int s = 0; s < mesh_cell_shape(patch->mesh, patch->faces->items[f])->side_count; s++) {
            Face side = face_of_side(patch->mesh, patch->faces->items[f], s);
            Owner owners[2];
            if (find_owners(&incidence, &side, owners) == 1)
                for (int i = 0; i < CELL_SHAPES[side.type].nodes; i++)
                    on_rim[side.nodes[i]] = true;
        }
    return STATUS_OK;
}

/* Adds scale times a row of a matrix to a row of weights. */
static Status add_row(Context *context, Weights *weights, Index row, double scale,
                      const Sparse *matrix, Index source)
{
    for (Offset k = matrix->start[source]; k < matrix->start[source + 1]; k++)
        TRY(weights_add(context, weights, row, matrix->column[k], scale * matrix->value[k]));
    return STATUS_OK;
}

/* A rim node's heirs are the inner nodes of its faces. Given those `direct` heirs, a node that has
 * none, as at the corner of a triangle, takes those of its neighbours. */
static Status add_heirs(Context *context, const Patch *patch, const Sparse *direct, Weights *shares)
{
    for (Index f = 0; f < patch->faces->count; f++) {
        const Index *nodes = mesh_cell_nodes(patch->mesh, patch->faces->items[f]);
        int count = mesh_cell_shape(patch->mesh, patch->faces->items[f])->nodes;
        for (int pair = 0; pair < count * count; pair++) {
            Index node = nodes[pair / count], other = nodes[pair % count];
            if (!direct && patch->on_rim[node] && !patch->on_rim[other])
                TRY(weights_add(context, shares, node, other, fabs(patch->weight[other])));
            else if (direct && patch->on_rim[node] && !has_weights(direct, node))
                TRY(add_row(context, shares, node, 1, direct, other));
        }
    }
    return STATUS_OK;
}

/* The share that each heir takes from each rim node. On a strip with no inner node there are none,
 * and the rim keeps its mortar rows. */
static Status find_heirs(Context *context, const Patch *patch, Sparse **heirs)
{
    AUTO_WEIGHTS shares = {0};
    OWNED(Sparse) direct = NULL;
    TRY(add_heirs(context, patch, NULL, &shares));
    TRY(weights_matrix(context, &shares, patch->rows, patch->rows, &direct));
    TRY(add_heirs(context, patch, direct, &shares));
    return weights_matrix(context, &shares, patch->rows, patch->rows, heirs);
}

/* A slave's row, and what it hands to its heirs: its weight times (mortar row - interpolation). */
static Status add_slave(Context *context, Index row, double weight, const Sparse *mortar,
                        const Sparse *interpolated, const Sparse *heirs, Weights *weights)
{
    if (has_weights(mortar, row) && !has_weights(heirs, row))
        return add_row(context, weights, row, weight, mortar, row);
    for (Offset k = heirs->start[row]; k < heirs->start[row + 1]; k++) {
        double share = heirs->value[k] * weight;
        TRY(add_row(context, weights, heirs->column[k], share, mortar, row));
        TRY(add_row(context, weights, heirs->column[k], -share, interpolated, row));
    }
    return add_row(context, weights, row, 1, interpolated, row);
}

static Status combine(Context *context, const Interface *interface, FaceBasis basis,
                      const Sparse *interpolated, Weights *weights)
{
    Index rows = interpolated->rows;
    AUTO_WEIGHTS integrals = {0};
    AUTO_LIST faces = {0};
    AUTO bool *on_rim = NULL;
    AUTO double *weight = NULL;
    OWNED(Sparse) mortar = NULL;
    OWNED(Sparse) heirs = NULL;
    ALLOC(context, on_rim, rows);
    ALLOC(context, weight, rows);
    TRY(mortar_weights(context, interface, basis, &integrals, &faces));
    TRY(weights_matrix(context, &integrals, rows, interpolated->columns, &mortar));
    for (Offset k = 0; k < integrals.count; k++)
        weight[integrals.items[k].row] += integrals.items[k].value;
    Patch patch = {interface->mesh, &faces, rows, on_rim, weight};
    TRY(find_rim(context, &patch, on_rim));
    TRY(find_heirs(context, &patch, &heirs));
    for (Index row = 0; row < rows; row++)
        TRY(add_slave(context, row, weight[row], mortar, interpolated, heirs, weights));
    return STATUS_OK;
}

Status tie_matrix(Context *context, const Interpolation *tie, FaceBasis basis, Sparse **matrix,
                  double *largest_distance)
{
    OWNED(Sparse) interpolated = NULL;
    AUTO_INTERFACE interface = {0};
    AUTO_WEIGHTS weights = {0};
    TRY(interpolation_matrix(context, tie, &interpolated, largest_distance));
    TRY(interface_build(context, tie, interpolated, &interface));
    TRY(combine(context, &interface, basis, interpolated, &weights));
    return weights_matrix(context, &weights, interpolated->rows, interpolated->columns, matrix);
}
