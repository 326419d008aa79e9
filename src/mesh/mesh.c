#include "mesh/private.h"

Status mesh_create(Context *context, Mesh **mesh)
{
    OWNED(Mesh) empty = NULL;
    ALLOC(context, empty, 1);
    ALLOC(context, empty->cell_start, 1);
    for (Entity entity = NODES; entity <= CELLS; entity++) {
        TRY(labels_create(context, entity, &empty->labels[entity]));
        TRY(groups_create(context, &empty->groups[entity]));
    }
    *mesh = TAKE(empty);
    return STATUS_OK;
}

void mesh_free(Mesh *mesh)
{
    if (!mesh)
        return;
    for (Entity entity = NODES; entity <= CELLS; entity++) {
        labels_free(mesh->labels[entity]);
        groups_free(mesh->groups[entity]);
    }
    free(mesh->position);
    free(mesh->cell_type);
    free(mesh->cell_start);
    free(mesh->cell_nodes);
    free(mesh);
}

static Status check_room(Context *context, Index present, Index added, const char *what)
{
    if (added < 0 || added >= INT32_MAX - present)
        return BAD_INPUT(context, "a mesh holds at most %d %s", INT32_MAX - 1, what);
    return STATUS_OK;
}

Status mesh_add_nodes(Context *context, Mesh *mesh, Index count, Vec3 **positions)
{
    TRY(check_room(context, mesh->node_count, count, "nodes"));
    RESERVE(context, mesh->position, mesh->node_capacity, GREATER(mesh->node_count + count, 1));
    *positions = mesh->position + mesh->node_count;
    mesh->node_count += count;
    return STATUS_OK;
}

Status mesh_add_cells(Context *context, Mesh *mesh, CellType type, Index count, Index **nodes)
{
    TRY(check_room(context, mesh->cell_count, count, "cells"));
    Index first = mesh->cell_count, end = first + count;
    Offset start = mesh->cell_start[first], size = CELL_SHAPES[type].nodes;
    RESERVE(context, mesh->cell_nodes, mesh->cell_node_capacity, GREATER(start + count * size, 1));
    if (end > mesh->cell_capacity) {
        Offset capacity = GREATER(2 * mesh->cell_capacity, end);
        RESIZE(context, mesh->cell_type, capacity);
        RESIZE(context, mesh->cell_start, capacity + 1);
        mesh->cell_capacity = capacity;
    }
    for (Index cell = first; cell < end; cell++) {
        mesh->cell_type[cell] = (uint8_t)type;
        mesh->cell_start[cell + 1] = mesh->cell_start[cell] + size;
    }
    mesh->cell_count = end;
    *nodes = mesh->cell_nodes + start;
    return STATUS_OK;
}

static Status check_groups(Context *context, const Mesh *mesh, Entity entity)
{
    for (int g = 0; g < mesh_group_count(mesh, entity); g++) {
        const Group *group = mesh_group_at(mesh, entity, g);
        for (Index i = 0; i < group->members.count; i++)
            if (group->members.items[i] < 0 || group->members.items[i] >= mesh_count(mesh, entity))
                return BAD_INPUT(context, "group \"%s\" holds a %s that is not in the mesh",
                                 group->name, entity == NODES ? "node" : "cell");
    }
    return STATUS_OK;
}

Status mesh_finish(Context *context, Mesh *mesh)
{
    mesh->dimension = 2;
    for (Index node = 0; node < mesh->node_count; node++) {
        Vec3 p = mesh->position[node];
        if (!isfinite(p.x) || !isfinite(p.y) || !isfinite(p.z))
            return BAD_INPUT(context, "node %s has a coordinate that is not a finite number",
                             mesh_name(mesh, NODES, node).text);
        if (p.z != 0)
            mesh->dimension = 3;
    }
    for (Index cell = 0; cell < mesh->cell_count; cell++)
        for (Offset k = mesh->cell_start[cell]; k < mesh->cell_start[cell + 1]; k++)
            if (mesh->cell_nodes[k] < 0 || mesh->cell_nodes[k] >= mesh->node_count)
                return BAD_INPUT(context, "cell %s uses a node that is not in the mesh",
                                 mesh_name(mesh, CELLS, cell).text);
    TRY(check_groups(context, mesh, NODES));
    return check_groups(context, mesh, CELLS);
}

Status mesh_nodes_of_cells(Context *context, const Mesh *mesh, const IndexList *cells,
                           IndexList *nodes)
{
    AUTO bool *seen = NULL;
    ALLOC(context, seen, mesh->node_count);
    for (Index i = 0; i < cells->count; i++) {
        Index cell = cells->items[i];
        for (Offset k = mesh->cell_start[cell]; k < mesh->cell_start[cell + 1]; k++) {
            Index node = mesh->cell_nodes[k];
            if (!seen[node])
                TRY(list_append(context, nodes, node));
            seen[node] = true;
        }
    }
    return STATUS_OK;
}

Vec3 mesh_cell_centre(const Mesh *mesh, Index cell)
{
    const Index *nodes = mesh_cell_nodes(mesh, cell);
    int vertices = mesh_cell_shape(mesh, cell)->vertices;
    Vec3 sum = {0};
    for (int i = 0; i < vertices; i++)
        sum = vec3_add(sum, mesh->position[nodes[i]]);
    return vec3_scale(1.0 / vertices, sum);
}

Vec3 polygon_normal(const Vec3 *vertex, int count)
{
    if (count == 2)
        return vec3_cross(vec3_sub(vertex[1], vertex[0]), (Vec3){0, 0, 1});
    /* Half the cross product of the diagonals; a triangle's fourth vertex is its first. */
    return vec3_scale(0.5, vec3_cross(vec3_sub(vertex[2], vertex[0]),
                                      vec3_sub(vertex[count == 4 ? 3 : 0], vertex[1])));
}

Vec3 mesh_cell_normal(const Mesh *mesh, Index cell)
{
    Vec3 positions[MAX_FACE_NODES] = {0};
    mesh_cell_positions(mesh, cell, (Vec3){0}, positions);
    return polygon_normal(positions, mesh_cell_shape(mesh, cell)->vertices);
}

int mesh_cell_dimension(const Mesh *mesh)
{
    int dimension = 0;
    for (Index cell = 0; cell < mesh->cell_count; cell++)
        dimension = GREATER(dimension, mesh_cell_shape(mesh, cell)->dimension);
    return dimension;
}

void mesh_cell_positions(const Mesh *mesh, Index cell, Vec3 shift, Vec3 *positions)
{
    for (int i = 0; i < mesh_cell_shape(mesh, cell)->nodes; i++)
        positions[i] = vec3_add(mesh->position[mesh_cell_nodes(mesh, cell)[i]], shift);
}
