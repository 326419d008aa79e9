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
    const Model *model; /* may be null AT_NODES, and AT_CELLS, where every cell then has a site */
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

/* What carries the sites: nodes or cells. */
static inline Entity field_entity(const Field *field)
{
    return field->location == AT_NODES ? NODES : CELLS;
}

/* The length of a list of nodes or cells, where null stands for them all. */
static inline Index field_owner_count(const Field *field, const IndexList *owners)
{
    return owners ? owners->count : mesh_count(field->mesh, field_entity(field));
}

/* How many sites a node or a cell has. */
static inline int field_points(const Field *field, Index owner)
{
    return field->cell_start ? (int)(field->cell_start[owner + 1] - field->cell_start[owner]) : 1;
}

/* The components at one site of a node or a cell. */
static inline double *field_at(const Field *field, Index owner, int point)
{
    Offset site = field->cell_start ? field->cell_start[owner] + point : owner;
    return field->values + site * field->components;
}

static inline Offset field_size(const Field *field)
{
    return field->site_count * field->components;
}

void field_fill(Field *field, double value);

/* Where a site lies; that of a field AT_CELLS is the cell's centre. */
Vec3 field_position(const Field *field, Index owner, int point);
