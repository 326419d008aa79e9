#include "mesh/derive.h"

#include <stdio.h>

#include "mesh/sets.h"
#include "mesh/transfer.h"

/* Appends a cell on the nodes at some places of another, or with null places on all of them. */
static Status add_cell_from(Context *context, Mesh *mesh, Index cell, CellType type,
                            const uint8_t *places)
{
    Index *nodes;
    TRY(mesh_add_cells(context, mesh, type, 1, &nodes));
    for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
        nodes[i] = mesh_cell_nodes(mesh, cell)[places ? places[i] : i];
    return STATUS_OK;
}

/* Gives the last cell a name if that is free, and else the next of a series. */
static Status name_last_cell(Context *context, Mesh *mesh, const char *wanted, Series *series)
{
    Index holder;
    TRY(mesh_find(context, mesh, CELLS, wanted, &holder));
    return holder == NO_INDEX ? mesh_set_name(context, mesh, CELLS, mesh->cell_count - 1, wanted)
                              : mesh_name_last(context, mesh, CELLS, series);
}

Status add_copies(Context *context, Mesh *mesh, const IndexList *cells, Series *series)
{
    bool counted = series->next >= 0;
    series->next = counted ? series->next : 1;
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        char name[2 * NAME_SIZE];
        snprintf(name, sizeof name, "%s%s", series->prefix, mesh_name(mesh, CELLS, cell).text);
        TRY(add_cell_from(context, mesh, cell, mesh->cell_type[cell], NULL));
        TRY(counted ? mesh_name_last(context, mesh, CELLS, series)
                    : name_last_cell(context, mesh, name, series));
    }
    return STATUS_OK;
}

Status add_point_cells(Context *context, Mesh *mesh, const IndexList *nodes)
{
    Series series = {"MS", 1};
    for (Index i = 0; i < nodes->count; i++) {
        Index *node;
        TRY(mesh_add_cells(context, mesh, POI1, 1, &node));
        *node = nodes->items[i];
        TRY(name_last_cell(context, mesh, mesh_name(mesh, NODES, nodes->items[i]).text, &series));
    }
    return STATUS_OK;
}

static Status add_triangles(Context *context, Mesh *mesh, Index cell, Series *series)
{
    static const uint8_t HALVES[][3] = {{0, 1, 2}, {0, 2, 3}};
    static const uint8_t SIXTHS[][3] = {{0, 4, 7}, {1, 5, 4}, {2, 6, 5},
                                        {3, 7, 6}, {4, 5, 6}, {4, 6, 7}};
    bool linear = mesh->cell_type[cell] == QUAD4;
    for (int i = 0; i < (linear ? COUNT_OF(HALVES) : COUNT_OF(SIXTHS)); i++) {
        TRY(add_cell_from(context, mesh, cell, TRIA3, linear ? HALVES[i] : SIXTHS[i]));
        TRY(mesh_name_last(context, mesh, CELLS, series));
    }
    return STATUS_OK;
}

/* Appends a cell's parts, first_part[cell] to first_part[cell + 1], or itself if it has none. */
static Status append_parts(Context *context, const Index *first_part, Index cell, IndexList *list)
{
    if (first_part[cell] == first_part[cell + 1])
        return list_append(context, list, cell);
    for (Index part = first_part[cell]; part < first_part[cell + 1]; part++)
        TRY(list_append(context, list, part));
    return STATUS_OK;
}

static Status regroup_parts(Context *context, const Index *first_part, Group *group)
{
    AUTO_LIST wholes = group->members;
    group->members = (IndexList){0};
    for (Index i = 0; i < wholes.count; i++)
        TRY(append_parts(context, first_part, wholes.items[i], &group->members));
    return STATUS_OK;
}

Status split_quadrangles(Context *context, const Mesh *source, const IndexList *cells,
                         Series *series, Mesh **mesh)
{
    OWNED(Mesh) both = NULL; /* holds the quadrangles and their triangles */
    AUTO bool *chosen = NULL;
    AUTO Index *first_part = NULL;
    AUTO_LIST kept = {0};
    TRY(mesh_extract(context, source, NULL, NULL, &both));
    TRY(list_flags(context, cells, source->cell_count, &chosen));
    ALLOC(context, first_part, (Offset)source->cell_count + 1);
    first_part[0] = both->cell_count;
    for (Index cell = 0; cell < source->cell_count; cell++) {
        if (chosen[cell] && mesh_cell_shape(source, cell)->linear == QUAD4)
            TRY(add_triangles(context, both, cell, series));
        first_part[cell + 1] = both->cell_count;
        TRY(append_parts(context, first_part, cell, &kept));
    }
    for (int g = 0; g < mesh_group_count(both, CELLS); g++)
        TRY(regroup_parts(context, first_part, mesh_group_at(both, CELLS, g)));
    return mesh_extract(context, both, NULL, &kept, mesh);
}
