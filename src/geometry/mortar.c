#include "geometry/mortar.h"

#include "element/mapping.h"
#include "element/shape.h"
#include "geometry/projection.h"
#include "mesh/box.h"

/* A slave face lies on the masters if this much of it faces them, within this part of the size of
 * the facing cells: the sagitta of a chord of 23 degrees. */
static const double COVERED = 0.9, NEAR = 0.05;

/* The weight, per unit area, of a node whose shape function has no integral, as at the vertices of
 * a TRIA6. It takes no heat from a uniform flux, so any mean will do. */
static const double TOKEN_WEIGHT = 1e-13;

typedef struct {
    const Interface *interface;
    const Walls *walls;
    IndexList *faces;
    FaceBasis basis;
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
    const Mesh *mesh = mortar->interface->mesh;
    const WallPoint *point = &mortar->walls->points[overlap->first_point + q];
    for (int side = 0; side < 2; side++) {
        map_point(mesh, overlap->cell[side], point->xi[side], &at[side]);
        if (mortar->basis.split && mesh->cell_type[overlap->cell[side]] == SEG3)
            shape_evaluate_halves(point->xi[side], at[side].N, NULL);
    }
    return point->weight * at[0].jacobian *
           (mortar->basis.axisymmetric ? fabs(at[0].position.x) : 1);
}

static double cell_size(const Mesh *mesh, Index cell)
{
    Vec3 positions[MAX_FACE_NODES];
    mesh_cell_positions(mesh, cell, (Vec3){0}, positions);
    return box_diagonal(box_of_points(positions, mesh_cell_shape(mesh, cell)->vertices));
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
            TRY(weights_add(context, weights, mesh_cell_nodes(mesh, overlap->cell[0])[i],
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
    TRY(list_append(context, mortar->faces, overlaps->cell[0]));
    return check_interrupt(context);
}

Status mortar_weights(Context *context, const Interface *interface, FaceBasis basis,
                      Weights *weights, IndexList *faces)
{
    OWNED(Walls) walls = NULL;
    ALLOC(context, walls, 1);
    const IndexList *const sides[] = {&interface->faces[0], &interface->faces[1]};
    TRY(project_walls(context, interface->mesh, sides, (Vec3){0}, walls));
    Mortar mortar = {interface, walls, faces, basis};
    const WallOverlap *overlaps = walls->overlaps;
    for (Index first = 0, end = 0; first < walls->overlap_count; first = end) {
        while (end < walls->overlap_count && overlaps[end].cell[0] == overlaps[first].cell[0])
            end++;
        TRY(add_slave_face(context, &mortar, overlaps + first, end - first, weights));
    }
    return STATUS_OK;
}
