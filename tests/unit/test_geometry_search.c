#include "grids.h"

#include "element/mapping.h"
#include "element/shape.h"
#include "geometry/locate.h"
#include "geometry/tree.h"

typedef struct {
    const Box *boxes;
    Vec3 point;
    int visits;
} Probe;

static double count_item(void *data, Index item, double radius)
{
    (void)item;
    ((Probe *)data)->visits++;
    return radius;
}

static double approach_item(void *data, Index item, double radius)
{
    Probe *probe = data;
    probe->visits++;
    return fmin(radius, box_distance(probe->boxes[item], probe->point));
}

static Vec3 draw_point(uint64_t *seed)
{
    double x = draw(seed), y = draw(seed);
    return (Vec3){x, y, draw(seed)};
}

static void the_tree_finds_what_a_full_scan_finds(void **state)
{
    (void)state;
    enum { MOST = 3000 };
    static Box boxes[MOST];
    Context context = {0};
    uint64_t seed = 1;
    for (Index count = 0; count < MOST; count = 3 * count + 1) {
        for (Index i = 0; i < count; i++) {
            Vec3 low = i % 5 ? draw_point(&seed) : (Vec3){0.5, 0.5, 0.5};
            boxes[i] = (Box){low, vec3_step(low, i % 2 * 0.02, draw_point(&seed))};
        }
        OWNED(Tree) tree = NULL;
        MUST(tree_create(&context, boxes, count, &tree));
        for (int trial = 0; trial < 50; trial++) {
            Probe probe = {boxes, draw_point(&seed), 0};
            int within = 0;
            double nearest = INFINITY;
            for (Index i = 0; i < count; i++) {
                within += box_distance(boxes[i], probe.point) <= 0.2;
                nearest = fmin(nearest, box_distance(boxes[i], probe.point));
            }
            tree_search(tree, probe.point, 0.2, count_item, &probe);
            assert_int_equal(probe.visits, within);
            probe.visits = 0;
            assert_true(tree_search(tree, probe.point, INFINITY, approach_item, &probe) == nearest);
            assert_true(probe.visits <= 20 + count / 5);
        }
    }
}

/* A point of the reference cell, as a mean of its vertices. */
static Vec3 draw_xi(CellType type, uint64_t *seed)
{
    Vec3 xi = {0};
    double sum = 0;
    for (int i = 0; i < CELL_SHAPES[type].vertices; i++) {
        double weight = pow(draw(seed), 4) + 1e-6;
        xi = vec3_step(xi, weight, reference_node(type, i));
        sum += weight;
    }
    return vec3_scale(1 / sum, xi);
}

static void points_are_found_in_curved_cells_far_from_the_origin(void **state)
{
    (void)state;
    Context context = {0};
    uint64_t seed = 2;
    for (CellType type = TRIA3; type < CELL_TYPE_COUNT; type++) {
        OWNED(Mesh) mesh = unit_grid(type, 3, (Vec3){1, 0, 0}, NULL);
        for (Index node = 0; node < mesh->node_count; node++) {
            Vec3 p = mesh->position[node];
            mesh->position[node] =
                (Vec3){1000 + p.x * cos(1.5 * p.y), p.x * sin(1.5 * p.y), p.z * p.x};
        }
        const IndexList *body = members(mesh, CELLS, "BODY");
        OWNED(Locator) locator = NULL;
        MUST(locator_create(&context, mesh, body, &locator));
        for (int trial = 0; trial < 200; trial++) {
            Index cell = trial % body->count;
            Vec3 xi = draw_xi(type, &seed);
            Mapping mapping;
            map_point(mesh, cell, xi, &mapping);
            Nearest nearest = locate(locator, mapping.position, 0);
            assert_int_equal(nearest.cell, cell);
            ASSERT_CLOSE(vec3_distance(nearest.xi, xi), 0, 1e-10);
        }
        for (Index node = 0; node < mesh->node_count; node++)
            assert_true(locate(locator, mesh->position[node], 0).distance == 0);
    }
}

static void a_point_outside_gets_the_nearest_point_of_the_box(void **state)
{
    (void)state;
    Context context = {0};
    uint64_t seed = 3;
    for (CellType type = TRIA3; type < CELL_TYPE_COUNT; type++) {
        OWNED(Mesh) mesh = unit_grid(type, 2, (Vec3){0}, NULL);
        Box box = box_of_points(mesh->position, mesh->node_count);
        OWNED(Locator) locator = NULL;
        MUST(locator_create(&context, mesh, members(mesh, CELLS, "BODY"), &locator));
        for (int trial = 0; trial < 40; trial++) {
            Vec3 point = vec3_step((Vec3){-1, -1, -1}, trial % 8 ? 3 : 30, draw_point(&seed));
            Nearest nearest = locate(locator, point, INFINITY);
            Mapping mapping;
            map_point(mesh, nearest.cell, nearest.xi, &mapping);
            ASSERT_CLOSE(nearest.distance, box_distance(box, point), 1e-10);
            ASSERT_CLOSE(vec3_distance(mapping.position, point), nearest.distance, 1e-10);
            if (nearest.distance > 0)
                assert_int_equal(locate(locator, point, 0.99 * nearest.distance).cell, NO_INDEX);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tree_finds_what_a_full_scan_finds),
        cmocka_unit_test(points_are_found_in_curved_cells_far_from_the_origin),
        cmocka_unit_test(a_point_outside_gets_the_nearest_point_of_the_box),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
