#include "option/batch.h"

/* A cell is flat when its tangents span less than this fraction of the box that they would span
 * at right angles. */
static const double FLATNESS = 1e-12;

ALWAYS_INLINE Vector arm(const Batch *batch, int from, int to)
{
    return stepped(batch->node[to], broadcast(-1), batch->node[from]);
}

/* Whether every middle node is the midpoint of its edge, to rounding. */
ALWAYS_INLINE bool is_straight(const Batch *batch, int nodes)
{
    const CellShape *shape = &CELL_SHAPES[batch->shape->type];
    Lanes bend = {0}, size = {0};
    for (int i = shape->vertices; i < nodes; i++) {
        const uint8_t *ends = shape->edges[i - shape->vertices];
        Vector half = arm(batch, ends[0], i);
        Vector offset = stepped(half, broadcast(1), arm(batch, ends[1], i));
        bend += dot(offset, offset);
        size += dot(half, half);
    }
    return nodes == shape->vertices || first_not_positive(1e-25 * size - bend) < 0;
}

/* dx/dxi, completed by e_z in 2D. Arms from the first node keep digits far from the origin. */
ALWAYS_INLINE void tangents(const Batch *batch, int q, Vector t[3], int dimension, int nodes)
{
    t[0] = t[1] = t[2] = (Vector){0};
    EACH_NODE (i, 1, nodes) {
        Vector to_node = arm(batch, 0, i);
        EACH_AXIS (a, dimension)
            t[a] = stepped(t[a], broadcast(vec3_at(batch->shape->dN[q][i], a)), to_node);
    }
    if (dimension < 3)
        t[dimension].at[2] = broadcast(1);
}

ALWAYS_INLINE void map_body(Batch *batch, unsigned needs, int *faulty, int dimension, int nodes)
{
    Lanes first = {0};
    for (int q = 0; q < (batch->straight ? 1 : batch->shape->points); q++) {
        Vector t[3];
        tangents(batch, q, t, dimension, nodes);
        Lanes jacobian = dot(t[0], cross(t[1], t[2]));
        batch->measure[q] = lanes_abs(jacobian);
        if (!(needs & NEED_DUAL))
            continue;
        if (q == 0)
            first = jacobian;
        Lanes box = dot(t[0], t[0]) * dot(t[1], t[1]) * dot(t[2], t[2]);
        /* J^2, negative where J has changed sign since the first point */
        Lanes square = jacobian * lanes_abs(jacobian) * (first / lanes_abs(first));
        *faulty = GREATER(*faulty, first_not_positive(square - FLATNESS * FLATNESS * box));
        Lanes inverse = 1 / jacobian;
        EACH_AXIS (a, dimension)
            batch->dual[q][a] = scaled(inverse, cross(t[(a + 1) % 3], t[(a + 2) % 3]));
    }
}

ALWAYS_INLINE void map_skin(Batch *batch, unsigned needs, int dimension, int nodes)
{
    for (int q = 0; q < (batch->straight ? 1 : batch->shape->points); q++) {
        Vector t[3];
        tangents(batch, q, t, dimension, nodes);
        Vector normal = cross(t[0], t[1]);
        batch->measure[q] = lanes_sqrt(dot(normal, normal));
        if (needs & NEED_NORMAL)
            batch->normal[q] = unit(normal);
    }
}

ALWAYS_INLINE void map(Batch *batch, unsigned needs, int *faulty, int dimension, int nodes)
{
    const Element *shape = batch->shape;
    batch->straight = shape->simplex && !(needs & NEED_NORMAL) && is_straight(batch, nodes);
    if (dimension == batch->dimension)
        map_body(batch, needs, faulty, dimension, nodes);
    else
        map_skin(batch, needs, dimension, nodes);

    Lanes jacobian = batch->measure[0];
    for (int q = 0; q < shape->points; q++) {
        batch->measure[q] = shape->weight[q] * (batch->straight ? jacobian : batch->measure[q]);
        if (!(needs & NEED_POSITION) && !batch->axisymmetric)
            continue;
        Vector at = {0};
        EACH_NODE (i, 0, nodes)
            at = stepped(at, broadcast(shape->N[q][i]), batch->node[i]);
        EACH_AXIS (a, 3)
            batch->position[a][q] = at.at[a];
        if (batch->axisymmetric)
            batch->measure[q] *= at.at[0];
    }
}

VECTORISED int batch_map(Batch *batch, unsigned needs)
{
    int faulty = -1;
    SPECIALISED(batch->shape, map, batch, needs, &faulty);
    return faulty;
}

ALWAYS_INLINE Vector vector_of(Vec3 a)
{
    return (Vector){{broadcast(a.x), broadcast(a.y), broadcast(a.z)}};
}

/* In 3D, L is axial, T tangential and N radial; in 2D, L is radial and T tangential. */
VECTORISED void batch_orient(Batch *batch, const Orientation *orientation)
{
    for (int q = 0; q < batch->shape->points; q++) {
        Vector *axes = batch->axes[q];
        EACH_AXIS (k, 3)
            axes[k] = vector_of(orientation->axes[k]);
        if (!orientation->cylindrical)
            continue;
        bool solid = batch->dimension == 3;
        Vector axis = solid ? axes[0] : vector_of((Vec3){0, 0, 1}), offset;
        EACH_AXIS (a, 3)
            offset.at[a] = batch->position[a][q] - vec3_at(orientation->origin, a);
        Vector radial = stepped(offset, -dot(offset, axis), axis);
        /* On the axis itself, any direction across it is radial. */
        radial = unit(stepped(radial, broadcast(1e-100), axes[solid ? 2 : 0]));
        axes[solid ? 0 : 2] = axis;
        axes[1] = cross(axis, radial);
        axes[solid ? 2 : 0] = radial;
    }
}

ALWAYS_INLINE void interpolate(Batch *batch, unsigned needs, int dimension, int nodes)
{
    const Element *basis = batch->basis;
    const Lanes *T = batch->nodal_temperature;
    for (int q = 0; (needs & NEED_TEMPERATURE) && q < basis->points; q++) {
        Lanes sum = {0};
        EACH_NODE (i, 0, nodes)
            sum += basis->N[q][i] * T[i];
        batch->temperature[q] = sum;
    }
    for (int q = 0; (needs & NEED_GRADIENT) && q < basis->points; q++) {
        if (q > 0 && nodes == dimension + 1) { /* a linear simplex */
            batch->gradient[q] = batch->gradient[0];
            continue;
        }
        Vector gradient = {0};
        EACH_AXIS (a, dimension) {
            Lanes derivative = {0};
            EACH_NODE (i, 1, nodes)
                derivative += vec3_at(basis->dN[q][i], a) * (T[i] - T[0]);
            gradient = stepped(gradient, derivative, batch->dual[batch->straight ? 0 : q][a]);
        }
        batch->gradient[q] = gradient;
    }
}

VECTORISED void batch_interpolate(Batch *batch, unsigned needs)
{
    SPECIALISED(batch->basis, interpolate, batch, needs);
}
