/* Every node lies on a lattice that cuts each box into `steps` parts per axis, so neighbouring
 * cells find their shared nodes by arithmetic. */
#include "mesh/grid.h"

#include <stdio.h>

enum { MAX_PARTS = 6, CENTRE = 8 };

/* The vertices of the cells of one box. Corner x + 2y + 4z; all boxes are cut alike, and conform.
 */
static const struct {
    int count;
    uint8_t corners[MAX_PARTS][8];
} SPLITS[CELL_TYPE_COUNT] = {
    [TRIA3] = {2, {{0, 1, 3}, {0, 3, 2}}},
    [QUAD4] = {1, {{0, 1, 3, 2}}},
    [TETRA4] =
        {6, {{0, 1, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}, {0, 3, 2, 7}, {0, 6, 4, 7}}},
    [PYRAM5] = {6,
                {{0, 1, 3, 2, CENTRE},
                 {4, 6, 7, 5, CENTRE},
                 {0, 4, 5, 1, CENTRE},
                 {2, 3, 7, 6, CENTRE},
                 {0, 2, 6, 4, CENTRE},
                 {1, 5, 7, 3, CENTRE}}},
    [PENTA6] = {2, {{0, 1, 3, 4, 5, 7}, {0, 3, 2, 4, 7, 6}}},
    [HEXA8] = {1, {{0, 1, 3, 2, 4, 5, 7, 6}}},
};

typedef struct {
    const Grid *grid;
    const CellShape *shape;
    int parts, steps;
    Index boxes[3], box_count;
    Offset points[3], point_count;
    int place[MAX_PARTS][MAX_CELL_NODES][3]; /* of each node, in steps from its box's corner */
} Lattice;

static int lattice_steps(CellType type)
{
    CellType linear = CELL_SHAPES[type].linear;
    return (type == linear ? 1 : 2) * (linear == PYRAM5 ? 2 : 1) * (type == TRIA7 ? 3 : 1);
}

static void place_node(Lattice *lattice, int part, int node)
{
    uint8_t vertices[8];
    int count = cell_node_vertices(lattice->grid->type, node, vertices);
    for (int axis = 0; axis < 3; axis++) {
        int halves = 0;
        for (int i = 0; i < count; i++) {
            int corner = SPLITS[lattice->shape->linear].corners[part][vertices[i]];
            halves += corner == CENTRE ? 1 : 2 * (corner >> axis & 1);
        }
        lattice->place[part][node][axis] = halves * lattice->steps / (2 * count);
    }
}

static Status lattice_prepare(Context *context, const Grid *grid, Lattice *lattice)
{
    const CellShape *shape = &CELL_SHAPES[grid->type];
    if (shape->dimension < 2)
        return BAD_INPUT(context, "a grid is made of surface or solid cells, not %s", shape->name);
    *lattice = (Lattice){.grid = grid,
                         .shape = shape,
                         .parts = SPLITS[shape->linear].count,
                         .steps = lattice_steps(grid->type),
                         .boxes = {1, 1, 1},
                         .points = {1, 1, 1}};
    double cells = lattice->parts, points = 1;
    for (int axis = 0; axis < shape->dimension; axis++) {
        if (grid->count[axis] < 1)
            return BAD_INPUT(context, "a grid needs at least one cell along each axis");
        lattice->boxes[axis] = grid->count[axis];
        lattice->points[axis] = (Offset)grid->count[axis] * lattice->steps + 1;
        cells *= grid->count[axis];
        points *= (double)lattice->points[axis];
    }
    if (cells >= INT32_MAX || points >= INT32_MAX)
        return BAD_INPUT(context, "a grid of %.3g cells is too large; use fewer", cells);
    lattice->box_count = (Index)cells / lattice->parts;
    lattice->point_count = (Offset)points;
    for (int part = 0; part < lattice->parts; part++)
        for (int node = 0; node < shape->nodes; node++)
            place_node(lattice, part, node);
    return STATUS_OK;
}

static Index box_along(const Lattice *lattice, Index box, int axis)
{
    for (int before = 0; before < axis; before++)
        box /= lattice->boxes[before];
    return box % lattice->boxes[axis];
}

/* Adds the body cells, whose nodes are lattice points for now. */
static Status add_body(Context *context, const Lattice *lattice, Mesh *mesh)
{
    Index *nodes;
    TRY(mesh_add_cells(context, mesh, lattice->grid->type, lattice->box_count * lattice->parts,
                       &nodes));
    Offset row = lattice->points[0], sheet = row * lattice->points[1];
    for (Index box = 0; box < lattice->box_count; box++) {
        Offset corner =
            lattice->steps * (box_along(lattice, box, 0) + row * box_along(lattice, box, 1) +
                              sheet * box_along(lattice, box, 2));
        for (int part = 0; part < lattice->parts; part++)
            for (int node = 0; node < lattice->shape->nodes; node++) {
                const int *place = lattice->place[part][node];
                *nodes++ = (Index)(corner + place[0] + row * place[1] + sheet * place[2]);
            }
    }
    return STATUS_OK;
}

static double coordinate(const Lattice *lattice, int axis, Offset point)
{
    const Grid *grid = lattice->grid;
    if (axis >= lattice->shape->dimension)
        return 0;
    if (!grid->planes[axis])
        return vec3_at(grid->origin, axis) +
               vec3_at(grid->size, axis) * ((double)point / (double)(lattice->points[axis] - 1));
    const double *plane = grid->planes[axis] + point / lattice->steps;
    double part = (double)(point % lattice->steps) / lattice->steps;
    return part == 0 ? plane[0] : plane[0] + part * (plane[1] - plane[0]);
}

/* Makes a node of each lattice point that a cell uses. */
static Status add_nodes(Context *context, const Lattice *lattice, Mesh *mesh)
{
    AUTO Index *number = NULL; /* of each point's node, from 1 */
    ALLOC(context, number, lattice->point_count);
    Offset entries = mesh->cell_start[mesh->cell_count];
    Index count = 0;
    for (Offset k = 0; k < entries; k++) {
        count += !number[mesh->cell_nodes[k]];
        number[mesh->cell_nodes[k]] = 1;
    }
    Vec3 *position;
    TRY(mesh_add_nodes(context, mesh, count, &position));
    Offset row = lattice->points[0], sheet = row * lattice->points[1];
    Index node = 0;
    for (Offset point = 0; point < lattice->point_count; point++) {
        if (!number[point])
            continue;
        position[node] =
            (Vec3){coordinate(lattice, 0, point % row), coordinate(lattice, 1, point % sheet / row),
                   coordinate(lattice, 2, point / sheet)};
        number[point] = ++node;
    }
    for (Offset k = 0; k < entries; k++)
        mesh->cell_nodes[k] = number[mesh->cell_nodes[k]] - 1;
    return STATUS_OK;
}

/* Adds the sides of the cells of a box that lie in the grid's low (0) or high (1) face. */
static Status add_sides(Context *context, const Lattice *lattice, int axis, int end, Index box,
                        Mesh *mesh)
{
    for (int part = 0; part < lattice->parts; part++)
        for (int s = 0; s < lattice->shape->side_count; s++) {
            CellSide side = cell_side(lattice->grid->type, s);
            int size = CELL_SHAPES[side.type].nodes, on_face = 0;
            for (int i = 0; i < size; i++)
                on_face += lattice->place[part][side.nodes[i]][axis] == end * lattice->steps;
            if (on_face < size)
                continue;
            Index *nodes;
            TRY(mesh_add_cells(context, mesh, side.type, 1, &nodes));
            for (int i = 0; i < size; i++)
                nodes[i] = mesh_cell_nodes(mesh, box * lattice->parts + part)[side.nodes[i]];
        }
    return STATUS_OK;
}

/* Groups the cells from `first` on, and their nodes in ascending order. */
static Status add_groups(Context *context, const Grid *grid, const char *name, Index first,
                         Mesh *mesh)
{
    Name full;
    if (snprintf(full.text, NAME_SIZE, "%s%s", grid->prefix ? grid->prefix : "", name) >= NAME_SIZE)
        return BAD_INPUT(context, "the prefix of the groups' names is too long");
    Group *cells, *nodes;
    TRY(mesh_add_group(context, mesh, CELLS, full.text, &cells));
    TRY(mesh_add_group(context, mesh, NODES, full.text, &nodes));
    AUTO bool *used = NULL;
    ALLOC(context, used, mesh->node_count);
    for (Index cell = first; cell < mesh->cell_count; cell++)
        TRY(list_append(context, &cells->members, cell));
    for (Offset k = mesh->cell_start[first]; k < mesh->cell_start[mesh->cell_count]; k++)
        used[mesh->cell_nodes[k]] = true;
    for (Index node = 0; node < mesh->node_count; node++)
        if (used[node])
            TRY(list_append(context, &nodes->members, node));
    return STATUS_OK;
}

static Status add_face(Context *context, const Lattice *lattice, int axis, int end, Mesh *mesh)
{
    static const char *const NAMES[3][2] = {{"XMIN", "XMAX"}, {"YMIN", "YMAX"}, {"ZMIN", "ZMAX"}};
    Index first = mesh->cell_count;
    for (Index box = 0; box < lattice->box_count; box++)
        if (box_along(lattice, box, axis) == end * (lattice->boxes[axis] - 1))
            TRY(add_sides(context, lattice, axis, end, box, mesh));
    return add_groups(context, lattice->grid, NAMES[axis][end], first, mesh);
}

Status grid_create(Context *context, const Grid *grid, Mesh **mesh)
{
    Lattice lattice;
    TRY(lattice_prepare(context, grid, &lattice));
    OWNED(Mesh) made = NULL;
    TRY(mesh_create(context, &made));
    TRY(add_body(context, &lattice, made));
    TRY(add_nodes(context, &lattice, made));
    TRY(add_groups(context, grid, "BODY", 0, made));
    for (int axis = 0; axis < lattice.shape->dimension; axis++)
        for (int end = 0; end < 2; end++)
            TRY(add_face(context, &lattice, axis, end, made));
    TRY(mesh_finish(context, made));
    *mesh = TAKE(made);
    return STATUS_OK;
}
