/* A model: which cells of a mesh carry a finite element, and which one. */
#pragma once

#include "element/modelling.h"
#include "mesh/mesh.h"

typedef enum {
    ROLE_NONE, /* no element */
    ROLE_BODY, /* a cell of the model's dimension */
    ROLE_SKIN, /* a cell one dimension below */
} Role;

/* The elements that a modelling puts on a type of cell. */
typedef struct {
    Role role;
    CellType type;
    bool lumped;
    Element *family[FAMILY_COUNT];
} ElementKind;

enum { MAX_ELEMENT_KINDS = 1 + 2 * CELL_TYPE_COUNT };

typedef struct Model {
    const Mesh *mesh; /* outlives the model */
    int dimension;
    bool axisymmetric; /* integrals carry r = x, and are per radian */
    Integration integration;
    uint8_t *cell_kind;                   /* [mesh->cell_count], into kinds */
    ElementKind kinds[MAX_ELEMENT_KINDS]; /* kinds[0] has ROLE_NONE */
} Model;

MUST_CHECK Status model_create(Context *context, const Mesh *mesh, Integration integration,
                               Model **model);
void model_free(Model *model);
DEFINE_OWNED(Model, model_free)

/* Puts a modelling of catalog/elements.yaml on those of the cells that are of its dimension or one
 * below. A later call overrides an earlier one. */
MUST_CHECK Status model_assign(Context *context, Model *model, const char *modelling,
                               const IndexList *cells);

static inline const ElementKind *model_kind(const Model *model, Index cell)
{
    return &model->kinds[model->cell_kind[cell]];
}

/* Appends those of `cells` that have a role; all such cells if `cells` is null. */
MUST_CHECK Status model_select(Context *context, const Model *model, const IndexList *cells,
                               Role role, IndexList *selected);

/* Sets the flag of each node of the cells that have a role, in an array of mesh->node_count. */
void model_mark_nodes(const Model *model, Role role, bool *flags);
