/* Union-find over the mesh's nodes and one more, the ground, to which all that is fixed is joined.
 */
#include "analysis/anchors.h"

#include <stdio.h>

enum { GROUND = 0 }; /* node n is member n + 1, so that the ground is the root of its set */

static Index find(Index *parent, Index member)
{
    while (parent[member] != member)
        member = parent[member] = parent[parent[member]];
    return member;
}

/* Joins nodes to a set, and returns its root. */
static Index join(Index *parent, Index member, const Index *nodes, Offset count)
{
    Index root = find(parent, member);
    for (Offset i = 0; i < count; i++) {
        if (parent[nodes[i] + 1] == root)
            continue;
        Index other = find(parent, nodes[i] + 1);
        parent[GREATER(root, other)] = LESSER(root, other);
        root = LESSER(root, other);
    }
    return root;
}

static bool acts(const Coefficient *coefficient)
{
    return coefficient->function || coefficient->value != 0;
}

static bool is_anchor(const Term *term, bool transient)
{
    const Coefficient *coefficient = term->coefficient;
    switch (term->kind) {
    case TERM_SOLID:
        return transient && (acts(&coefficient[COEF_RHO_CP]) || coefficient[COEF_BETA].function);
    case TERM_EXCHANGE:
        return acts(&coefficient[COEF_H]);
    case TERM_RADIATION:
        return acts(&coefficient[COEF_SIGMA]) && acts(&coefficient[COEF_EPSILON]);
    case TERM_NONLINEAR_FLUX:
    case TERM_NONLINEAR_SOURCE:
        return term_is_nonlinear(term);
    default:
        return false;
    }
}

static void join_term(Index *parent, const Mesh *mesh, const Term *term, bool transient)
{
    enum { AHEAD = 16 };
    bool anchor = is_anchor(term, transient);
    for (Index i = 0; (anchor || term->kind == TERM_SOLID) && i < term->cells->count; i++) {
        Index cell = term->cells->items[i],
              later = term->cells->items[LESSER(i + AHEAD, term->cells->count - 1)];
        for (int k = 0; k < mesh_cell_shape(mesh, later)->nodes; k++)
            __builtin_prefetch(&parent[mesh_cell_nodes(mesh, later)[k] + 1]);
        const Index *nodes = mesh_cell_nodes(mesh, cell);
        join(parent, anchor ? GROUND : nodes[0] + 1, nodes, mesh_cell_shape(mesh, cell)->nodes);
    }
    if (term->kind != TERM_WALL || !acts(&term->coefficient[COEF_H]))
        return;
    for (Index item = 0; item < wall_item_count(term->walls); item++)
        for (int side = 0; side < 2; side++) {
            Index cell = wall_cell(term->walls, item, side);
            join(parent, mesh_cell_nodes(mesh, wall_cell(term->walls, item, 0))[0] + 1,
                 mesh_cell_nodes(mesh, cell), mesh_cell_shape(mesh, cell)->nodes);
        }
}

static void join_constraint(Index *parent, const Constraint *constraint)
{
    const Sparse *relations = constraint->relations;
    if (constraint->nodes)
        join(parent, GROUND, constraint->nodes->items, constraint->nodes->count);
    for (Index row = 0; relations && row < relations->rows; row++) {
        const Index *nodes = relations->column + relations->start[row];
        join(parent, relation_gain(relations, row) != 0 ? GROUND : nodes[0] + 1, nodes,
             relations->start[row + 1] - relations->start[row]);
    }
}

/* ` in group "NAME"`, for the smallest group that has a cell of the body in a part. */
static void name_group(const Model *model, Index *parent, Index root, char *text, size_t size)
{
    const Mesh *mesh = model->mesh;
    Index smallest = INT32_MAX;
    text[0] = '\0';
    for (int g = 0; g < mesh_group_count(mesh, CELLS); g++) {
        const Group *group = mesh_group_at(mesh, CELLS, g);
        for (Index i = 0; i < group->members.count && group->members.count < smallest; i++) {
            Index cell = group->members.items[i];
            if (model_kind(model, cell)->role == ROLE_BODY &&
                find(parent, mesh_cell_nodes(mesh, cell)[0] + 1) == root) {
                smallest = group->members.count;
                snprintf(text, size, " in group \"%s\"", group->name);
            }
        }
    }
}

static Status floating_part(Context *context, const Problem *problem, Index *parent, Index root,
                            bool transient)
{
    const Mesh *mesh = problem->model->mesh;
    if (!problem->numbering->in_body[root - 1])
        return BAD_INPUT(
            context,
            "a load acts on node %s, which is on a skin cell but not on the body, and nothing "
            "fixes its temperature; merge the duplicate nodes of the mesh, or leave that cell out",
            mesh_name(mesh, NODES, root - 1).text);
    Index size = 0;
    for (Index member = root; member <= mesh->node_count; member++)
        size += find(parent, member) == root;
    char group[2 * NAME_SIZE];
    name_group(problem->model, parent, root, group, sizeof group);
    Vec3 at = mesh->position[root - 1];
    return BAD_INPUT(context,
                     "nothing fixes the temperature of a connected part of %d nodes%s, which holds "
                     "node %s at (%g, %g, %g); give it a TEMP_IMPO or an ECHANGE, %s%s",
                     size, group, mesh_name(mesh, NODES, root - 1).text, at.x, at.y, at.z,
                     size < problem->numbering->count
                         ? "join it to the rest (shared nodes, LIAISON_MAIL, ECHANGE_PAROI), "
                         : "",
                     transient ? "or give it a RHO_CP" : "or start a transient from ETAT_INIT");
}

Status check_anchors(Context *context, const Problem *problem, bool transient)
{
    bool all_hold_heat = problem->numbering->loose_count == 0;
    for (int t = 0; t < problem->term_count; t++)
        if (problem->terms[t].kind == TERM_SOLID)
            all_hold_heat &= is_anchor(&problem->terms[t], transient);
    if (all_hold_heat)
        return STATUS_OK;

    const Mesh *mesh = problem->model->mesh;
    AUTO Index *parent = NULL;
    ALLOC(context, parent, mesh->node_count + 1);
    for (Index member = 0; member <= mesh->node_count; member++)
        parent[member] = member;
    for (int t = 0; t < problem->term_count; t++)
        join_term(parent, mesh, &problem->terms[t], transient);
    for (int c = 0; c < problem->constraint_count; c++)
        join_constraint(parent, &problem->constraints[c]);
    for (Index node = 0; node < mesh->node_count; node++)
        if (parent[node + 1] == node + 1 && problem->numbering->dof[node] != NO_INDEX)
            return floating_part(context, problem, parent, node + 1, transient);
    return STATUS_OK;
}
