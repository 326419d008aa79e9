/* Shape functions, rules and sides, against their definitions. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "element/mapping.h"
#include "element/rule.h"
#include "element/shape.h"

static const Vec3 INSIDE = {0.21, 0.17, 0.33};

static void assert_near(double expected, double actual, double tolerance, const char *what)
{
    if (!(fabs(actual - expected) <= tolerance))
        fail_msg("%s: expected %.17g, got %.17g", what, expected, actual);
}

static void each_function_is_one_at_its_node_only(void **state)
{
    (void)state;
    for (CellType type = SEG2; type < CELL_TYPE_COUNT; type++)
        for (int node = 0; node < CELL_SHAPES[type].nodes; node++) {
            double N[MAX_CELL_NODES];
            shape_evaluate(type, reference_node(type, node), N, NULL);
            for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
                assert_near(i == node, N[i], 1e-13, CELL_SHAPES[type].name);
        }
}

static double polynomial(Vec3 at, int degree, int dimension)
{
    double s = 1 + 2 * at.x - (dimension > 1 ? 3 * at.y : 0) + (dimension > 2 ? 0.7 * at.z : 0);
    return degree == 1 ? s : s * s + (dimension > 1 ? at.x * at.y : 0);
}

static void functions_reproduce_polynomials_of_their_degree(void **state)
{
    (void)state;
    for (CellType type = SEG2; type < CELL_TYPE_COUNT; type++) {
        const CellShape *shape = &CELL_SHAPES[type];
        int degree = type == shape->linear ? 1 : 2;
        double N[MAX_CELL_NODES], sum = 0;
        shape_evaluate(type, INSIDE, N, NULL);
        for (int i = 0; i < shape->nodes; i++)
            sum += N[i] * polynomial(reference_node(type, i), degree, shape->dimension);
        assert_near(polynomial(INSIDE, degree, shape->dimension), sum, 1e-13, shape->name);
    }
}

static void gradients_match_finite_differences(void **state)
{
    (void)state;
    const double h = 1e-6;
    for (CellType type = SEG2; type < CELL_TYPE_COUNT; type++)
        for (int a = 0; a < CELL_SHAPES[type].dimension; a++) {
            double N[MAX_CELL_NODES], above[MAX_CELL_NODES], below[MAX_CELL_NODES];
            Vec3 dN[MAX_CELL_NODES], axis = {a == 0, a == 1, a == 2};
            shape_evaluate(type, INSIDE, N, dN);
            shape_evaluate(type, vec3_step(INSIDE, h, axis), above, NULL);
            shape_evaluate(type, vec3_step(INSIDE, -h, axis), below, NULL);
            for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
                assert_near((above[i] - below[i]) / (2 * h), vec3_at(dN[i], a), 1e-8,
                            CELL_SHAPES[type].name);
        }
}

static double factorial(int n)
{
    return tgamma(n + 1);
}

static double on_segment(int i)
{
    return i % 2 ? 0 : 2.0 / (i + 1);
}

static double on_triangle(int i, int j)
{
    return factorial(i) * factorial(j) / factorial(i + j + 2);
}

/* The integral of x^i y^j z^k over a reference cell. */
static double moment(CellType type, int i, int j, int k)
{
    double corner = factorial(i) * factorial(j) * factorial(k) / factorial(i + j + k + 3);
    switch (type) {
    case SEG2:
        return on_segment(i);
    case TRIA3:
        return on_triangle(i, j);
    case QUAD4:
        return on_segment(i) * on_segment(j);
    case TETRA4:
        return corner;
    case PYRAM5: /* four such corners */
        return i % 2 || j % 2 ? 0 : 4 * corner;
    case PENTA6:
        return on_segment(i) * on_triangle(j, k);
    default:
        return on_segment(i) * on_segment(j) * on_segment(k);
    }
}

static double worst_error(CellType type, const Rule *rule, int degree)
{
    int dimension = CELL_SHAPES[type].dimension;
    double worst = 0;
    for (int j = 0; j <= (dimension > 1 ? degree : 0); j++)
        for (int k = 0; k <= (dimension > 2 ? degree - j : 0); k++) {
            int i = degree - j - k;
            double sum = 0;
            for (int q = 0; q < rule->count; q++)
                sum += rule->weight[q] * pow(rule->xi[q].x, i) * pow(rule->xi[q].y, j) *
                       pow(rule->xi[q].z, k);
            worst = fmax(worst, fabs(sum - moment(type, i, j, k)));
        }
    return worst;
}

static void each_rule_has_exactly_its_degree(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        CellType type;
        int degree;
    } RULES[] = {
        {"GAUSS2", SEG2, 3},     {"GAUSS4", SEG2, 7},    {"GAUSS1", TRIA3, 1},
        {"GAUSS3", TRIA3, 2},    {"MIDEDGE3", TRIA3, 2}, {"GAUSS4", TRIA3, 3},
        {"GAUSS6", TRIA3, 4},    {"GAUSS7", TRIA3, 5},   {"GAUSS4", QUAD4, 3},
        {"GAUSS9", QUAD4, 5},    {"GAUSS4", TETRA4, 2},  {"GAUSS15", TETRA4, 5},
        {"GAUSS6", PENTA6, 2},   {"GAUSS21", PENTA6, 5}, {"GAUSS8", HEXA8, 3},
        {"GAUSS27", HEXA8, 5},   {"GAUSS5", PYRAM5, 2},  {"GAUSS27", PYRAM5, 3},
        {"VERTICES", TRIA3, 1},  {"VERTICES", QUAD4, 1}, {"VERTICES", TETRA4, 1},
        {"VERTICES", PENTA6, 1}, {"VERTICES", HEXA8, 1},
    };
    for (int r = 0; r < COUNT_OF(RULES); r++) {
        Rule rule;
        CellType type = RULES[r].type;
        assert_true(rule_named(type, RULES[r].name, &rule));
        double rounding =
            type == PYRAM5 && rule.count == 27 ? 2e-9 : 1e-14; /* it has nine digits */
        for (int degree = 0; degree <= RULES[r].degree; degree++)
            assert_near(0, worst_error(type, &rule, degree), rounding, RULES[r].name);
        if (worst_error(type, &rule, RULES[r].degree + 1) < 1e-7)
            fail_msg("%s on %s is exact beyond degree %d", RULES[r].name, CELL_SHAPES[type].name,
                     RULES[r].degree);
    }
}

static void check_side(CellType type, CellSide side, Vec3 centre)
{
    Vec3 positions[MAX_FACE_NODES] = {0};
    for (int i = 0; i < CELL_SHAPES[side.type].nodes; i++)
        positions[i] = reference_node(type, side.nodes[i]);
    Mapping whole, by_vertices;
    map_nodes(side.type, positions, INSIDE, &whole);
    map_nodes(CELL_SHAPES[side.type].linear, positions, INSIDE, &by_vertices);
    assert_near(0, vec3_distance(whole.position, by_vertices.position), 1e-14,
                CELL_SHAPES[type].name);
    assert_true(vec3_dot(whole.normal, vec3_sub(whole.position, centre)) > 0);
}

static void sides_have_their_nodes_in_order_and_face_outward(void **state)
{
    (void)state;
    for (CellType type = TRIA3; type < CELL_TYPE_COUNT; type++) {
        const CellShape *shape = &CELL_SHAPES[type];
        Vec3 centre = {0};
        for (int i = 0; i < shape->vertices; i++)
            centre = vec3_step(centre, 1.0 / shape->vertices, reference_node(type, i));
        for (int side = 0; side < shape->side_count; side++)
            check_side(type, cell_side(type, side), centre);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_function_is_one_at_its_node_only),
        cmocka_unit_test(functions_reproduce_polynomials_of_their_degree),
        cmocka_unit_test(gradients_match_finite_differences),
        cmocka_unit_test(each_rule_has_exactly_its_degree),
        cmocka_unit_test(sides_have_their_nodes_in_order_and_face_outward),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
