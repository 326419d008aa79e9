/* Affine maps of space. */
#pragma once

#include "mesh/mesh.h"

/* x -> to + A (x - from) */
typedef struct {
    Vec3 column[3]; /* of A */
    Vec3 from, to;
} Motion;

static inline Vec3 motion_apply(const Motion *motion, Vec3 point)
{
    Vec3 arm = vec3_sub(point, motion->from), moved = motion->to;
    for (int axis = 0; axis < 3; axis++)
        moved = vec3_step(moved, vec3_at(arm, axis), motion->column[axis]);
    return moved;
}

/* A rotation about a centre by nautical angles in degrees, then a translation. */
static inline Motion rigid_motion(Vec3 angles, Vec3 centre, Vec3 translation)
{
    Motion motion = {.from = centre, .to = vec3_add(centre, translation)};
    nautical_axes((const double[]){angles.x, angles.y, angles.z}, motion.column);
    return motion;
}

/* Moves every node, or on failure none. */
MUST_CHECK Status mesh_transform(Context *context, Mesh *mesh, const Motion *motion);
