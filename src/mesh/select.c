#include "mesh/select.h"

#include "mesh/sets.h"

static double region_distance(const Region *region, Vec3 point)
{
    Vec3 offset = vec3_sub(point, region->origin);
    if (region->kind == AROUND_PLANE)
        return fabs(vec3_dot(offset, region->direction));
    return vec3_norm(region->kind == AROUND_LINE ? vec3_cross(offset, region->direction) : offset);
}

Status select_nodes_in(Context *context, const Mesh *mesh, const Region *region, IndexList *nodes)
{
    for (Index node = 0; node < mesh->node_count; node++) {
        double distance = region_distance(region, mesh->position[node]);
        if (distance >= region->least && distance <= region->most)
            TRY(list_append(context, nodes, node));
    }
    return STATUS_OK;
}

Status select_cells_on(Context *context, const Mesh *mesh, const IndexList *nodes, Support support,
                       IndexList *cells)
{
    AUTO bool *given = NULL;
    TRY(list_flags(context, nodes, mesh->node_count, &given));
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        const CellShape *shape = mesh_cell_shape(mesh, cell);
        int size = support == ON_ALL_VERTICES ? shape->vertices : shape->nodes, found = 0;
        int needed = support == ON_ANY_NODE ? 1 : support == ON_MOST_NODES ? size / 2 + 1 : size;
        for (int i = 0; i < size; i++)
            found += given[mesh_cell_nodes(mesh, cell)[i]];
        if (found >= needed)
            TRY(list_append(context, cells, cell));
    }
    return STATUS_OK;
}

Status select_cells_of_type(Context *context, const Mesh *mesh, const IndexList *among,
                            CellType type, IndexList *cells)
{
    for (Index i = 0; i < among->count; i++)
        if (mesh->cell_type[among->items[i]] == type)
            TRY(list_append(context, cells, among->items[i]));
    return STATUS_OK;
}

Status select_cells_of_dimension(Context *context, const Mesh *mesh, const IndexList *among,
                                 int dimension, IndexList *cells)
{
    for (Index i = 0; i < among->count; i++)
        if (mesh_cell_shape(mesh, among->items[i])->dimension == dimension)
            TRY(list_append(context, cells, among->items[i]));
    return STATUS_OK;
}

Status select_cells_facing(Context *context, const Mesh *mesh, Vec3 direction, double degrees,
                           bool either_way, IndexList *cells)
{
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        int dimension = mesh_cell_shape(mesh, cell)->dimension;
        if (dimension != 2 && (dimension != 1 || mesh->dimension != 2))
            continue;
        Vec3 normal = mesh_cell_normal(mesh, cell);
        double along = vec3_dot(normal, direction);
        double angle =
            atan2(vec3_norm(vec3_cross(normal, direction)), either_way ? fabs(along) : along);
        if (vec3_norm(normal) > 0 && angle <= degrees * M_PI / 180)
            TRY(list_append(context, cells, cell));
    }
    return STATUS_OK;
}

Status select_nodes_by_role(Context *context, const Mesh *mesh, const IndexList *cells,
                            NodeRole role, IndexList *nodes)
{
    for (Index i = 0; i < cells->count; i++) {
        const CellShape *shape = mesh_cell_shape(mesh, cells->items[i]);
        int start[] = {0, shape->vertices,
                       LESSER(shape->vertices + shape->edge_count, shape->nodes), shape->nodes};
        TRY(list_extend(context, nodes, mesh_cell_nodes(mesh, cells->items[i]) + start[role],
                        start[role + 1] - start[role]));
    }
    return list_drop_repeats(context, nodes);
}
