/* Boxes whose sides follow the axes. */
#pragma once

#include "base/types.h"
#include "base/vec3.h"

typedef struct {
    Vec3 low, high;
} Box;

#define EMPTY_BOX ((Box){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})

static inline Box box_union(Box a, Box b)
{
    return (Box){
        {LESSER(a.low.x, b.low.x), LESSER(a.low.y, b.low.y), LESSER(a.low.z, b.low.z)},
        {GREATER(a.high.x, b.high.x), GREATER(a.high.y, b.high.y), GREATER(a.high.z, b.high.z)}};
}

static inline Box box_add_point(Box box, Vec3 point)
{
    return box_union(box, (Box){point, point});
}

static inline Box box_widen(Box box, double margin)
{
    Vec3 step = {margin, margin, margin};
    return (Box){vec3_sub(box.low, step), vec3_add(box.high, step)};
}

static inline double box_diagonal(Box box)
{
    return vec3_distance(box.low, box.high);
}

static inline double interval_gap(double low_a, double high_a, double low_b, double high_b)
{
    double gap = GREATER(low_a - high_b, low_b - high_a);
    return GREATER(gap, 0);
}

/* The least distance between two boxes; 0 if they meet. */
static inline double box_distance(Box a, Box b)
{
    return vec3_norm((Vec3){interval_gap(a.low.x, a.high.x, b.low.x, b.high.x),
                            interval_gap(a.low.y, a.high.y, b.low.y, b.high.y),
                            interval_gap(a.low.z, a.high.z, b.low.z, b.high.z)});
}
