#include "picture/scene.h"

#include "picture/skin.h"

void scene_free(Scene *scene)
{
    if (!scene)
        return;
    free(scene->facets);
    list_clear(&scene->cut_cells);
    free(scene);
}

static double site_value(const Subject *subject, Offset site)
{
    const double *components = subject->field->values + site * subject->field->components;
    if (subject->component != MAGNITUDE)
        return components[subject->component];
    double square = NAN;
    for (int c = 0; c < subject->field->components; c++)
        if (!isnan(components[c]))
            square = (isnan(square) ? 0 : square) + components[c] * components[c];
    return sqrt(square);
}

bool scene_cell_values(const Scene *scene, Index cell, double *values)
{
    const Subject *subject = &scene->subject;
    const Field *field = subject->field;
    const Index *nodes = mesh_cell_nodes(subject->mesh, cell);
    if (field && field->location != AT_NODES &&
        field->cell_start[cell] == field->cell_start[cell + 1])
        return false;
    for (int i = 0; i < mesh_cell_shape(subject->mesh, cell)->nodes; i++) {
        if (!field)
            values[i] = 0;
        else if (field->location == AT_NODES)
            values[i] = site_value(subject, nodes[i]);
        else
            values[i] = site_value(subject,
                                   field->cell_start[cell] + (field->location == AT_CELLS ? 0 : i));
        if (!isfinite(values[i]))
            return false;
    }
    return true;
}

static bool has_element(const Subject *subject, Index cell)
{
    const Model *model = subject->field ? subject->field->model : NULL;
    return !model || model_kind(model, cell)->role != ROLE_NONE;
}

/* Also sets the dimension and the range. */
static Status choose_cells(Context *context, Scene *scene, const IndexList *among, IndexList *shown)
{
    const Mesh *mesh = scene->subject.mesh;
    scene->dimension = 2;
    for (Index i = 0; i < (among ? among->count : mesh->cell_count); i++) {
        Index cell = among ? among->items[i] : i;
        const CellShape *shape = mesh_cell_shape(mesh, cell);
        double values[MAX_CELL_NODES] = {0};
        if (shape->dimension < scene->dimension || !has_element(&scene->subject, cell) ||
            !scene_cell_values(scene, cell, values))
            continue;
        if (shape->dimension > scene->dimension || shown->count == 0) {
            scene->dimension = shape->dimension;
            scene->least = scene->greatest = values[0];
            shown->count = 0;
        }
        for (int n = 0; n < shape->nodes; n++) {
            scene->least = LESSER(scene->least, values[n]);
            scene->greatest = GREATER(scene->greatest, values[n]);
        }
        TRY(list_append(context, shown, cell));
    }
    if (shown->count == 0)
        return BAD_INPUT(context, "there is nothing to draw: no surface or solid cell has values");
    return STATUS_OK;
}

/* The least and the greatest height of a cell's nodes. */
static void cell_heights(const Scene *scene, Index cell, double heights[2])
{
    const Mesh *mesh = scene->subject.mesh;
    heights[0] = INFINITY, heights[1] = -INFINITY;
    for (Offset n = mesh->cell_start[cell]; n < mesh->cell_start[cell + 1]; n++) {
        double height = scene_height(scene, mesh->position[mesh->cell_nodes[n]]);
        heights[0] = LESSER(heights[0], height);
        heights[1] = GREATER(heights[1], height);
    }
}

/* A plane often runs along faces of the mesh. Moved a hair into the part that stays, it passes
 * through cells instead, and those on the side that stays give the values. */
static Status place_cut(Context *context, Scene *scene, const IndexList *shown)
{
    Subject *subject = &scene->subject;
    subject->cut_normal = vec3_scale(1 / vec3_norm(subject->cut_normal), subject->cut_normal);
    double lowest = INFINITY, highest = -INFINITY, heights[2];
    for (Index i = 0; i < shown->count; i++) {
        cell_heights(scene, shown->items[i], heights);
        lowest = LESSER(lowest, heights[0]);
        highest = GREATER(highest, heights[1]);
    }
    double hair = 1e-7 * (highest - lowest);
    if (lowest >= -hair || highest < -hair)
        return BAD_INPUT(
            context,
            "the cut plane misses the cells, which lie from %g to %g along its normal, "
            "counted from its point",
            lowest, highest);
    subject->cut_point = vec3_step(subject->cut_point, -hair, subject->cut_normal);
    for (Index i = 0; i < shown->count && scene->dimension == 3; i++) {
        const CellShape *shape = mesh_cell_shape(subject->mesh, shown->items[i]);
        cell_heights(scene, shown->items[i], heights);
        /* A curved cell may bulge past its nodes. */
        double bulge = shape->nodes > shape->vertices ? (heights[1] - heights[0]) / 4 : 0;
        if (heights[0] - bulge <= 0 && heights[1] + bulge > 0)
            TRY(list_append(context, &scene->cut_cells, shown->items[i]));
    }
    return STATUS_OK;
}

static Status add_facet(Context *context, void *user, Index cell, int side)
{
    Scene *scene = user;
    RESERVE(context, scene->facets, scene->facet_capacity, scene->facet_count + 1);
    scene->facets[scene->facet_count++] = (Facet){cell, side};
    return STATUS_OK;
}

Status scene_create(Context *context, const Subject *subject, Scene **scene)
{
    if (subject->field && subject->field->location == AT_POINTS)
        return BAD_INPUT(context, "a field at integration points cannot be drawn as it is");
    OWNED(Scene) made = NULL;
    ALLOC(context, made, 1);
    made->subject = *subject;
    made->subject.cells = NULL;
    AUTO_LIST shown = {0};
    TRY(choose_cells(context, made, subject->cells, &shown));
    if (vec3_norm(subject->cut_normal) > 0)
        TRY(place_cut(context, made, &shown));
    if (made->dimension == 3)
        TRY(skin_visit(context, subject->mesh, &shown, add_facet, made));
    for (Index i = 0; i < shown.count && made->dimension == 2; i++)
        TRY(add_facet(context, made, shown.items[i], WHOLE_CELL));
    /* Some hundred thousand triangles are smooth to the eye, whatever the mesh. */
    double facets = (double)made->facet_count + 16.0 * made->cut_cells.count;
    made->divisions =
        (int)LESSER(ceil(sqrt(1e5 / GREATER(facets, 1))), made->dimension == 3 ? 12 : 32);
    *scene = TAKE(made);
    return STATUS_OK;
}
