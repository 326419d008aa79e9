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

/* 0 for a point inside. */
static inline double box_distance(Box box, Vec3 point)
{
    Box both = box_add_point(box, point);
    return vec3_norm(vec3_add(vec3_sub(box.low, both.low), vec3_sub(both.high, box.high)));
}

static inline Box box_of_points(const Vec3 *points, Index count)
{
    Box box = EMPTY_BOX;
    for (Index i = 0; i < count; i++)
        box = box_add_point(box, points[i]);
    return box;
}
