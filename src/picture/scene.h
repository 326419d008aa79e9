/* What a picture of a field shows: the surface of some cells, less what a plane cuts away. */
#pragma once

#include "model/field.h"

enum { MAGNITUDE = -1, WHOLE_CELL = -1 };

typedef struct {
    const Mesh *mesh;
    const Field *field;     /* at nodes, at the nodes of cells or at cells; null for a bare mesh */
    int component;          /* or MAGNITUDE */
    const IndexList *cells; /* null for all */
    Vec3 cut_point;
    Vec3 cut_normal; /* toward the part that is removed; zero for no cut */
} Subject;

typedef struct {
    Index cell;
    int side; /* or WHOLE_CELL, for a surface cell */
} Facet;

typedef struct Scene {
    Subject subject;        /* the normal is a unit one, and the list is not kept */
    int dimension;          /* of the cells shown */
    double least, greatest; /* of the values at their nodes */
    int divisions;          /* of an edge, where geometry or values are not linear */
    Facet *facets;
    Offset facet_count, facet_capacity;
    IndexList cut_cells;
} Scene;

/* Shows the cells of the highest dimension among those that have values. */
MUST_CHECK Status scene_create(Context *context, const Subject *subject, Scene **scene);
void scene_free(Scene *scene);
DEFINE_OWNED(Scene, scene_free)

/* Writes the value at each node of a cell; false if one is missing. */
bool scene_cell_values(const Scene *scene, Index cell, double *values);

/* Positive in the part that is removed. */
static inline double scene_height(const Scene *scene, Vec3 position)
{
    return vec3_dot(scene->subject.cut_normal, vec3_sub(position, scene->subject.cut_point));
}
