#include "assembly/gather.h"

#include "element/shape.h"

_Static_assert(LANES == 4, "lanes are written out here");

/* Each position is read with the number after it, and four of them are transposed. */
ALWAYS_INLINE Vector gather_position(const Vec3 *at, const Index *const *dofs, int node)
{
    Lanes p[LANES];
    EACH_AXIS (l, LANES)
        memcpy(&p[l], &at[dofs[l][node]], sizeof p[l]);
    Lanes xz01 = __builtin_shufflevector(p[0], p[1], 0, 4, 2, 6);
    Lanes xz23 = __builtin_shufflevector(p[2], p[3], 0, 4, 2, 6);
    Lanes y01 = __builtin_shufflevector(p[0], p[1], 1, 5, 3, 7);
    Lanes y23 = __builtin_shufflevector(p[2], p[3], 1, 5, 3, 7);
    return (Vector){{__builtin_shufflevector(xz01, xz23, 0, 1, 4, 5),
                     __builtin_shufflevector(y01, y23, 0, 1, 4, 5),
                     __builtin_shufflevector(xz01, xz23, 2, 3, 6, 7)}};
}

ALWAYS_INLINE void gather_positions(const Computed *computed, int first, Batch *batch)
{
    const Vec3 *at = computed->request->domain->numbering->position;
    const Index *dofs[] = {computed->dofs[0], computed->dofs[1], computed->dofs[2],
                           computed->dofs[3]};
    for (int i = 0, nodes = batch->shape->nodes; i < nodes; i++)
        batch->node[i] = gather_position(at, dofs, first + i);
}

VECTORISED void gather_nodes(const Computed *computed, unsigned needs, Batch *batch)
{
    gather_positions(computed, 0, batch);
    if (!(needs & (NEED_TEMPERATURE | NEED_GRADIENT)))
        return;
    const double *T = computed->request->temperature;
    const Index *const *dofs = computed->dofs;
    for (int i = 0, nodes = batch->basis->nodes; i < nodes; i++)
        batch->nodal_temperature[i] =
            T ? (Lanes){T[dofs[0][i]], T[dofs[1][i]], T[dofs[2][i]], T[dofs[3][i]]} : (Lanes){0};
}

void tabulate_jump(const Element *shape, const Element *facing, Element *jump)
{
    jump->dimension = shape->dimension;
    jump->points = shape->points;
    jump->nodes = shape->nodes + facing->nodes;
    for (int q = 0; q < shape->points; q++) {
        for (int i = 0; i < facing->nodes; i++)
            jump->N[q][shape->nodes + i] = -facing->N[q][i];
        memcpy(jump->N[q], shape->N[q], (size_t)shape->nodes * sizeof(double));
    }
}

static void tabulate_side(const ElementKind *kind, const Rule *rule, Element *element)
{
    element_tabulate(kind->type, rule, element);
    if (!kind->lumped || kind->type != SEG3)
        return;
    element->simplex = false;
    for (int q = 0; q < rule->count; q++)
        shape_evaluate_halves(rule->xi[q], element->N[q], element->dN[q]);
}

void gather_overlap(const Computed *computed, WallElements *elements, Batch *batch)
{
    const Walls *walls = computed->request->domain->walls;
    const WallOverlap *overlap = &walls->overlaps[computed->items[0]];
    Rule rules[2];
    for (int side = 0; side < 2; side++) {
        rules[side].count = overlap->point_count;
        for (int q = 0; q < overlap->point_count; q++) {
            rules[side].xi[q] = walls->points[overlap->first_point + q].xi[side];
            rules[side].weight[q] = walls->points[overlap->first_point + q].weight;
        }
    }
    Element facing;
    tabulate_side(computed->patch->kind, &rules[0], &elements->overlap);
    tabulate_side(computed->patch->facing, &rules[1], &facing);
    tabulate_jump(&elements->overlap, &facing, &elements->jump);
    batch->shape = &elements->overlap;
    batch->basis = &elements->jump;
}

void average_with_facing_wall(const Computed *computed, unsigned needs, Batch *batch)
{
    int points = batch->shape->points, axes = needs & NEED_POSITION ? 3 : 0;
    Lanes measure[MAX_POINTS], position[3][MAX_POINTS];
    memcpy(measure, batch->measure, (size_t)points * sizeof(Lanes));
    for (int a = 0; a < axes; a++)
        memcpy(position[a], batch->position[a], (size_t)points * sizeof(Lanes));
    gather_positions(computed, batch->shape->nodes, batch);
    batch_map(batch, needs);
    for (int q = 0; q < points; q++) {
        batch->measure[q] = (batch->measure[q] + measure[q]) / 2;
        for (int a = 0; a < axes; a++)
            batch->position[a][q] = (batch->position[a][q] + position[a][q]) / 2;
    }
}
