#include "element/shape.h"

static const Vec3 VERTICES[CELL_TYPE_COUNT][8] = {
    [SEG2] = {{-1, 0, 0}, {1, 0, 0}},
    [TRIA3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}},
    [QUAD4] = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
    [TETRA4] = {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}, {1, 0, 0}},
    [PYRAM5] = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}},
    [PENTA6] = {{-1, 1, 0}, {-1, 0, 1}, {-1, 0, 0}, {1, 1, 0}, {1, 0, 1}, {1, 0, 0}},
    // clang-format off
    [HEXA8] = {{-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1},
               {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}},
    // clang-format on
};

Vec3 reference_node(CellType type, int node)
{
    const Vec3 *vertex = VERTICES[CELL_SHAPES[type].linear];
    if (node < CELL_SHAPES[type].vertices)
        return vertex[node];
    uint8_t around[8];
    int count = cell_node_vertices(type, node, around);
    Vec3 sum = {0};
    for (int i = 0; i < count; i++)
        sum = vec3_add(sum, vertex[around[i]]);
    return vec3_scale(1.0 / count, sum);
}

/* A value with its gradient, so that each function below is written once and never derived. */
typedef struct {
    double value;
    Vec3 slope;
} Dual;

/* c + k a */
static Dual affine(double c, double k, Dual a)
{
    return (Dual){c + k * a.value, vec3_scale(k, a.slope)};
}

/* a + k b */
static Dual plus(Dual a, double k, Dual b)
{
    return (Dual){a.value + k * b.value, vec3_step(a.slope, k, b.slope)};
}

static Dual times(Dual a, Dual b)
{
    return (Dual){a.value * b.value, vec3_step(vec3_scale(a.value, b.slope), b.value, a.slope)};
}

static Dual inverse(Dual a)
{
    return (Dual){1 / a.value, vec3_scale(-1 / (a.value * a.value), a.slope)};
}

/* On [-1, 1], for the node at c: linear from an end, the bubble from the middle. */
static Dual hat(Dual x, double c)
{
    return c == 0 ? affine(1, -1, times(x, x)) : affine(0.5, 0.5 * c, x);
}

/* The quadratic Lagrange function of the node at c. */
static Dual lagrange(Dual x, double c)
{
    return c == 0 ? hat(x, c) : times(hat(x, c), affine(0, c, x));
}

/* Segments, quadrangles and hexahedra: products of one function per axis. */
static Dual box_function(CellType type, int node, const Dual xi[3])
{
    const CellShape *shape = &CELL_SHAPES[type];
    bool complete = type == SEG3 || type == QUAD9 || type == HEXA27;
    Vec3 at = reference_node(type, node);
    Dual N = {.value = 1}, serendipity = {.value = 1 - shape->dimension};
    for (int a = 0; a < shape->dimension; a++) {
        double c = vec3_at(at, a);
        N = times(N, complete ? lagrange(xi[a], c) : hat(xi[a], c));
        serendipity = plus(serendipity, c, xi[a]);
    }
    bool corrected = (type == QUAD8 || type == HEXA20) && node < shape->vertices;
    return corrected ? times(N, serendipity) : N;
}

/* The quadratic function of the node between vertices a and b, from barycentric coordinates. */
static Dual simplex_quadratic(const Dual *L, int a, int b)
{
    return a == b ? times(L[a], affine(-1, 2, L[a])) : affine(0, 4, times(L[a], L[b]));
}

static Dual simplex_function(CellType type, int node, const Dual xi[3])
{
    Dual rest = plus(affine(1, -1, xi[0]), -1, xi[1]);
    const Dual triangle[] = {rest, xi[0], xi[1]};
    const Dual tetrahedron[] = {xi[1], xi[2], plus(rest, -1, xi[2]), xi[0]};
    const Dual *L = CELL_SHAPES[type].dimension == 2 ? triangle : tetrahedron;
    if (type == TRIA3 || type == TETRA4)
        return L[node];
    uint8_t around[8];
    int count = cell_node_vertices(type, node, around);
    Dual N = simplex_quadratic(L, around[0], around[count - 1]);
    if (type != TRIA7)
        return N;
    Dual bubble = times(L[0], times(L[1], L[2]));
    return count == 3 ? affine(0, 27, bubble) : plus(N, count == 1 ? 3 : -12, bubble);
}

/* A triangle in (y, z) times a segment in x. */
static Dual prism_function(CellType type, int node, const Dual xi[3])
{
    const Dual L[] = {xi[1], xi[2], plus(affine(1, -1, xi[1]), -1, xi[2])};
    uint8_t around[8];
    int count = cell_node_vertices(type, node, around);
    int a = around[0] % 3, b = count > 1 ? around[1] % 3 : a;
    double c = reference_node(type, node).x;
    if (type == PENTA18)
        return times(simplex_quadratic(L, a, b), lagrange(xi[0], c));
    Dual N = times(a == b ? L[a] : simplex_quadratic(L, a, b), hat(xi[0], c));
    bool corrected = type == PENTA15 && count == 1;
    return corrected ? times(N, plus(affine(-2, 2, L[a]), c, xi[0])) : N;
}

/* Rational functions: f[i] vanishes on the face that rises from the base's edge i. */
static Dual pyramid_function(CellType type, int node, const Dual xi[3])
{
    Dual z = xi[2];
    if (node == 4)
        return type == PYRAM5 ? z : times(z, affine(-1, 2, z));
    Dual depth = affine(1, -1, z);
    if (fabs(depth.value) < 1e-14) /* at the apex, the limit along the axis */
        depth.value = 1e-14;
    const Dual m[] = {xi[0], xi[1], affine(0, -1, xi[0]), affine(0, -1, xi[1])};
    Dual f[4];
    for (int i = 0; i < 4; i++)
        f[i] = plus(plus(m[i], 1, m[(i + 1) % 4]), -1, depth);
    int i = (node < 4 ? node : node - 5) % 4;
    Dual L = times(times(f[(i + 1) % 4], f[(i + 2) % 4]), inverse(affine(0, 4, depth)));
    if (type == PYRAM5)
        return L;
    if (node < 4)
        return times(L, affine(-1, 2, m[i]));
    return times(L, node < 9 ? affine(0, -2, f[(i + 3) % 4]) : affine(0, 4, z));
}

void shape_evaluate(CellType type, Vec3 xi, double *N, Vec3 *dN)
{
    static Dual (*const FUNCTION[CELL_TYPE_COUNT])(CellType, int, const Dual[3]) = {
        [POI1] = box_function,     [SEG2] = box_function,       [QUAD4] = box_function,
        [HEXA8] = box_function,    [TRIA3] = simplex_function,  [TETRA4] = simplex_function,
        [PENTA6] = prism_function, [PYRAM5] = pyramid_function,
    };
    const CellShape *shape = &CELL_SHAPES[type];
    const Dual point[3] = {{xi.x, {1, 0, 0}}, {xi.y, {0, 1, 0}}, {xi.z, {0, 0, 1}}};
    for (int i = 0; i < shape->nodes; i++) {
        Dual function = FUNCTION[shape->linear](type, i, point);
        N[i] = function.value;
        if (dN)
            dN[i] = function.slope;
    }
}

void shape_evaluate_halves(Vec3 xi, double *N, Vec3 *dN)
{
    int end = xi.x > 0;
    double slope = end ? 1 : -1;
    N[end] = fabs(xi.x);
    N[!end] = 0;
    N[2] = 1 - N[end];
    if (!dN)
        return;
    dN[end] = (Vec3){slope, 0, 0};
    dN[!end] = (Vec3){0};
    dN[2] = (Vec3){-slope, 0, 0};
}
