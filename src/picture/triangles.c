#include "picture/triangles.h"

#include "element/mapping.h"
#include "element/shape.h"

enum { MAX_DIVISIONS = 32 };

/* The cell that is being split. */
typedef struct Splitter {
    const Scene *scene;
    TriangleVisitor *visit;
    void *user;
    uint32_t patch;
    Index cell;
    CellType type;
    int divisions;
    double values[MAX_CELL_NODES];
    Corner centre;
} Splitter;

typedef Corner CornerRule(const Splitter *splitter, Corner guess);
typedef void TriangleRule(const Splitter *splitter, const Corner corners[3]);

static Corner between(Corner a, Corner b, double part)
{
    return (Corner){vec3_step(a.position, part, vec3_sub(b.position, a.position)),
                    vec3_step(a.xi, part, vec3_sub(b.xi, a.xi)),
                    a.value + part * (b.value - a.value)};
}

/* The position and the value at the guess's reference coordinates. */
static Corner at_xi(const Splitter *splitter, Corner guess)
{
    const Mesh *mesh = splitter->scene->subject.mesh;
    const Index *nodes = mesh_cell_nodes(mesh, splitter->cell);
    double N[MAX_CELL_NODES];
    shape_evaluate(splitter->type, guess.xi, N, NULL);
    Corner corner = {.xi = guess.xi};
    for (int i = 0; i < CELL_SHAPES[splitter->type].nodes; i++) {
        corner.position = vec3_step(corner.position, N[i], mesh->position[nodes[i]]);
        corner.value += N[i] * splitter->values[i];
    }
    return corner;
}

/* The value at the guess's position: its reference coordinates are close, and Newton's method
 * corrects them. A long step means a degenerate corner of the cell, where the guess is better. */
static Corner at_position(const Splitter *splitter, Corner guess)
{
    for (int iteration = 0; iteration < 3; iteration++) {
        Mapping mapping;
        map_point(splitter->scene->subject.mesh, splitter->cell, guess.xi, &mapping);
        Vec3 miss = vec3_sub(guess.position, mapping.position);
        Vec3 step = {vec3_dot(mapping.dual[0], miss), vec3_dot(mapping.dual[1], miss),
                     vec3_dot(mapping.dual[2], miss)};
        if (!(vec3_norm(step) > 1e-4 && vec3_norm(step) < 0.5))
            break;
        guess.xi = vec3_add(guess.xi, step);
    }
    guess.value = at_xi(splitter, guess).value;
    return guess;
}

/* Divides a triangle into n^2, row by row from its first corner. */
static void subdivide(const Splitter *splitter, const Corner corners[3], int n, CornerRule *place,
                      TriangleRule *use)
{
    Corner rows[2][MAX_DIVISIONS + 1];
    rows[0][0] = place(splitter, corners[0]);
    for (int r = 1; r <= n; r++) {
        Corner *row = rows[r % 2], *above = rows[1 - r % 2];
        Corner left = between(corners[0], corners[1], (double)r / n);
        Corner right = between(corners[0], corners[2], (double)r / n);
        for (int i = 0; i <= r; i++)
            row[i] = place(splitter, between(left, right, (double)i / r));
        for (int i = 0; i < r; i++) {
            use(splitter, (Corner[]){above[i], row[i], row[i + 1]});
            if (i > 0)
                use(splitter, (Corner[]){above[i - 1], row[i], above[i]});
        }
    }
}

static void split_side(const Splitter *splitter, int side, TriangleRule *use)
{
    CellSide local = {splitter->type, {0, 1, 2, 3}};
    if (side != WHOLE_CELL)
        local = cell_side(splitter->type, side);
    for (int v = 2; v < CELL_SHAPES[local.type].vertices; v++) {
        const Corner corners[3] = {{.xi = reference_node(splitter->type, local.nodes[0])},
                                   {.xi = reference_node(splitter->type, local.nodes[v - 1])},
                                   {.xi = reference_node(splitter->type, local.nodes[v])}};
        subdivide(splitter, corners, splitter->divisions, at_xi, use);
    }
}

static void emit(const Splitter *splitter, const Corner corners[3])
{
    splitter->visit(splitter->user, corners, splitter->patch);
}

static Corner crossing(const Scene *scene, Corner a, Corner b)
{
    double height = scene_height(scene, a.position);
    return between(a, b, height / (height - scene_height(scene, b.position)));
}

/* Emits what the cut leaves of a triangle: nothing, a triangle or a quadrangle. */
static void clip(const Splitter *splitter, const Corner corners[3])
{
    const Scene *scene = splitter->scene;
    Corner polygon[4];
    int count = 0;
    for (int i = 0; i < 3; i++) {
        Corner here = corners[i], next = corners[(i + 1) % 3];
        bool stays = scene_height(scene, here.position) <= 0;
        if (stays)
            polygon[count++] = here;
        if (stays != (scene_height(scene, next.position) <= 0))
            polygon[count++] = crossing(scene, here, next);
    }
    for (int v = 2; v < count; v++)
        emit(splitter, (Corner[]){polygon[0], polygon[v - 1], polygon[v]});
}

/* Emits the section of the tetrahedron that joins a triangle of a side to the cell's centre. */
static void slice(const Splitter *splitter, const Corner corners[3])
{
    Corner below[4], above[4], polygon[4];
    int low = 0, high = 0, count = 0;
    for (int i = 0; i < 4; i++) {
        Corner corner = i < 3 ? corners[i] : splitter->centre;
        if (scene_height(splitter->scene, corner.position) <= 0)
            below[low++] = corner;
        else
            above[high++] = corner;
    }
    for (int b = 0; b < low; b++)
        for (int a = 0; a < high; a++)
            polygon[count++] = crossing(splitter->scene, below[b], above[a]);
    /* Four crossings come in the order of a strip. */
    for (int v = 2; v < count; v++)
        subdivide(splitter, polygon + v - 2, (splitter->divisions + 1) / 2, at_position, emit);
}

static void enter_cell(Splitter *splitter, Index cell)
{
    splitter->patch++;
    splitter->cell = cell;
    splitter->type = splitter->scene->subject.mesh->cell_type[cell];
    bool linear = splitter->type == TRIA3 || splitter->type == TETRA4;
    splitter->divisions = linear ? 1 : LESSER(splitter->scene->divisions, MAX_DIVISIONS);
    scene_cell_values(splitter->scene, cell, splitter->values);
}

static void cut_cell(Splitter *splitter)
{
    const CellShape *shape = &CELL_SHAPES[splitter->type];
    Vec3 middle = {0};
    for (int v = 0; v < shape->vertices; v++)
        middle = vec3_step(middle, 1.0 / shape->vertices, reference_node(splitter->type, v));
    splitter->centre = at_xi(splitter, (Corner){.xi = middle});
    for (int side = 0; side < shape->side_count; side++)
        split_side(splitter, side, slice);
}

Status triangles_visit(Context *context, const Scene *scene, TriangleVisitor *visit, void *user)
{
    Splitter splitter = {.scene = scene, .visit = visit, .user = user};
    bool cut = vec3_norm(scene->subject.cut_normal) > 0;
    for (Offset f = 0; f < scene->facet_count; f++) {
        enter_cell(&splitter, scene->facets[f].cell);
        split_side(&splitter, scene->facets[f].side, cut ? clip : emit);
        TRY(check_interrupt(context));
    }
    for (Index i = 0; i < scene->cut_cells.count; i++) {
        enter_cell(&splitter, scene->cut_cells.items[i]);
        cut_cell(&splitter);
        TRY(check_interrupt(context));
    }
    return STATUS_OK;
}
