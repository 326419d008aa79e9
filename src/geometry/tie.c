/* On each slave face, the master field is projected in L2 onto the face's shape functions. A node
 * takes the mean of its faces' values, weighted by the integral of its shape function on each. */
#include "geometry/tie.h"

#include "element/mapping.h"
#include "geometry/projection.h"
#include "geometry/weights.h"
#include "mesh/box.h"
#include "mesh/incidence.h"
#include "mesh/select.h"

/* A slave face lies on the masters if this much of it faces them, within this part of the size of
 * the facing cells: the sagitta of a chord of 23 degrees. */
static const double COVERED = 0.9, NEAR = 0.05;

/* The weight, per unit area, of a node whose shape function has no integral, as at the vertices of
 * a TRIA6. It takes no heat from a uniform flux, so any mean will do. */
static const double TOKEN_WEIGHT = 1e-13;

/* The slave faces, moved, and the master faces, as a mesh in which no two cells share a node. */
typedef struct {
    Mesh *mesh;
    IndexList original; /* by node: its number in the user's mesh */
    IndexList faces[2]; /* slave, master */
} Interface;

static void interface_clear(Interface *interface)
{
    mesh_free(interface->mesh);
    list_clear(&interface->original);
    list_clear(&interface->faces[0]);
    list_clear(&interface->faces[1]);
}

static Status add_face(Context *context, const Interpolation *tie, const Face *face, int side,
                       Interface *interface)
{
    Mesh *mesh = interface->mesh;
    int count = CELL_SHAPES[face->type].nodes;
    Vec3 *position;
    Index *nodes;
    TRY(list_append(context, &interface->faces[side], mesh->cell_count));
    TRY(list_extend(context, &interface->original, face->nodes, count));
    TRY(mesh_add_nodes(context, mesh, count, &position));
    TRY(mesh_add_cells(context, mesh, face->type, 1, &nodes));
    for (int i = 0; i < count; i++) {
        Vec3 point = tie->source->position[face->nodes[i]];
        position[i] = side == 0 ? motion_apply(&tie->motion, point) : point;
        nodes[i] = mesh->node_count - count + i;
    }
    if (!(vec3_norm(mesh_cell_normal(mesh, mesh->cell_count - 1)) > 0))
        interface->faces[side].count--; /* the collapsed side of a cell */
    return STATUS_OK;
}

static bool is_slave(const Face *face, const Index *row_of)
{
    for (int i = 0; i < CELL_SHAPES[face->type].nodes; i++)
        if (row_of[face->nodes[i]] == NO_INDEX)
            return false;
    return true;
}

/* Adds the sides that only one of the cells has: all of them, or with `row_of` the slave ones. */
static Status add_free_sides(Context *context, const Interpolation *tie, const IndexList *cells,
                             const Index *row_of, Interface *interface)
{
    AUTO_INCIDENCE incidence = {0};
    TRY(incidence_build(context, tie->source, cells, &incidence));
    for (Index i = 0; i < cells->count; i++)
        for (int s = 0; s < mesh_cell_shape(tie->source, cells->items[i])->side_count; s++) {
            Face face = face_of_side(tie->source, cells->items[i], s);
            Owner owners[2];
            if ((!row_of || is_slave(&face, row_of)) && find_owners(&incidence, &face, owners) == 1)
                TRY(add_face(context, tie, &face, row_of ? 0 : 1, interface));
        }
    return STATUS_OK;
}

static Status interface_build(Context *context, const Interpolation *tie, const Index *row_of,
                              Interface *interface)
{
    const Mesh *mesh = tie->source;
    int dimension = mesh_cell_dimension(mesh);
    AUTO_LIST touching = {0};
    AUTO_LIST bodies = {0};
    TRY(mesh_create(context, &interface->mesh));
    if (dimension < 2)
        return STATUS_OK;
    TRY(select_cells_on(context, mesh, tie->nodes, ON_ANY_NODE, &touching));
    TRY(select_cells_of_dimension(context, mesh, &touching, dimension, &bodies));
    TRY(add_free_sides(context, tie, &bodies, row_of, interface));
    bodies.count = 0;
    TRY(select_cells_of_dimension(context, mesh, tie->cells, dimension, &bodies));
    if (bodies.count > 0)
        return add_free_sides(context, tie, &bodies, NULL, interface);
    for (Index i = 0; i < tie->cells->count; i++)
        if (mesh_cell_shape(mesh, tie->cells->items[i])->dimension == dimension - 1) {
            Face face = face_of_cell(mesh, tie->cells->items[i]);
            TRY(add_face(context, tie, &face, 1, interface));
        }
    return STATUS_OK;
}

typedef struct {
    const Interface *interface;
    const Walls *walls;
    const Index *row_of;
    bool axisymmetric;
} Mortar;

/* Over the overlaps of one slave face: the integrals of N_i N_j and of N_i. */
typedef struct {
    int size;
    double mass[MAX_FACE_NODES][MAX_FACE_NODES], integral[MAX_FACE_NODES];
    double measure, reference_area;
    bool near;
} Moments;

/* The mappings of both faces at a point of an overlap, and the point's measure. */
static double map_overlap(const Mortar *mortar, const WallOverlap *overlap, int q, Mapping at[2])
{
    const WallPoint *point = &mortar->walls->points[overlap->first_point + q];
    for (int side = 0; side < 2; side++)
        map_point(mortar->interface->mesh, overlap->cell[side], point->xi[side], &at[side]);
    return point->weight * at[0].jacobian * (mortar->axisymmetric ? fabs(at[0].position.x) : 1);
}

static double cell_size(const Mesh *mesh, Index cell)
{
    return box_diagonal(box_of_points(mesh->position + mesh_cell_nodes(mesh, cell)[0],
                                      mesh_cell_shape(mesh, cell)->vertices));
}

static void add_moments(const Mortar *mortar, const WallOverlap *overlap, Moments *moments)
{
    const Mesh *mesh = mortar->interface->mesh;
    double size = fmax(cell_size(mesh, overlap->cell[0]), cell_size(mesh, overlap->cell[1]));
    for (int q = 0; q < overlap->point_count; q++) {
        Mapping at[2];
        double measure = map_overlap(mortar, overlap, q, at);
        moments->measure += measure;
        moments->reference_area += mortar->walls->points[overlap->first_point + q].weight;
        moments->near &= vec3_distance(at[0].position, at[1].position) <= NEAR * size;
        for (int i = 0; i < moments->size; i++) {
            moments->integral[i] += measure * at[0].N[i];
            for (int j = 0; j < moments->size; j++)
                moments->mass[i][j] += measure * at[0].N[i] * at[0].N[j];
        }
    }
}

/* Gauss-Jordan in place; a positive definite matrix needs no pivoting. */
static void invert(int size, double A[MAX_FACE_NODES][MAX_FACE_NODES])
{
    for (int k = 0; k < size; k++) {
        double pivot = A[k][k];
        A[k][k] = 1;
        for (int j = 0; j < size; j++)
            A[k][j] /= pivot;
        for (int i = 0; i < size; i++) {
            if (i == k)
                continue;
            double factor = A[i][k];
            A[i][k] = 0;
            for (int j = 0; j < size; j++)
                A[i][j] -= factor * A[k][j];
        }
    }
}

/* Turns the mass matrix into the coefficients of the dual functions: psi_i = w_i (M^-1 N)_i. */
static void make_dual(CellType type, Moments *moments)
{
    invert(moments->size, moments->mass);
    for (int i = 0; i < moments->size; i++) {
        double weight = moments->integral[i];
        if ((type == TRIA6 && i < 3) || fabs(weight) < 1e-9 * moments->measure)
            weight = TOKEN_WEIGHT * moments->measure;
        for (int j = 0; j < moments->size; j++)
            moments->mass[i][j] *= weight;
    }
}

/* Adds the integrals of psi_i N_m over an overlap, for slave nodes i and master nodes m. */
static Status add_coupling(Context *context, const Mortar *mortar, const WallOverlap *overlap,
                           const Moments *dual, Weights *weights)
{
    const Mesh *mesh = mortar->interface->mesh;
    const Index *original = mortar->interface->original.items;
    int masters = mesh_cell_shape(mesh, overlap->cell[1])->nodes;
    double coupling[MAX_FACE_NODES][MAX_FACE_NODES] = {0};
    for (int q = 0; q < overlap->point_count; q++) {
        Mapping at[2];
        double measure = map_overlap(mortar, overlap, q, at);
        for (int i = 0; i < dual->size; i++) {
            double psi = 0;
            for (int j = 0; j < dual->size; j++)
                psi += dual->mass[i][j] * at[0].N[j];
            for (int m = 0; m < masters; m++)
                coupling[i][m] += measure * psi * at[1].N[m];
        }
    }
    for (int i = 0; i < dual->size; i++)
        for (int m = 0; m < masters; m++)
            TRY(weights_add(context, weights,
                            mortar->row_of[original[mesh_cell_nodes(mesh, overlap->cell[0])[i]]],
                            original[mesh_cell_nodes(mesh, overlap->cell[1])[m]], coupling[i][m]));
    return STATUS_OK;
}

static Status add_slave_face(Context *context, const Mortar *mortar, const WallOverlap *overlaps,
                             Index count, Weights *weights)
{
    CellType type = mortar->interface->mesh->cell_type[overlaps->cell[0]];
    CellType linear = CELL_SHAPES[type].linear;
    double whole = linear == SEG2 ? 2 : linear == TRIA3 ? 0.5 : 4;
    Moments moments = {.size = CELL_SHAPES[type].nodes, .near = true};
    for (Index k = 0; k < count; k++)
        add_moments(mortar, &overlaps[k], &moments);
    if (!moments.near || moments.reference_area < COVERED * whole || !(moments.measure > 0))
        return STATUS_OK;
    make_dual(type, &moments);
    for (Index k = 0; k < count; k++)
        TRY(add_coupling(context, mortar, &overlaps[k], &moments, weights));
    return check_interrupt(context);
}

static Status add_mortar_weights(Context *context, const Interpolation *tie, const Index *row_of,
                                 bool axisymmetric, Weights *weights)
{
    __attribute__((cleanup(interface_clear))) Interface interface = {0};
    OWNED(Walls) walls = NULL;
    TRY(interface_build(context, tie, row_of, &interface));
    ALLOC(context, walls, 1);
    const IndexList *const faces[] = {&interface.faces[0], &interface.faces[1]};
    TRY(project_walls(context, interface.mesh, faces, (Vec3){0}, walls));
    Mortar mortar = {&interface, walls, row_of, axisymmetric};
    const WallOverlap *overlaps = walls->overlaps;
    for (Index first = 0, end = 0; first < walls->overlap_count; first = end) {
        while (end < walls->overlap_count && overlaps[end].cell[0] == overlaps[first].cell[0])
            end++;
        TRY(add_slave_face(context, &mortar, overlaps + first, end - first, weights));
    }
    return STATUS_OK;
}

/* Gives their interpolation to the rows that have no weights yet. */
static Status add_missing_rows(Context *context, const Sparse *interpolated, Weights *weights)
{
    AUTO bool *done = NULL;
    ALLOC(context, done, interpolated->rows);
    for (Offset k = 0; k < weights->count; k++)
        done[weights->items[k].row] = true;
    for (Index row = 0; row < interpolated->rows; row++)
        for (Offset k = interpolated->start[row]; !done[row] && k < interpolated->start[row + 1];
             k++)
            TRY(weights_add(context, weights, row, interpolated->column[k],
                            interpolated->value[k]));
    return STATUS_OK;
}

Status tie_matrix(Context *context, const Interpolation *tie, bool axisymmetric, Sparse **matrix,
                  double *largest_distance)
{
    OWNED(Sparse) interpolated = NULL;
    TRY(interpolation_matrix(context, tie, &interpolated, largest_distance));
    AUTO Index *row_of = NULL; /* by node; only slaves within the limit have one */
    ALLOC(context, row_of, tie->source->node_count);
    for (Index node = 0; node < tie->source->node_count; node++)
        row_of[node] = NO_INDEX;
    for (Index row = 0; row < interpolated->rows; row++)
        if (interpolated->start[row + 1] > interpolated->start[row])
            row_of[tie->nodes->items[row]] = row;
    AUTO_WEIGHTS weights = {0};
    TRY(add_mortar_weights(context, tie, row_of, axisymmetric, &weights));
    TRY(add_missing_rows(context, interpolated, &weights));
    return weights_matrix(context, &weights, interpolated->rows, interpolated->columns, matrix);
}
