#include "geometry/locate.h"

#include <float.h>

#include "geometry/closest.h"
#include "geometry/tree.h"

struct Locator {
    const Mesh *mesh;
    IndexList cells;
    Tree *tree;
};

/* The distance that rounding can put between a cell and a point of it. */
static double rounding_of(Box box)
{
    return 1e-10 * box_diagonal(box) + 8 * DBL_EPSILON * vec3_norm(box.low);
}

/* A cell is its straight form plus the sum of N_k d_k, where d_k is how far node k lies from its
 * place on the straight cell. Over the nodes that are not vertices, |N_k| sums to at most 3. */
static Box cell_box(const Mesh *mesh, Index cell)
{
    const CellShape *shape = mesh_cell_shape(mesh, cell);
    Vec3 positions[MAX_CELL_NODES];
    mesh_cell_positions(mesh, cell, (Vec3){0}, positions);
    double bulge = 0;
    for (int node = shape->vertices; node < shape->nodes; node++)
        bulge = fmax(bulge, vec3_norm(node_bulge(mesh->cell_type[cell], positions, node)));
    Box box = box_of_points(positions, shape->vertices);
    return box_widen(box, 3 * bulge + rounding_of(box));
}

Status locator_create(Context *context, const Mesh *mesh, const IndexList *cells, Locator **locator)
{
    if (cells->count == 0)
        return BAD_INPUT(context, "there is no cell to search in");
    OWNED(Locator) made = NULL;
    ALLOC(context, made, 1);
    made->mesh = mesh;
    TRY(list_extend(context, &made->cells, cells->items, cells->count));
    AUTO Box *boxes = NULL;
    ALLOC(context, boxes, cells->count);
    for (Index i = 0; i < cells->count; i++)
        boxes[i] = cell_box(mesh, cells->items[i]);
    TRY(tree_create(context, boxes, cells->count, &made->tree));
    *locator = TAKE(made);
    return STATUS_OK;
}

void locator_free(Locator *locator)
{
    if (!locator)
        return;
    list_clear(&locator->cells);
    tree_free(locator->tree);
    free(locator);
}

typedef struct {
    const Locator *locator;
    Closest (*measure)(CellType, const Vec3 *, Vec3);
    Vec3 point;
    Nearest best;
} Search;

static double try_cell(void *data, Index item, double radius)
{
    Search *search = data;
    const Mesh *mesh = search->locator->mesh;
    Index cell = search->locator->cells.items[item];
    Vec3 positions[MAX_CELL_NODES];
    mesh_cell_positions(mesh, cell, (Vec3){0}, positions);
    Closest found = search->measure(mesh->cell_type[cell], positions, search->point);
    if (found.distance <= rounding_of(box_of_points(positions, mesh_cell_shape(mesh, cell)->nodes)))
        found.distance = 0;
    if (found.distance > radius || found.distance >= search->best.distance)
        return radius;
    search->best = (Nearest){cell, found.xi, found.distance};
    return found.distance > 0 ? found.distance : STOP_SEARCH;
}

Nearest locate(const Locator *locator, Vec3 point, double limit)
{
    Search search = {locator, interior_point, point, {.cell = NO_INDEX, .distance = INFINITY}};
    if (tree_search(locator->tree, point, 0, try_cell, &search) != STOP_SEARCH) {
        search.measure = closest_point;
        tree_search(locator->tree, point, limit, try_cell, &search);
    }
    return search.best;
}
