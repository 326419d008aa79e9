/* A scene as flat triangles over which the value is linear. They are made as they are needed. */
#pragma once

#include "picture/scene.h"

typedef struct {
    Vec3 position;
    Vec3 xi; /* in its cell */
    double value;
} Corner;

/* The triangles of one facet, or of the cut through one cell, share their `patch` number. */
typedef void TriangleVisitor(void *user, const Corner corners[3], uint32_t patch);

MUST_CHECK Status triangles_visit(Context *context, const Scene *scene, TriangleVisitor *visit,
                                  void *user);
