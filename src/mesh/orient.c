#include "mesh/orient.h"

#include "mesh/incidence.h"

static void turn_over(Mesh *mesh, Index cell)
{
    const CellShape *shape = mesh_cell_shape(mesh, cell);
    Face face = face_of_cell(mesh, cell);
    uint8_t places[MAX_FACE_NODES];
    face_turn(face.type, shape->dimension == 1, true, places);
    for (int i = 0; i < shape->nodes; i++)
        mesh->cell_nodes[mesh->cell_start[cell] + i] = face.nodes[places[i]];
}

/* By the divergence theorem, the flux of x through the sides has the sign of the Jacobian. */
static bool is_inverted(const Mesh *mesh, Index cell)
{
    const CellShape *shape = mesh_cell_shape(mesh, cell);
    Vec3 centre = mesh_cell_centre(mesh, cell);
    double flux = 0;
    for (int s = 0; s < shape->side_count; s++) {
        Face side = face_of_side(mesh, cell, s);
        int count = CELL_SHAPES[side.type].vertices;
        Vec3 arm[4] = {0}, middle = {0};
        for (int i = 0; i < count; i++) {
            arm[i] = vec3_sub(mesh->position[side.nodes[i]], centre);
            middle = vec3_step(middle, 1.0 / count, arm[i]);
        }
        flux += vec3_dot(middle, polygon_normal(arm, count));
    }
    return flux < 0;
}

static Status check_boundary(Context *context, const Mesh *mesh, const IndexList *cells)
{
    for (Index i = 0; i < cells->count; i++) {
        const CellShape *shape = mesh_cell_shape(mesh, cells->items[i]);
        if (shape->dimension != 1 && shape->dimension != 2)
            return BAD_INPUT(context, "cell %s is a %s; only edges and faces can be oriented",
                             mesh_name(mesh, CELLS, cells->items[i]).text, shape->name);
    }
    return STATUS_OK;
}

Status orient_skin(Context *context, Mesh *mesh, const IndexList *skin, const IndexList *bodies,
                   SkinReport *report)
{
    TRY(check_boundary(context, mesh, skin));
    AUTO_INCIDENCE incidence = {0};
    TRY(incidence_build(context, mesh, bodies, &incidence));
    for (Index i = 0; i < skin->count; i++) {
        Index cell = skin->items[i];
        Face face = face_of_cell(mesh, cell);
        Owner owners[2];
        int count = find_owners(&incidence, &face, owners);
        if (count != 1) {
            TRY(list_append(context, count ? report->interior : report->detached, cell));
        } else if (owners[0].outward == is_inverted(mesh, owners[0].cell)) {
            turn_over(mesh, cell);
            report->turned++;
        }
    }
    return STATUS_OK;
}

typedef struct {
    Mesh *mesh;
    Incidence incidence;
    bool *settled;   /* by cell */
    IndexList queue; /* the settled cells, in order */
    Index turned;
} Sweep;

static Status settle(Context *context, Sweep *sweep, Index cell, bool turn)
{
    if (turn)
        turn_over(sweep->mesh, cell);
    sweep->turned += turn;
    sweep->settled[cell] = true;
    return list_append(context, &sweep->queue, cell);
}

/* Two neighbours agree when they run along their shared side in opposite ways. */
static Status settle_neighbours(Context *context, Sweep *sweep, Index cell)
{
    for (int s = 0; s < mesh_cell_shape(sweep->mesh, cell)->side_count; s++) {
        Face side = face_of_side(sweep->mesh, cell, s);
        Owner owners[2];
        if (find_owners(&sweep->incidence, &side, owners) != 2)
            continue;
        Index other = owners[owners[0].cell == cell].cell;
        bool disagree = owners[0].outward == owners[1].outward;
        if (!sweep->settled[other])
            TRY(settle(context, sweep, other, disagree));
        else if (disagree)
            return BAD_INPUT(context, "the surface has only one side: it twists round to cell %s",
                             mesh_name(sweep->mesh, CELLS, other).text);
    }
    return STATUS_OK;
}

static Status settle_part(Context *context, Sweep *sweep, Index seed, bool turn)
{
    Index next = sweep->queue.count;
    TRY(settle(context, sweep, seed, turn));
    for (; next < sweep->queue.count; next++)
        TRY(settle_neighbours(context, sweep, sweep->queue.items[next]));
    return STATUS_OK;
}

static Status follow_heading(Context *context, Sweep *sweep, const IndexList *cells,
                             const Heading *heading)
{
    const Mesh *mesh = sweep->mesh;
    const Offset *start = sweep->incidence.start + heading->node;
    if (start[0] == start[1])
        return BAD_INPUT(context, "node %s is not a vertex of these cells",
                         mesh_name(mesh, NODES, heading->node).text);
    Index seed = sweep->incidence.cells[start[0]];
    const Index *nodes = mesh_cell_nodes(mesh, seed);
    Vec3 own = heading->tangent ? vec3_sub(mesh->position[nodes[1]], mesh->position[nodes[0]])
                                : mesh_cell_normal(mesh, seed);
    double along = vec3_dot(own, heading->direction);
    if (fabs(along) <= 1e-9 * vec3_norm(own) * vec3_norm(heading->direction))
        return BAD_INPUT(context, "the vector does not tell which way cell %s should point",
                         mesh_name(mesh, CELLS, seed).text);
    TRY(settle_part(context, sweep, seed, along < 0));
    if (sweep->queue.count < cells->count)
        return BAD_INPUT(context, "the cells are not one piece; orient each piece on its own");
    return STATUS_OK;
}

static void sweep_clear(Sweep *sweep)
{
    incidence_clear(&sweep->incidence);
    free(sweep->settled);
    list_clear(&sweep->queue);
}

Status orient_alike(Context *context, Mesh *mesh, const IndexList *cells, const Heading *heading,
                    Index *turned)
{
    __attribute__((cleanup(sweep_clear))) Sweep sweep = {.mesh = mesh};
    TRY(check_boundary(context, mesh, cells));
    TRY(incidence_build(context, mesh, cells, &sweep.incidence));
    ALLOC(context, sweep.settled, mesh->cell_count);
    if (heading->node != NO_INDEX)
        TRY(follow_heading(context, &sweep, cells, heading));
    for (Index i = 0; i < cells->count; i++)
        if (!sweep.settled[cells->items[i]])
            TRY(settle_part(context, &sweep, cells->items[i], false));
    *turned = sweep.turned;
    return STATUS_OK;
}
