#include "geometry/interface.h"

#include "geometry/weights.h"
#include "mesh/incidence.h"
#include "mesh/select.h"

enum { SLAVE, MASTER };

typedef struct {
    const Mesh *source;
    Interface *interface;
    Index *image[2]; /* by side and by node of the source: its node in the interface plus 1, or 0 */
} Builder;

static Status add_node(Context *context, Interface *interface, Index original, Vec3 point)
{
    Vec3 *position;
    TRY(mesh_add_nodes(context, interface->mesh, 1, &position));
    *position = point;
    return list_append(context, &interface->original, original);
}

static Status add_face(Context *context, const Builder *builder, const Face *face, int side)
{
    Mesh *mesh = builder->interface->mesh;
    Index *nodes, cell = mesh->cell_count;
    TRY(mesh_add_cells(context, mesh, face->type, 1, &nodes));
    for (int i = 0; i < CELL_SHAPES[face->type].nodes; i++) {
        Index node = face->nodes[i], *image = &builder->image[side][node];
        if (!*image) {
            TRY(add_node(context, builder->interface, node, builder->source->position[node]));
            *image = mesh->node_count;
        }
        nodes[i] = *image - 1;
    }
    bool collapsed = !(vec3_norm(mesh_cell_normal(mesh, cell)) > 0);
    return collapsed ? STATUS_OK : list_append(context, &builder->interface->faces[side], cell);
}

static bool is_slave(const Builder *builder, const Face *face)
{
    for (int i = 0; i < CELL_SHAPES[face->type].nodes; i++)
        if (!builder->image[SLAVE][face->nodes[i]])
            return false;
    return true;
}

/* Adds the sides that only one of the cells of some dimension has. */
static Status add_free_sides(Context *context, const Builder *builder, const IndexList *among,
                             int dimension, int side)
{
    const Mesh *source = builder->source;
    AUTO_LIST cells = {0};
    AUTO_INCIDENCE incidence = {0};
    TRY(select_cells_of_dimension(context, source, among, dimension, &cells));
    TRY(incidence_build(context, source, &cells, &incidence));
    for (Index i = 0; i < cells.count; i++)
        for (int s = 0; s < mesh_cell_shape(source, cells.items[i])->side_count; s++) {
            Face face = face_of_side(source, cells.items[i], s);
            Owner owners[2];
            if ((side == MASTER || is_slave(builder, &face)) &&
                find_owners(&incidence, &face, owners) == 1)
                TRY(add_face(context, builder, &face, side));
        }
    return STATUS_OK;
}

static Status add_master_faces(Context *context, const Builder *builder, const IndexList *cells,
                               int dimension)
{
    TRY(add_free_sides(context, builder, cells, dimension, MASTER));
    if (builder->interface->faces[MASTER].count > 0)
        return STATUS_OK;
    for (Index i = 0; i < cells->count; i++)
        if (mesh_cell_shape(builder->source, cells->items[i])->dimension == dimension - 1) {
            Face face = face_of_cell(builder->source, cells->items[i]);
            TRY(add_face(context, builder, &face, MASTER));
        }
    return STATUS_OK;
}

Status interface_build(Context *context, const Interpolation *tie, const Sparse *interpolated,
                       Interface *interface)
{
    const Mesh *source = tie->source;
    AUTO Index *images = NULL;
    ALLOC(context, images, 2 * (Offset)source->node_count);
    Builder builder = {source, interface, {images, images + source->node_count}};
    TRY(mesh_create(context, &interface->mesh));
    for (Index row = 0; row < tie->nodes->count; row++) {
        Index node = tie->nodes->items[row];
        TRY(add_node(context, interface, node, motion_apply(&tie->motion, source->position[node])));
        if (has_weights(interpolated, row))
            builder.image[SLAVE][node] = row + 1;
    }
    int dimension = mesh_cell_dimension(source);
    if (dimension < 2)
        return STATUS_OK;
    AUTO_LIST touching = {0};
    TRY(select_cells_on(context, source, tie->nodes, ON_ANY_NODE, &touching));
    TRY(add_free_sides(context, &builder, &touching, dimension, SLAVE));
    return add_master_faces(context, &builder, tie->cells, dimension);
}

void interface_clear(Interface *interface)
{
    mesh_free(interface->mesh);
    list_clear(&interface->original);
    list_clear(&interface->faces[SLAVE]);
    list_clear(&interface->faces[MASTER]);
}
