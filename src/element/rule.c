#include "element/rule.h"

#include <stdlib.h>
#include <string.h>

#include "element/shape.h"

static void add(Rule *rule, double weight, double x, double y, double z)
{
    rule->xi[rule->count] = (Vec3){x, y, z};
    rule->weight[rule->count++] = weight;
}

/* Gauss-Legendre with 2 or 3 points, at the end (c = -1, 1) or in the middle (c = 0). */
static double gauss_place(int order, double c)
{
    return c * sqrt(order == 2 ? 1.0 / 3 : 0.6);
}

static double gauss_weight(int order, double c)
{
    return order == 2 ? 1 : c == 0 ? 8.0 / 9 : 5.0 / 9;
}

static void segment_rule(int count, Rule *rule)
{
    for (int side = 1; count == 2 && side >= -1; side -= 2)
        add(rule, 1, gauss_place(2, side), 0, 0);
    for (int outer = -1; count == 4 && outer <= 1; outer += 2) {
        double x = sqrt((3 + 2 * outer * sqrt(1.2)) / 7), weight = (18 - outer * sqrt(30)) / 36;
        add(rule, weight, x, 0, 0);
        add(rule, weight, -x, 0, 0);
    }
}

/* The three points with two barycentric coordinates equal to a. */
static void triangle_orbit(Rule *rule, double weight, double a, int first)
{
    const double x[] = {a, 1 - 2 * a, a}, y[] = {a, a, 1 - 2 * a};
    for (int i = first; i < first + 3; i++)
        add(rule, weight, x[i % 3], y[i % 3], 0);
}

static void triangle_rule(int count, Rule *rule)
{
    switch (count) {
    case 1:
        add(rule, 0.5, 1.0 / 3, 1.0 / 3, 0);
        break;
    case 3:
        triangle_orbit(rule, 1.0 / 6, 1.0 / 6, 0);
        break;
    case 4: /* Strang and Fix, degree 3 */
        triangle_orbit(rule, 25.0 / 96, 0.2, 0);
        add(rule, -27.0 / 96, 1.0 / 3, 1.0 / 3, 0);
        break;
    case 6: /* Dunavant, degree 4 */
        triangle_orbit(rule, 0.054975871827661, 0.091576213509771, 0);
        triangle_orbit(rule, 0.111690794839005, 0.445948490915965, 2);
        break;
    case 7: /* Radon, degree 5 */
        add(rule, 9.0 / 80, 1.0 / 3, 1.0 / 3, 0);
        triangle_orbit(rule, (155 + sqrt(15)) / 2400, (6 + sqrt(15)) / 21, 0);
        triangle_orbit(rule, (155 - sqrt(15)) / 2400, (6 - sqrt(15)) / 21, 0);
        break;
    }
}

static void mid_edge_rule(Rule *rule)
{
    triangle_orbit(rule, 1.0 / 6, 0.5, 0);
}

/* Ordered like the nodes of a QUAD9. */
static void quadrangle_rule(int count, Rule *rule)
{
    int order = count == 4 ? 2 : 3;
    for (int i = 0; i < order * order; i++) {
        Vec3 c = reference_node(QUAD9, i);
        add(rule, gauss_weight(order, c.x) * gauss_weight(order, c.y), gauss_place(order, c.x),
            gauss_place(order, c.y), 0);
    }
}

/* Gauss points along x, slowest and ascending, times a rule in (y, z). */
static void extrude(int order, const Rule *section, Rule *rule)
{
    for (int c = -1; c <= 1; c += order == 2 ? 2 : 1)
        for (int i = 0; i < section->count; i++)
            add(rule, gauss_weight(order, c) * section->weight[i], gauss_place(order, c),
                section->xi[i].x, section->xi[i].y);
}

static void hexahedron_rule(int count, Rule *rule)
{
    int order = count == 8 ? 2 : 3;
    Rule point = {.count = 1, .weight = {1}}, line = {0}, square = {0};
    extrude(order, &point, &line);
    extrude(order, &line, &square);
    extrude(order, &square, rule);
}

static void prism_rule(int count, Rule *rule)
{
    Rule triangle = {0};
    if (count == 6)
        mid_edge_rule(&triangle);
    else
        triangle_rule(7, &triangle);
    extrude(count == 6 ? 2 : 3, &triangle, rule);
}

/* The four points with three barycentric coordinates equal to a. */
static void tetrahedron_orbit(Rule *rule, double weight, double a)
{
    double b = 1 - 3 * a;
    add(rule, weight, a, a, a);
    add(rule, weight, a, a, b);
    add(rule, weight, a, b, a);
    add(rule, weight, b, a, a);
}

static void tetrahedron_rule(int count, Rule *rule)
{
    if (count == 4) {
        tetrahedron_orbit(rule, 1.0 / 24, (5 - sqrt(5)) / 20);
        return;
    }
    /* Stroud, degree 5 */
    double root = sqrt(15), p = (5 - root) / 20, q = 0.5 - p;
    add(rule, 8.0 / 405, 0.25, 0.25, 0.25);
    tetrahedron_orbit(rule, (2665 - 14 * root) / 226800, (7 + root) / 34);
    tetrahedron_orbit(rule, (2665 + 14 * root) / 226800, (7 - root) / 34);
    const Vec3 edges[] = {{p, p, q}, {p, q, p}, {q, p, p}, {p, q, q}, {q, p, q}, {q, q, p}};
    for (int i = 0; i < COUNT_OF(edges); i++)
        add(rule, 5.0 / 567, edges[i].x, edges[i].y, edges[i].z);
}

/* Collapses a point of the prism |u| + |v| <= 1, |s| <= 1 onto the pyramid. */
static void add_collapsed(Rule *rule, double weight, double u, double v, double s)
{
    double z = (1 + s) / 2;
    add(rule, weight * (1 - z) * (1 - z) / 4, (1 - z) * u, (1 - z) * v, z);
}

/* Four collapsed points: (u, v) and its quarter turns. */
static void pyramid_orbit(Rule *rule, double weight, double u, double v, double s)
{
    add_collapsed(rule, weight, u, v, s);
    add_collapsed(rule, weight, -v, u, s);
    add_collapsed(rule, weight, -u, -v, s);
    add_collapsed(rule, weight, v, -u, s);
}

static void pyramid_rule(int count, Rule *rule)
{
    if (count == 5) {
        for (int i = 0; i < 4; i++) {
            Vec3 corner = reference_node(PYRAM5, i);
            add(rule, 2.0 / 15, corner.x / 2, corner.y / 2, 0.25 - sqrt(15) / 40);
        }
        add(rule, 2.0 / 15, 0, 0, 0.25 + sqrt(15) / 10);
        return;
    }
    /* A cube rule of degree 7, with the nine digits that Code_Aster's results rest on. */
    const double b = 0.848418011, c = 0.652816472, d = 1.106412899;
    const double weight_b = 0.499369002, weight_c = 0.478508449, weight_d = 0.032303742;
    add_collapsed(rule, 0.788073483, 0, 0, 0);
    pyramid_orbit(rule, weight_b, b / 2, b / 2, 0);
    add_collapsed(rule, weight_b, 0, 0, -b);
    add_collapsed(rule, weight_b, 0, 0, b);
    pyramid_orbit(rule, weight_c, c, 0, -c);
    pyramid_orbit(rule, weight_c, c, 0, c);
    pyramid_orbit(rule, weight_d, d / 2, d / 2, -d);
    pyramid_orbit(rule, weight_d, d, 0, 0);
    pyramid_orbit(rule, weight_d, d / 2, d / 2, d);
}

static const struct {
    void (*gauss)(int count, Rule *rule);
    int counts[5];
    double measure;
} CELL_RULES[CELL_TYPE_COUNT] = {
    [SEG2] = {segment_rule, {2, 4}, 2},          [TRIA3] = {triangle_rule, {1, 3, 4, 6, 7}, 0.5},
    [QUAD4] = {quadrangle_rule, {4, 9}, 4},      [TETRA4] = {tetrahedron_rule, {4, 15}, 1.0 / 6},
    [PYRAM5] = {pyramid_rule, {5, 27}, 2.0 / 3}, [PENTA6] = {prism_rule, {6, 21}, 1},
    [HEXA8] = {hexahedron_rule, {8, 27}, 8},
};

bool rule_named(CellType type, const char *name, Rule *rule)
{
    CellType cell = CELL_SHAPES[type].linear;
    int vertices = CELL_SHAPES[type].vertices;
    rule->count = 0;
    if (strcmp(name, "VERTICES") == 0) {
        for (int i = 0; i < vertices; i++) {
            Vec3 at = reference_node(cell, i);
            add(rule, CELL_RULES[cell].measure / vertices, at.x, at.y, at.z);
        }
    } else if (strcmp(name, "MIDEDGE3") == 0 && cell == TRIA3) {
        mid_edge_rule(rule);
    } else if (strncmp(name, "GAUSS", 5) == 0) {
        int count = (int)strtol(name + 5, NULL, 10);
        for (int i = 0; i < COUNT_OF(CELL_RULES[cell].counts); i++)
            if (count > 0 && count == CELL_RULES[cell].counts[i])
                CELL_RULES[cell].gauss(count, rule);
    }
    return rule->count > 0;
}
