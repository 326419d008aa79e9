/* Meshes: read, generated, or built from the caller's arrays. */
#include "api/handles.h"
#include "io/mesh_file.h"
#include "mesh/grid.h"
#include "mesh/sets.h"

/* Takes the core's mesh over if it succeeds. */
static Status wrap(Context *context, Mesh **core, LuasterMesh **mesh)
{
    ALLOC(context, *mesh, 1);
    **mesh = (LuasterMesh){.context = context, .core = TAKE(*core)};
    return STATUS_OK;
}

void luaster_mesh_free(LuasterMesh *mesh)
{
    if (mesh)
        mesh_free(mesh->core);
    free(mesh);
}

static Status read_file(Context *context, const char *path, LuasterMesh **mesh)
{
    OWNED(Mesh) core = NULL;
    MeshFormat format;
    TRY(mesh_read(context, path, (MeshOptions){0}, &core, &format));
    return wrap(context, &core, mesh);
}

LuasterStatus luaster_mesh_read(LuasterContext *context, const char *path, LuasterMesh **mesh)
{
    *mesh = NULL;
    return PUBLISH(read_file(&context->core, path, mesh));
}

static Status find_type(Context *context, const char *name, CellType *type)
{
    *type = cell_type_named(name);
    if (*type == CELL_TYPE_COUNT)
        return BAD_INPUT(context,
                         "there is no type of cell \"%s\"; use a name such as SEG2, TRIA6 or HEXA8",
                         name);
    return STATUS_OK;
}

static Status make_grid(Context *context, const char *type, const double *sizes,
                        const int32_t *counts, LuasterMesh **mesh)
{
    Grid grid = {0};
    TRY(find_type(context, type, &grid.type));
    double size[3] = {0};
    for (int axis = 0; axis < CELL_SHAPES[grid.type].dimension; axis++) {
        if (!(sizes[axis] > 0 && isfinite(sizes[axis])))
            return BAD_INPUT(context, "a side of the grid is %g; it must be positive", sizes[axis]);
        size[axis] = sizes[axis];
        grid.count[axis] = counts[axis];
    }
    grid.size = (Vec3){size[0], size[1], size[2]};
    OWNED(Mesh) core = NULL;
    TRY(grid_create(context, &grid, &core));
    return wrap(context, &core, mesh);
}

LuasterStatus luaster_mesh_grid(LuasterContext *context, const char *cell_type, const double *sizes,
                                const int32_t *counts, LuasterMesh **mesh)
{
    *mesh = NULL;
    return PUBLISH(make_grid(&context->core, cell_type, sizes, counts, mesh));
}

static Status make_nodes(Context *context, Index count, const double *xyz, LuasterMesh **mesh)
{
    if (count < 1)
        return BAD_INPUT(context, "a mesh needs nodes, and their count is %d", count);
    OWNED(Mesh) core = NULL;
    Vec3 *positions;
    TRY(mesh_create(context, &core));
    TRY(mesh_add_nodes(context, core, count, &positions));
    for (Index node = 0; node < count; node++, xyz += 3)
        positions[node] = (Vec3){xyz[0], xyz[1], xyz[2]};
    TRY(mesh_finish(context, core));
    return wrap(context, &core, mesh);
}

LuasterStatus luaster_mesh_create(LuasterContext *context, int32_t node_count,
                                  const double *coordinates, LuasterMesh **mesh)
{
    *mesh = NULL;
    return PUBLISH(make_nodes(&context->core, node_count, coordinates, mesh));
}

static Status check_nodes(const LuasterMesh *mesh, Offset count, const int32_t *nodes)
{
    if (count < 1)
        return BAD_INPUT(mesh->context, "there is nothing to add; give a positive count");
    for (Offset i = 0; i < count; i++)
        if (nodes[i] < 0 || nodes[i] >= mesh->core->node_count)
            return BAD_INPUT(mesh->context, "there is no node %d; the nodes go from 0 to %d",
                             nodes[i], mesh->core->node_count - 1);
    return STATUS_OK;
}

/* The members of a group, with room for some more. */
static Status open_group(LuasterMesh *mesh, Entity entity, const char *name, Index more,
                         IndexList **members)
{
    Group *group;
    TRY(mesh_add_group(mesh->context, mesh->core, entity, name, &group));
    *members = &group->members;
    RESERVE(mesh->context, group->members.items, group->members.capacity,
            (Offset)group->members.count + more);
    return STATUS_OK;
}

static Status add_cells(LuasterMesh *mesh, const char *type_name, Index count, const int32_t *nodes,
                        const char *group)
{
    if (mesh->problem_count > 0)
        return BAD_INPUT(mesh->context,
                         "the mesh has a problem already; add the cells before creating one");
    CellType type;
    TRY(find_type(mesh->context, type_name, &type));
    Offset size = (Offset)count * CELL_SHAPES[type].nodes;
    TRY(check_nodes(mesh, size, nodes));
    IndexList *members = NULL;
    if (group)
        TRY(open_group(mesh, CELLS, group, count, &members));
    Index first = mesh->core->cell_count, *place;
    TRY(mesh_add_cells(mesh->context, mesh->core, type, count, &place));
    memcpy(place, nodes, (size_t)size * sizeof *nodes);
    for (Index i = 0; members && i < count; i++)
        members->items[members->count++] = first + i;
    return STATUS_OK;
}

LuasterStatus luaster_mesh_add_cells(LuasterMesh *mesh, const char *cell_type, int32_t count,
                                     const int32_t *nodes, const char *group)
{
    return PUBLISH(add_cells(mesh, cell_type, count, nodes, group));
}

static Status add_to_group(LuasterMesh *mesh, const char *group, Index count, const int32_t *nodes)
{
    TRY(check_nodes(mesh, count, nodes));
    IndexList *members;
    TRY(open_group(mesh, NODES, group, count, &members));
    TRY(list_extend(mesh->context, members, nodes, count));
    Status status = list_drop_repeats(mesh->context, members);
    if (status != STATUS_OK)
        members->count -= count;
    return status;
}

LuasterStatus luaster_mesh_add_to_group(LuasterMesh *mesh, const char *group, int32_t count,
                                        const int32_t *nodes)
{
    return PUBLISH(add_to_group(mesh, group, count, nodes));
}

int32_t luaster_mesh_node_count(const LuasterMesh *mesh)
{
    return mesh->core->node_count;
}

int32_t luaster_mesh_cell_count(const LuasterMesh *mesh)
{
    return mesh->core->cell_count;
}

void luaster_mesh_coordinates(const LuasterMesh *mesh, double *coordinates)
{
    _Static_assert(sizeof(Vec3) == 3 * sizeof(double), "positions are copied as they lie");
    memcpy(coordinates, mesh->core->position, (size_t)mesh->core->node_count * sizeof(Vec3));
}

LuasterStatus luaster_mesh_cell(const LuasterMesh *mesh, int32_t cell, const char **cell_type,
                                int *node_count, const int32_t **nodes)
{
    if (cell < 0 || cell >= mesh->core->cell_count)
        return PUBLISH(BAD_INPUT(mesh->context, "there is no cell %d; the mesh has %d", cell,
                                 mesh->core->cell_count));
    *cell_type = mesh_cell_shape(mesh->core, cell)->name;
    *node_count = mesh_cell_shape(mesh->core, cell)->nodes;
    *nodes = mesh_cell_nodes(mesh->core, cell);
    return LUASTER_OK;
}
