/* Graph partitioning, by METIS. */
#include <math.h>
#include <metis.h>
#include <mpi.h>

#include "base/team.h"
#include "petsc/module.h"

_Static_assert(sizeof(idx_t) == sizeof(Index), "METIS must have 32-bit indices");

/* METIS's manual prefers recursive bisection up to this many parts. */
enum { FEW_PARTS = 8 };

static Status run_metis(Context *context, const Sparse *graph, const Index *weights, idx_t parts,
                        Index *part)
{
    idx_t vertices = graph->rows, constraints = 1, cut = 0;
    AUTO idx_t *start = NULL, *edge_weights = NULL;
    ALLOC(context, start, vertices + 1);
    ALLOC(context, edge_weights, graph->start[vertices]);
    for (Index i = 0; i <= vertices; i++)
        start[i] = (idx_t)graph->start[i];
    for (Offset k = 0; k < graph->start[vertices]; k++)
        edge_weights[k] = (idx_t)ceil(graph->value[k]);
    int status = (parts <= FEW_PARTS ? METIS_PartGraphRecursive : METIS_PartGraphKway)(
        &vertices, &constraints, start, graph->column, (idx_t *)weights, NULL, edge_weights, &parts,
        NULL, NULL, NULL, &cut, part);
    if (status != METIS_OK)
        return FAILED(context, "METIS could not partition the mesh (status %d)", status);
    return STATUS_OK;
}

Status partition_graph(Context *context, const Sparse *graph, const Index *weights,
                       Index *rank_of_vertex)
{
    int ranks = team_size(context);
    if (ranks == 1 || graph->rows < 4 * ranks) { /* METIS complains of so few vertices */
        for (Index i = 0; i < graph->rows; i++)
            rank_of_vertex[i] = (Index)((Offset)i * ranks / graph->rows);
        return STATUS_OK;
    }
    Status status = STATUS_OK;
    if (team_rank(context) == 0)
        status = run_metis(context, graph, weights, ranks, rank_of_vertex);
    TRY(team_agree(context, status));
    MPI_Bcast(rank_of_vertex, graph->rows, MPI_INT32_T, 0, MPI_COMM_WORLD);
    return STATUS_OK;
}
