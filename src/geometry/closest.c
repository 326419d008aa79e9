#include "geometry/closest.h"

#include "element/shape.h"

enum { MAX_ITERATIONS = 60 };

/* In reference coordinates. */
static const double SETTLED = 1e-12, ON_SIDE = 1e-11, CURVED_STEP = 0.5, FAR_OUTSIDE = 4;

Vec3 reference_centre(CellType type)
{
    int vertices = CELL_SHAPES[type].vertices;
    Vec3 sum = {0};
    for (int i = 0; i < vertices; i++)
        sum = vec3_add(sum, reference_node(type, i));
    return vec3_scale(1.0 / vertices, sum);
}

Vec3 node_bulge(CellType type, const Vec3 *positions, int node)
{
    uint8_t vertices[8];
    int count = cell_node_vertices(type, node, vertices);
    Vec3 bulge = {0};
    for (int i = 0; i < count; i++)
        bulge = vec3_step(bulge, 1.0 / count, vec3_sub(positions[node], positions[vertices[i]]));
    return bulge;
}

/* Gauss-Newton. Steps are shortened until they bring the point nearer; on a curved cell they start
 * short, since its map has other solutions far outside. */
bool invert_map(CellType type, const Vec3 *positions, Vec3 point, Vec3 *xi, Mapping *mapping)
{
    bool curved = type != CELL_SHAPES[type].linear;
    double nearest = INFINITY;
    Vec3 step = {0};
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        map_nodes(type, positions, *xi, mapping);
        Vec3 miss = vec3_sub(point, mapping->position);
        if (iteration > 0 && !(vec3_norm(miss) <= nearest * (1 + SETTLED))) {
            step = vec3_scale(0.5, step);
            *xi = vec3_sub(*xi, step);
            if (vec3_norm(step) < SETTLED)
                return true;
            continue;
        }
        nearest = vec3_norm(miss);
        const Vec3 *dual = mapping->dual;
        step = (Vec3){vec3_dot(dual[0], miss), vec3_dot(dual[1], miss), vec3_dot(dual[2], miss)};
        double length = vec3_norm(step);
        if (length < SETTLED * (1 + vec3_norm(*xi)))
            return mapping->jacobian != 0;
        if (curved && vec3_norm(*xi) > FAR_OUTSIDE)
            return false;
        if (curved && length > CURVED_STEP)
            step = vec3_scale(CURVED_STEP / length, step);
        *xi = vec3_add(*xi, step);
    }
    return false;
}

/* How far xi lies beyond a side of the reference cell; negative on its inner side. */
static double beyond_side(CellType type, int side, Vec3 xi)
{
    int dimension = CELL_SHAPES[type].dimension;
    CellSide places = cell_side(type, side);
    Vec3 corner = reference_node(type, places.nodes[0]), outward = corner;
    if (dimension > 1)
        outward =
            vec3_cross(vec3_sub(reference_node(type, places.nodes[1]), corner),
                       dimension == 2 ? (Vec3){0, 0, 1}
                                      : vec3_sub(reference_node(type, places.nodes[2]), corner));
    return vec3_dot(vec3_sub(xi, corner), outward) / vec3_norm(outward);
}

static double beyond_cell(CellType type, Vec3 xi)
{
    double most = -INFINITY;
    for (int side = 0; side < CELL_SHAPES[type].side_count; side++)
        most = fmax(most, beyond_side(type, side, xi));
    return most;
}

/* Works about the first node, so that a cell far from the origin keeps its digits. */
static Closest seek_inside(CellType type, const Vec3 *positions, Vec3 point, bool *settled)
{
    Vec3 arms[MAX_CELL_NODES], target = vec3_sub(point, positions[0]);
    for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
        arms[i] = vec3_sub(positions[i], positions[0]);
    Closest found = {reference_centre(type), INFINITY};
    Mapping mapping;
    *settled = invert_map(type, arms, target, &found.xi, &mapping);
    if (beyond_cell(type, found.xi) <= ON_SIDE && isfinite(vec3_norm(found.xi)))
        found.distance = vec3_distance(mapping.position, target);
    return found;
}

Closest interior_point(CellType type, const Vec3 *positions, Vec3 point)
{
    bool settled;
    return seek_inside(type, positions, point, &settled);
}

static Closest closest_on_side(CellType type, const Vec3 *positions, int side, Vec3 point)
{
    CellSide places = cell_side(type, side);
    const CellShape *shape = &CELL_SHAPES[places.type];
    Vec3 side_positions[MAX_FACE_NODES] = {0};
    for (int i = 0; i < shape->nodes; i++)
        side_positions[i] = positions[places.nodes[i]];
    Closest found = closest_point(places.type, side_positions, point);
    double N[MAX_FACE_NODES];
    shape_evaluate(shape->linear, found.xi, N, NULL);
    found.xi = (Vec3){0};
    for (int i = 0; i < shape->vertices; i++)
        found.xi = vec3_step(found.xi, N[i], reference_node(type, places.nodes[i]));
    return found;
}

Closest closest_point(CellType type, const Vec3 *positions, Vec3 point)
{
    if (type == POI1)
        return (Closest){{0}, vec3_distance(positions[0], point)};
    bool settled;
    Closest inner = seek_inside(type, positions, point, &settled), best = inner;
    if (settled && isfinite(inner.distance))
        return inner;
    /* The answer is on a side that the point lies beyond. Far from the cell, only an affine map
     * can be trusted to say which those are. */
    const CellShape *shape = &CELL_SHAPES[type];
    bool affine = shape->nodes == shape->dimension + 1;
    bool trusted = settled && (affine || beyond_cell(type, inner.xi) < CURVED_STEP);
    for (int side = 0; side < shape->side_count; side++) {
        if (trusted && beyond_side(type, side, inner.xi) <= 0)
            continue;
        Closest found = closest_on_side(type, positions, side, point);
        if (found.distance < best.distance)
            best = found;
    }
    return best;
}
