/* Values over a mesh: at its nodes, or at places in the cells of a model. */
#pragma once

#include "model/model.h"

typedef enum {
    AT_NODES,      /* NOEU */
    AT_POINTS,     /* ELGA: the points of FAMILY_ELGA */
    AT_CELL_NODES, /* ELNO */
    AT_CELLS,      /* ELEM */
} Location;

/* A site is a node, or a place in a cell. NaN marks a component that has no value at a site; it
 * never reaches the user as a number. The names of the components are Lua's business. */
typedef struct Field {
    const Mesh *mesh;   /* outlives the field, like the model */
    const Model *model; /* may be null at nodes */
    Location location;
    int components;
    Offset site_count;
    Offset *cell_start; /* [cell_count + 1]: the first site of each cell; null at nodes */
    double *values;     /* [site_count][components] */
} Field;

/* A field with no value yet. Every cell that carries an element has its sites, the skin too. */
MUST_CHECK Status field_create(Context *context, const Mesh *mesh, const Model *model,
                               Location location, int components, Field **field);
void field_free(Field *field);
DEFINE_OWNED(Field, field_free)

/* The components at a cell's first site, followed by those of its others. */
static inline double *field_in_cell(const Field *field, Index cell)
{
    return field->values + field->cell_start[cell] * field->components;
}
