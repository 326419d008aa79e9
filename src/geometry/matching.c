/* Each cell of wall 1 takes the cell of wall 2, and the turn of its vertices, that minimise the sum
 * of the distances between facing vertices. That always finds something, so the pair must then
 * prove that its nodes really face each other across the gap. */
#include "geometry/matching.h"

#include "geometry/tree.h"
#include "mesh/incidence.h"

/* How far facing nodes may be out of line, as a part of the cell's shortest edge. */
static const double MISALIGNMENT = 0.01;

/* Along the wall, facing nodes are at most this many gaps apart: sqrt(2), at a box's corner. */
static const double GREATEST_FAN = 1.5;

typedef struct {
    const Mesh *mesh;
    const IndexList *candidates;
    CellType type;
    Vec3 position[MAX_FACE_NODES], normal; /* of the cell of wall 1, once moved */
    WallMatch best;
} Search;

static Vec3 unit_normal(const Mesh *mesh, Index cell)
{
    Vec3 normal = mesh_cell_normal(mesh, cell);
    return vec3_scale(1 / vec3_norm(normal), normal);
}

/* The radius is the best mean distance of vertices, which that of the centres cannot exceed. */
static double try_candidate(void *data, Index item, double radius)
{
    Search *search = data;
    const Mesh *mesh = search->mesh;
    const CellShape *shape = &CELL_SHAPES[search->type];
    Index cell = search->candidates->items[item];
    if (mesh->cell_type[cell] != search->type)
        return radius;
    double cosine = vec3_dot(search->normal, unit_normal(mesh, cell));
    if (!(fabs(cosine) > 1e-6))
        return radius;
    for (int shift = 0; shift < shape->vertices; shift++) {
        if (shape->dimension == 1 && shift != (cosine < 0))
            continue;
        uint8_t facing[MAX_FACE_NODES] = {0};
        face_turn(search->type, shift, cosine < 0, facing);
        double mean = 0;
        for (int i = 0; i < shape->vertices; i++)
            mean += vec3_distance(search->position[i],
                                  mesh->position[mesh_cell_nodes(mesh, cell)[facing[i]]]) /
                    shape->vertices;
        if (mean < radius) {
            radius = mean;
            search->best.cell[1] = cell;
            memcpy(search->best.facing, facing, sizeof facing);
        }
    }
    return radius;
}

static double sine_between(const Mesh *mesh, Vec3 normal, Index cell)
{
    return vec3_norm(vec3_cross(normal, unit_normal(mesh, cell)));
}

/* The sine of the largest angle between a cell and its neighbours or its partner. */
static double bend_around(const Incidence *wall_1, const Search *search)
{
    const Mesh *mesh = search->mesh;
    double bend = sine_between(mesh, search->normal, search->best.cell[1]);
    for (int i = 0; i < CELL_SHAPES[search->type].vertices; i++) {
        Index node = mesh_cell_nodes(mesh, search->best.cell[0])[i];
        for (Offset k = wall_1->start[node]; k < wall_1->start[node + 1]; k++)
            bend = fmax(bend, sine_between(mesh, search->normal, wall_1->cells[k]));
    }
    return bend;
}

/* Across a gap between curved walls the nodes fan out, and the centres too as far as the wall
 * bends. Where there is no gap, or the walls are flat, both must be in line. */
static bool faces_node_to_node(const Incidence *wall_1, const Search *search)
{
    const Mesh *mesh = search->mesh;
    const CellShape *shape = &CELL_SHAPES[search->type];
    const Index *others = mesh_cell_nodes(mesh, search->best.cell[1]);
    double shortest = INFINITY, gap = 0, worst = 0;
    Vec3 mean_slip = {0};
    for (int i = 0; i < shape->nodes; i++) {
        Vec3 offset = vec3_sub(mesh->position[others[search->best.facing[i]]], search->position[i]);
        Vec3 slip = vec3_cross(offset, search->normal);
        gap = fmax(gap, fabs(vec3_dot(offset, search->normal)));
        worst = fmax(worst, vec3_norm(slip));
        mean_slip = vec3_step(mean_slip, 1.0 / shape->nodes, slip);
    }
    for (int e = 0; e < shape->edge_count; e++) {
        double length = vec3_distance(search->position[shape->edges[e][0]],
                                      search->position[shape->edges[e][1]]);
        shortest = length > 0 ? fmin(shortest, length) : shortest;
    }
    double slack = MISALIGNMENT * shortest;
    return worst <= slack || (worst <= slack + GREATEST_FAN * gap &&
                              vec3_norm(mean_slip) <= slack + gap * bend_around(wall_1, search));
}

static Status index_centres(Context *context, const Mesh *mesh, const IndexList *cells, Tree **tree)
{
    AUTO Box *centres = NULL;
    ALLOC(context, centres, cells->count);
    for (Index i = 0; i < cells->count; i++)
        centres[i].low = centres[i].high = mesh_cell_centre(mesh, cells->items[i]);
    return tree_create(context, centres, cells->count, tree);
}

Status match_walls(Context *context, const Mesh *mesh, const IndexList *const wall[2],
                   Vec3 translation, Walls *walls)
{
    Index count = wall[0]->count;
    if (count != wall[1]->count)
        return STATUS_OK;
    OWNED(Tree) tree = NULL;
    AUTO_INCIDENCE wall_1 = {0};
    AUTO WallMatch *matches = NULL;
    AUTO bool *claimed = NULL;
    TRY(index_centres(context, mesh, wall[1], &tree));
    TRY(incidence_build(context, mesh, wall[0], &wall_1));
    ALLOC(context, matches, count);
    ALLOC(context, claimed, mesh->cell_count);
    for (Index i = 0; i < count; i++) {
        TRY(check_interrupt(context));
        Index cell = wall[0]->items[i];
        Search search = {mesh, wall[1], mesh->cell_type[cell], .normal = unit_normal(mesh, cell),
                         .best.cell = {cell, NO_INDEX}};
        mesh_cell_positions(mesh, cell, translation, search.position);
        tree_search(tree, vec3_add(mesh_cell_centre(mesh, cell), translation), INFINITY,
                    try_candidate, &search);
        Index partner = search.best.cell[1];
        if (partner == NO_INDEX || claimed[partner] || !faces_node_to_node(&wall_1, &search))
            return STATUS_OK;
        claimed[partner] = true;
        matches[i] = search.best;
    }
    walls->match_count = count;
    walls->matches = TAKE(matches);
    walls->covered[0] = walls->covered[1] = 1;
    return STATUS_OK;
}
