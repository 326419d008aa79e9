#include "grids.h"

#include "element/mapping.h"
#include "geometry/walls.h"
#include "mesh/incidence.h"

/* Bodies whose skins are SEG2, SEG3, TRIA3, TRIA6, QUAD4, QUAD8 and QUAD9. */
static const CellType BODIES[] = {QUAD4, QUAD8, TETRA4, TETRA10, HEXA8, HEXA20, HEXA27};

static Walls *paired(const Mesh *mesh, const char *first, const char *second, Vec3 translation)
{
    Context context = {0};
    Walls *walls = NULL;
    MUST(walls_pair(&context, mesh, members(mesh, CELLS, first), members(mesh, CELLS, second),
                    translation, &walls));
    return walls;
}

/* Starts each cell of a group at any vertex, either way round. */
static void shuffle_vertices(Mesh *mesh, const char *name, uint64_t seed)
{
    const IndexList *cells = members(mesh, CELLS, name);
    for (Index i = 0; i < cells->count; i++) {
        Face face = face_of_cell(mesh, cells->items[i]);
        uint8_t places[MAX_FACE_NODES];
        int shift = (int)(4 * draw(&seed));
        face_turn(face.type, shift, draw(&seed) < 0.5, places);
        for (int k = 0; k < CELL_SHAPES[face.type].nodes; k++)
            mesh->cell_nodes[mesh->cell_start[cells->items[i]] + k] = face.nodes[places[k]];
    }
}

static void check_matches(const Mesh *mesh, const Walls *walls, Index count, Vec3 offset)
{
    assert_int_equal(walls->match_count, count);
    for (Index m = 0; m < count; m++) {
        const WallMatch *match = &walls->matches[m];
        for (int i = 0; i < mesh_cell_shape(mesh, match->cell[0])->nodes; i++) {
            Vec3 own = mesh->position[mesh_cell_nodes(mesh, match->cell[0])[i]];
            Vec3 other = mesh->position[mesh_cell_nodes(mesh, match->cell[1])[match->facing[i]]];
            ASSERT_CLOSE(vec3_distance(vec3_add(own, offset), other), 0, 1e-14);
        }
    }
}

static void matching_walls_of_each_kind_pair_node_to_node(void **state)
{
    (void)state;
    const Vec3 origins[] = {{1, 0, 0}, {4, 0, 0}, {1, 7, 0}};
    for (int k = 0; k < COUNT_OF(BODIES); k++)
        for (int o = 0; o < COUNT_OF(origins); o++) {
            OWNED(Mesh) mesh = two_grids(BODIES[k], 4, BODIES[k], 4, origins[o]);
            shuffle_vertices(mesh, "A_XMAX", 1);
            shuffle_vertices(mesh, "B_XMIN", 1000);
            OWNED(Walls) walls = paired(mesh, "A_XMAX", "B_XMIN", (Vec3){0, origins[o].y, 0});
            check_matches(mesh, walls, members(mesh, CELLS, "A_XMAX")->count,
                          vec3_sub(origins[o], (Vec3){1, 0, 0}));
        }
}

/* x becomes the radius and y a part of a turn. */
static void bend(Mesh *mesh, double turn)
{
    for (Index node = 0; node < mesh->node_count; node++) {
        Vec3 p = mesh->position[node];
        mesh->position[node] = (Vec3){p.x * cos(turn * p.y), p.x * sin(turn * p.y), p.z};
    }
}

static void rings_match_across_a_wide_gap(void **state)
{
    (void)state;
    for (int k = 0; k < COUNT_OF(BODIES); k++)
        for (Index count = 1; count <= 9; count += 8) {
            if (count == 1 && CELL_SHAPES[BODIES[k]].linear == TETRA4)
                continue; /* nothing tells two coplanar triangles that their wall is curved */
            OWNED(Mesh) mesh = two_grids(BODIES[k], count, BODIES[k], count, (Vec3){1.5, 0, 0});
            bend(mesh, M_PI / 2);
            OWNED(Walls) walls = paired(mesh, "A_XMAX", "B_XMIN", (Vec3){0});
            assert_int_equal(walls->match_count, members(mesh, CELLS, "A_XMAX")->count);
        }
}

/* The area of the overlaps, the integral of y^2 z^2 on wall 2, and the largest slip between the
 * points of the walls across x. */
typedef struct {
    double area, moment, slip;
} Integrals;

static Integrals integrate(const Mesh *mesh, const Walls *walls)
{
    Integrals sum = {0};
    for (Index k = 0; k < walls->overlap_count; k++)
        for (int q = 0; q < walls->overlaps[k].point_count; q++) {
            const WallPoint *point = &walls->points[walls->overlaps[k].first_point + q];
            Mapping at[2];
            for (int side = 0; side < 2; side++)
                map_point(mesh, walls->overlaps[k].cell[side], point->xi[side], &at[side]);
            Vec3 p = at[1].position, offset = vec3_sub(p, at[0].position);
            sum.area += point->weight * at[0].jacobian;
            sum.moment +=
                point->weight * at[0].jacobian * pow(p.y * (mesh->dimension == 3 ? p.z : 1), 2);
            sum.slip = fmax(sum.slip, hypot(offset.y, offset.z));
        }
    return sum;
}

static void overlaps_of_any_two_kinds_tile_the_shared_part(void **state)
{
    (void)state;
    for (int a = 0; a < COUNT_OF(BODIES); a++)
        for (int b = 0; b < COUNT_OF(BODIES); b++) {
            int dimension = CELL_SHAPES[BODIES[a]].dimension;
            if (CELL_SHAPES[BODIES[b]].dimension != dimension)
                continue;
            OWNED(Mesh) mesh = two_grids(BODIES[a], 3, BODIES[b], 4, (Vec3){1 + a % 2, 0.4, 0});
            shuffle_vertices(mesh, "A_XMAX", 2);
            shuffle_vertices(mesh, "B_XMIN", 2000);
            OWNED(Walls) walls = paired(mesh, "A_XMAX", "B_XMIN", (Vec3){0});
            Integrals sum = integrate(mesh, walls);
            ASSERT_CLOSE(sum.area, 0.6, 1e-13);
            ASSERT_CLOSE(sum.moment, (1 - pow(0.4, 3)) / (dimension == 3 ? 9 : 3), 1e-13);
            ASSERT_CLOSE(sum.slip, 0, 1e-13);
            ASSERT_CLOSE(walls->largest_gap, a % 2, 1e-13);
            assert_int_equal(walls->unpaired[0].count, members(mesh, CELLS, "A_XMAX")->count / 3);
            assert_int_equal(walls->unpaired[1].count, members(mesh, CELLS, "B_XMIN")->count / 4);
        }
}

/* Slides the nodes of a group within the unit square of y and z, whose outline stays. */
static void distort(Mesh *mesh, const char *name, double amount)
{
    const IndexList *nodes = members(mesh, NODES, name);
    for (Index i = 0; i < nodes->count; i++) {
        Vec3 *p = &mesh->position[nodes->items[i]];
        *p = (Vec3){p->x, p->y + amount * p->y * (1 - p->y) * (1 - p->z / 2),
                    p->z + amount * p->z * (1 - p->z) * p->y};
    }
}

static void equal_counts_do_not_make_walls_match(void **state)
{
    (void)state;
    const CellType types[] = {QUAD4, TETRA4, HEXA8};
    for (int k = 0; k < COUNT_OF(types); k++)
        for (int gap = 0; gap < 2; gap++) {
            OWNED(Mesh) mesh = two_grids(types[k], 5, types[k], 5, (Vec3){1 + gap, 0, 0});
            distort(mesh, "A_XMAX", 0.1);
            distort(mesh, "B_XMIN", -0.1);
            OWNED(Walls) walls = paired(mesh, "A_XMAX", "B_XMIN", (Vec3){0});
            Integrals sum = integrate(mesh, walls);
            assert_int_equal(walls->match_count, 0);
            ASSERT_CLOSE(sum.area, 1, 1e-13);
            ASSERT_CLOSE(sum.moment, types[k] == QUAD4 ? 1.0 / 3 : 1.0 / 9, 1e-13);
            ASSERT_CLOSE(sum.slip, 0, 1e-11);
        }
}

static void a_closed_ring_pairs_with_the_near_side_only(void **state)
{
    (void)state;
    OWNED(Mesh) mesh = two_grids(QUAD8, 12, QUAD8, 5, (Vec3){1, 0, 0});
    const IndexList *outer = members(mesh, NODES, "B_BODY");
    for (Index i = 0; i < outer->count; i++)
        mesh->position[outer->items[i]].y /= 4;
    bend(mesh, 2 * M_PI);
    OWNED(Walls) walls = paired(mesh, "A_XMAX", "B_XMIN", (Vec3){0});
    ASSERT_CLOSE(integrate(mesh, walls).area, M_PI / 2, 1e-3);
    assert_int_equal(walls->unpaired[0].count, 9);
    assert_int_equal(walls->unpaired[1].count, 0);
}

static void a_thin_fin_hides_its_far_side(void **state)
{
    (void)state;
    Context context = {0};
    OWNED(Mesh) mesh = two_grids(HEXA8, 2, HEXA8, 3, (Vec3){1, 0, 0});
    for (Index node = 0; node < mesh->node_count; node++)
        mesh->position[node].x *= 1e-3;
    const IndexList *back = members(mesh, CELLS, "A_XMIN");
    MUST(list_extend(&context, &mesh_group(mesh, CELLS, "A_XMAX")->members, back->items,
                     back->count));
    OWNED(Walls) forward = paired(mesh, "A_XMAX", "B_XMIN", (Vec3){0});
    OWNED(Walls) backward = paired(mesh, "B_XMIN", "A_XMAX", (Vec3){0});
    ASSERT_CLOSE(integrate(mesh, forward).area, 1, 1e-13);
    ASSERT_CLOSE(integrate(mesh, backward).area, 1, 1e-13);
    assert_int_equal(forward->unpaired[0].count, 4);
    assert_int_equal(backward->unpaired[1].count, 4);
}

/* Straight edges would lose 1.1% of a quarter ring that has 6 faces around it. */
static void edges_that_curve_within_the_wall_are_followed(void **state)
{
    (void)state;
    const CellType types[] = {TETRA10, HEXA20};
    for (int k = 0; k < COUNT_OF(types); k++) {
        OWNED(Mesh) mesh = two_grids(types[k], 6, types[k], 5, (Vec3){0, 0, 1});
        for (Index node = 0; node < mesh->node_count; node++)
            mesh->position[node].x += 1;
        bend(mesh, M_PI / 2);
        OWNED(Walls) walls = paired(mesh, "A_ZMAX", "B_ZMIN", (Vec3){0});
        ASSERT_CLOSE(integrate(mesh, walls).area / (0.75 * M_PI), 1, 1.5e-3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matching_walls_of_each_kind_pair_node_to_node),
        cmocka_unit_test(rings_match_across_a_wide_gap),
        cmocka_unit_test(overlaps_of_any_two_kinds_tile_the_shared_part),
        cmocka_unit_test(equal_counts_do_not_make_walls_match),
        cmocka_unit_test(a_closed_ring_pairs_with_the_near_side_only),
        cmocka_unit_test(a_thin_fin_hides_its_far_side),
        cmocka_unit_test(edges_that_curve_within_the_wall_are_followed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
