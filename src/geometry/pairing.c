#include "geometry/pairing.h"

#include "geometry/tree.h"
#include "mesh/transfer.h"

/* Nodes coincide within this part of the shortest edge of the faces. */
static const double WELD_TOLERANCE = 1e-3;

typedef struct {
    const Box *points;
    Vec3 point;
    Index nearest;
} Search;

static double try_point(void *data, Index item, double radius)
{
    Search *search = data;
    double distance = vec3_distance(search->points[item].low, search->point);
    if (distance < radius || search->nearest == NO_INDEX ||
        (distance == radius && item < search->nearest))
        search->nearest = item;
    return fmin(distance, radius);
}

/* For each of `count` points, the place of the nearest among as many others. */
static Status find_nearest(Context *context, const Box *points, const Box *others, Index count,
                           Index **nearest)
{
    OWNED(Tree) tree = NULL;
    TRY(tree_create(context, others, count, &tree));
    ALLOC(context, *nearest, count);
    for (Index i = 0; i < count; i++) {
        Search search = {others, points[i].low, NO_INDEX};
        tree_search(tree, search.point, INFINITY, try_point, &search);
        (*nearest)[i] = GREATER(search.nearest, 0);
    }
    return STATUS_OK;
}

static Status point_boxes(Context *context, const Mesh *mesh, const IndexList *nodes,
                          const Motion *motion, Box **boxes)
{
    ALLOC(context, *boxes, nodes->count);
    for (Index i = 0; i < nodes->count; i++) {
        Vec3 point = mesh->position[nodes->items[i]];
        point = motion ? motion_apply(motion, point) : point;
        (*boxes)[i] = (Box){point, point};
    }
    return STATUS_OK;
}

Status pair_nodes(Context *context, const Mesh *mesh, const IndexList *nodes_1,
                  const IndexList *nodes_2, const Motion *motion, IndexList *partners)
{
    Index count = nodes_1->count;
    if (count != nodes_2->count)
        return BAD_INPUT(context,
                         "the two sides have %d and %d nodes, which cannot pair one to one; "
                         "LIAISON_MAIL ties meshes that do not match",
                         count, nodes_2->count);
    AUTO Box *points_1 = NULL;
    AUTO Box *points_2 = NULL;
    AUTO Index *forward = NULL;
    AUTO Index *backward = NULL;
    TRY(point_boxes(context, mesh, nodes_1, motion, &points_1));
    TRY(point_boxes(context, mesh, nodes_2, NULL, &points_2));
    TRY(find_nearest(context, points_1, points_2, count, &forward));
    TRY(find_nearest(context, points_2, points_1, count, &backward));
    for (Index i = 0; i < count; i++) {
        Index partner = nodes_2->items[forward[i]];
        if (backward[forward[i]] != i)
            return BAD_INPUT(context,
                             "the nodes do not pair one to one: %s is nearest to both %s and %s; "
                             "bring the sides together, or tie them with LIAISON_MAIL",
                             mesh_name(mesh, NODES, partner).text,
                             mesh_name(mesh, NODES, nodes_1->items[i]).text,
                             mesh_name(mesh, NODES, nodes_1->items[backward[forward[i]]]).text);
        TRY(list_append(context, partners, partner));
    }
    return STATUS_OK;
}

/* The shortest edge of some cells that is not collapsed; for point cells, the size of the mesh. */
static double shortest_edge(const Mesh *mesh, const IndexList *cells)
{
    double shortest = box_diagonal(box_of_points(mesh->position, mesh->node_count));
    for (Index i = 0; i < cells->count; i++) {
        const CellShape *shape = mesh_cell_shape(mesh, cells->items[i]);
        const Index *nodes = mesh_cell_nodes(mesh, cells->items[i]);
        for (int e = 0; e < shape->edge_count; e++) {
            double length = vec3_distance(mesh->position[nodes[shape->edges[e][0]]],
                                          mesh->position[nodes[shape->edges[e][1]]]);
            if (length > 0)
                shortest = fmin(shortest, length);
        }
    }
    return shortest;
}

Status weld_faces(Context *context, Mesh *mesh, const IndexList *face_1, const IndexList *face_2,
                  IndexList *unused)
{
    AUTO_LIST kept = {0};
    TRY(mesh_nodes_of_cells(context, mesh, face_1, &kept));
    AUTO_LIST nodes_2 = {0};
    TRY(mesh_nodes_of_cells(context, mesh, face_2, &nodes_2));
    TRY(pair_nodes(context, mesh, &kept, &nodes_2, NULL, unused));
    double tolerance = WELD_TOLERANCE * shortest_edge(mesh, face_1);
    for (Index i = 0; i < kept.count; i++) {
        Vec3 point = mesh->position[kept.items[i]];
        double distance = vec3_distance(point, mesh->position[unused->items[i]]);
        if (distance > tolerance)
            return BAD_INPUT(context,
                             "the faces do not coincide: they are %g apart at (%g, %g, %g); move "
                             "one mesh with MODI_MAILLAGE, or tie them with LIAISON_MAIL",
                             distance, point.x, point.y, point.z);
    }
    return mesh_replace_nodes(context, mesh, unused, &kept);
}
