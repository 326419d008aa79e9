#include "model/folds.h"

#include "mesh/incidence.h"

enum { NO_SIGN, POSITIVE, NEGATIVE, BOTH = POSITIVE | NEGATIVE };
enum { WORTH_SHARING = 100000 }; /* cells, among threads */

static uint8_t sign_of_volume(const Vec3 t[3])
{
    double volume = vec3_dot(t[0], vec3_cross(t[1], t[2]));
    return volume > 0 ? POSITIVE : volume < 0 ? NEGATIVE : NO_SIGN;
}

/* The edges from each cell's first vertex are enough to clear a mesh that runs one way. */
static bool runs_both_ways(const Model *model)
{
    const Mesh *mesh = model->mesh;
    int seen = NO_SIGN;
#pragma omp parallel for reduction(| : seen) if (mesh->cell_count > WORTH_SHARING)
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        if (model_kind(model, cell)->role != ROLE_BODY)
            continue;
        CellType linear = mesh_cell_shape(mesh, cell)->linear;
        int base = linear == QUAD4 || linear == PYRAM5 || linear == HEXA8 ? 4 : 3;
        const Index *nodes = mesh_cell_nodes(mesh, cell);
        Vec3 corner = mesh->position[nodes[0]];
        seen |= sign_of_volume((Vec3[]){
            vec3_sub(mesh->position[nodes[1]], corner),
            vec3_sub(mesh->position[nodes[base - 1]], corner),
            model->dimension == 3 ? vec3_sub(mesh->position[nodes[base]], corner) : (Vec3){0, 0, 1},
        });
    }
    return seen == BOTH;
}

/* The sign of the Jacobian at the first integration point; none outside the body. */
static uint8_t sign_of(const Model *model, Index cell)
{
    const ElementKind *kind = model_kind(model, cell);
    if (kind->role != ROLE_BODY)
        return NO_SIGN;
    const Element *element = kind->family[FAMILY_RIGI];
    const Index *nodes = mesh_cell_nodes(model->mesh, cell);
    const Vec3 *position = model->mesh->position;
    Vec3 t[3] = {[2] = {0, 0, model->dimension == 2}};
    for (int i = 1; i < element->nodes; i++) {
        Vec3 arm = vec3_sub(position[nodes[i]], position[nodes[0]]), slope = element->dN[0][i];
        t[0] = vec3_step(t[0], slope.x, arm);
        t[1] = vec3_step(t[1], slope.y, arm);
        t[2] = vec3_step(t[2], slope.z, arm);
    }
    return sign_of_volume(t);
}

/* The cells that touch one of the other sign. */
static Status list_border(Context *context, const Mesh *mesh, const uint8_t *signs,
                          IndexList *border)
{
    AUTO uint8_t *around = NULL;
    ALLOC(context, around, mesh->node_count);
    for (Index cell = 0; cell < mesh->cell_count; cell++)
        for (int k = 0; k < mesh_cell_shape(mesh, cell)->vertices; k++)
            around[mesh_cell_nodes(mesh, cell)[k]] |= signs[cell];
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        uint8_t seen = NO_SIGN;
        for (int k = 0; signs[cell] && k < mesh_cell_shape(mesh, cell)->vertices; k++)
            seen |= around[mesh_cell_nodes(mesh, cell)[k]];
        if (seen == BOTH)
            TRY(list_append(context, border, cell));
    }
    return STATUS_OK;
}

/* A side with a repeated vertex has no way round. */
static bool is_collapsed(const Face *side)
{
    int count = CELL_SHAPES[side->type].vertices;
    bool collapsed = false;
    for (int k = 0; k < count; k++)
        collapsed |= side->nodes[k] == side->nodes[(k + 1) % count];
    return collapsed;
}

/* Neighbours of opposite signs must run the same way along the side that they share. */
static Index folded_neighbour(const Incidence *incidence, const uint8_t *signs, Index cell)
{
    for (int s = 0; s < mesh_cell_shape(incidence->mesh, cell)->side_count; s++) {
        Face side = face_of_side(incidence->mesh, cell, s);
        Owner owners[2];
        if (!is_collapsed(&side) && find_owners(incidence, &side, owners) == 2 &&
            signs[owners[0].cell] != signs[owners[1].cell] &&
            owners[0].outward != owners[1].outward)
            return owners[owners[0].cell == cell].cell;
    }
    return NO_INDEX;
}

Status model_check_folds(Context *context, const Model *model)
{
    if (!runs_both_ways(model))
        return STATUS_OK;
    const Mesh *mesh = model->mesh;
    AUTO uint8_t *signs = NULL;
    ALLOC(context, signs, mesh->cell_count);
    Index positive = 0, negative = 0;
#pragma omp parallel for reduction(+ : positive, negative) if (mesh->cell_count > WORTH_SHARING)
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        signs[cell] = sign_of(model, cell);
        positive += signs[cell] == POSITIVE;
        negative += signs[cell] == NEGATIVE;
    }
    AUTO_LIST border = {0};
    AUTO_INCIDENCE incidence = {0};
    TRY(list_border(context, mesh, signs, &border));
    TRY(incidence_build(context, mesh, &border, &incidence));
    uint8_t rarer = negative <= positive ? NEGATIVE : POSITIVE;
    for (Index i = 0; i < border.count; i++) {
        Index cell = border.items[i];
        Index other = signs[cell] == rarer ? folded_neighbour(&incidence, signs, cell) : NO_INDEX;
        if (other == NO_INDEX)
            continue;
        Vec3 at = mesh_cell_centre(mesh, cell);
        return BAD_INPUT(context,
                         "cell %s, a %s near (%g, %g, %g), is tangled: it has turned inside out, "
                         "and overlaps its neighbour %s; move its nodes, or mesh again",
                         mesh_name(mesh, CELLS, cell).text, mesh_cell_shape(mesh, cell)->name, at.x,
                         at.y, at.z, mesh_name(mesh, CELLS, other).text);
    }
    return STATUS_OK;
}
