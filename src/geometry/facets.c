#include "geometry/facets.h"

#include "element/shape.h"
#include "geometry/closest.h"

/* A cell is cut into CUTS parts along each edge if a node strays, within the wall, by more than
 * STRAIGHT times the cell's size from its place on the straight cell. */
enum { CUTS = 4 };
static const double STRAIGHT = 0.01;

typedef struct {
    Index cell;
    CellType type;
    Vec3 position[MAX_FACE_NODES];
} Source;

static Status add_facet(Context *context, const Source *source, Vec3 origin, double scale,
                        Facets *facets)
{
    const CellShape *shape = &CELL_SHAPES[source->type];
    Facet facet = {.cell = source->cell, .type = shape->linear, .origin = origin, .scale = scale};
    for (int i = 0; i < shape->vertices; i++) {
        facet.vertex[i] = source->position[i];
        if (scale != 1) {
            Mapping mapping;
            Vec3 xi = vec3_step(origin, scale, reference_node(facet.type, i));
            map_nodes(source->type, source->position, xi, &mapping);
            facet.vertex[i] = mapping.position;
        }
        facet.centre = vec3_step(facet.centre, 1.0 / shape->vertices, facet.vertex[i]);
    }
    for (int i = 0; i < shape->vertices; i++)
        facet.radius = fmax(facet.radius, vec3_distance(facet.vertex[i], facet.centre));
    Vec3 normal = polygon_normal(facet.vertex, shape->vertices);
    facet.area = vec3_norm(normal);
    facet.normal = vec3_scale(1 / facet.area, normal);
    RESERVE(context, facets->items, facets->capacity, (Offset)facets->count + 1);
    facets->items[facets->count++] = facet;
    return STATUS_OK;
}

static bool is_straight(const Source *source)
{
    const CellShape *shape = &CELL_SHAPES[source->type];
    Vec3 normal = polygon_normal(source->position, shape->vertices);
    double size = box_diagonal(box_of_points(source->position, shape->vertices));
    for (int node = shape->vertices; node < shape->nodes; node++) {
        Vec3 bulge = node_bulge(source->type, source->position, node);
        if (vec3_norm(vec3_cross(bulge, normal)) > STRAIGHT * size * vec3_norm(normal))
            return false;
    }
    return true;
}

static Status cut_triangle(Context *context, const Source *source, Facets *facets)
{
    double step = 1.0 / CUTS;
    for (int i = 0; i < CUTS; i++)
        for (int j = 0; i + j < CUTS; j++) {
            TRY(add_facet(context, source, (Vec3){i * step, j * step, 0}, step, facets));
            if (i + j + 1 < CUTS)
                TRY(add_facet(context, source, (Vec3){(i + 1) * step, (j + 1) * step, 0}, -step,
                              facets));
        }
    return STATUS_OK;
}

static Status add_cell(Context *context, const Source *source, Facets *facets)
{
    CellType linear = CELL_SHAPES[source->type].linear;
    if (source->type == SEG3 &&
        is_straight(source)) { /* its functions may have a kink at the middle node */
        TRY(add_facet(context, source, (Vec3){-0.5, 0, 0}, 0.5, facets));
        return add_facet(context, source, (Vec3){0.5, 0, 0}, 0.5, facets);
    }
    if (is_straight(source))
        return add_facet(context, source, (Vec3){0}, 1, facets);
    if (linear == TRIA3)
        return cut_triangle(context, source, facets);
    double step = 1.0 / CUTS;
    for (int i = 0; i < CUTS; i++)
        for (int j = 0; j < (linear == QUAD4 ? CUTS : 1); j++) {
            Vec3 centre = {(2 * i + 1) * step - 1, linear == QUAD4 ? (2 * j + 1) * step - 1 : 0, 0};
            TRY(add_facet(context, source, centre, step, facets));
        }
    return STATUS_OK;
}

Status facets_build(Context *context, const Mesh *mesh, const IndexList *cells, Vec3 translation,
                    Facets *facets)
{
    for (Index i = 0; i < cells->count; i++) {
        Source source = {.cell = cells->items[i], .type = mesh->cell_type[cells->items[i]]};
        mesh_cell_positions(mesh, source.cell, translation, source.position);
        TRY(add_cell(context, &source, facets));
    }
    AUTO Box *boxes = NULL;
    ALLOC(context, boxes, facets->count);
    for (Index i = 0; i < facets->count; i++)
        boxes[i] =
            box_of_points(facets->items[i].vertex, CELL_SHAPES[facets->items[i].type].vertices);
    return tree_create(context, boxes, facets->count, &facets->tree);
}

void facets_clear(Facets *facets)
{
    free(facets->items);
    tree_free(facets->tree);
    *facets = (Facets){0};
}

typedef struct {
    const Facets *facets;
    Vec3 point;
    const Vec3 *normal;
    double distance;
} Search;

/* Across a wide gap, very many facets are almost the nearest; so only clear gains are sought. */
static double try_facet(void *data, Index item, double radius)
{
    Search *search = data;
    const Facet *facet = &search->facets->items[item];
    if (search->normal && !facet_faces(facet, *search->normal))
        return radius;
    double distance = closest_point(facet->type, facet->vertex, search->point).distance;
    if (distance >= search->distance)
        return radius;
    search->distance = distance;
    return 0.9 * distance;
}

double facets_distance(const Facets *facets, Vec3 point, const Vec3 *normal, double limit)
{
    Search search = {facets, point, normal, limit};
    tree_search(facets->tree, point, limit, try_facet, &search);
    return search.distance;
}
