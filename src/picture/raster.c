#include "picture/raster.h"

#include "picture/triangles.h"

typedef struct {
    const Camera *camera;
    Window *window;
} Fit;

static void widen(void *user, const Corner corners[3], uint32_t patch)
{
    (void)patch;
    const Fit *fit = user;
    Window *window = fit->window;
    for (int i = 0; i < 3; i++) {
        double x = vec3_dot(corners[i].position, fit->camera->right);
        double y = vec3_dot(corners[i].position, fit->camera->up);
        *window = (Window){LESSER(window->left, x), GREATER(window->right, x),
                           LESSER(window->bottom, y), GREATER(window->top, y)};
    }
}

Status raster_fit(Context *context, const Scene *scene, const Camera *camera, Window *window)
{
    *window = (Window){INFINITY, -INFINITY, INFINITY, -INFINITY};
    TRY(triangles_visit(context, scene, widen, &(Fit){camera, window}));
    double width = window->right - window->left, height = window->top - window->bottom;
    if (!(LESSER(width, height) > 1e-12 * GREATER(width, height)) || !isfinite(width + height))
        return BAD_INPUT(context, "seen from there the cells have no area; change the view");
    return STATUS_OK;
}

typedef struct {
    Raster *raster;
    Vec3 origin; /* of depths: near the scene, to spare their few digits */
} Painter;

/* Sample (i, j) is at x = i, y = j. */
static Vec3 project(const Painter *painter, Vec3 position)
{
    const Raster *raster = painter->raster;
    const Window *window = &raster->window;
    double across = raster->width / (window->right - window->left);
    double down = raster->height / (window->top - window->bottom);
    return (Vec3){(vec3_dot(position, raster->camera.right) - window->left) * across - 0.5,
                  (window->top - vec3_dot(position, raster->camera.up)) * down - 0.5,
                  vec3_dot(vec3_sub(position, painter->origin), raster->camera.toward) * across};
}

/* The whole numbers between the least and the greatest of three values, and from 0 to size - 1. */
static bool span(double a, double b, double c, int size, int range[2])
{
    double first = GREATER(ceil(LESSER(a, LESSER(b, c)) - 1e-6), 0);
    double last = LESSER(floor(GREATER(a, GREATER(b, c)) + 1e-6), size - 1);
    if (!(first <= last))
        return false;
    range[0] = (int)first, range[1] = (int)last;
    return true;
}

static void paint(void *user, const Corner corners[3], uint32_t patch)
{
    const Painter *painter = user;
    Raster *raster = painter->raster;
    Vec3 p[3];
    double level[3];
    for (int i = 0; i < 3; i++) {
        p[i] = project(painter, corners[i].position);
        level[i] = (corners[i].value - raster->low) / (raster->high - raster->low);
    }
    Vec3 u = vec3_sub(p[1], p[0]), v = vec3_sub(p[2], p[0]), normal = vec3_cross(u, v);
    int columns[2], rows[2];
    if (!(fabs(normal.z) > 1e-9 * vec3_norm(normal)) ||
        !span(p[0].x, p[1].x, p[2].x, raster->width, columns) ||
        !span(p[0].y, p[1].y, p[2].y, raster->height, rows))
        return;
    Sample painted = {.patch = patch};
    for (int axis = 0; axis < 3; axis++)
        painted.normal[axis] = (int8_t)lround(vec3_at(normal, axis) * NORMAL_UNIT /
                                              copysign(vec3_norm(normal), normal.z));
    const double inverse = 1 / normal.z, overlap = 1e-7; /* which leaves no crack on an edge */
    for (int j = rows[0]; j <= rows[1]; j++) {
        for (int i = columns[0]; i <= columns[1]; i++) {
            double x = i - p[0].x, y = j - p[0].y;
            double s = (x * v.y - y * v.x) * inverse, t = (y * u.x - x * u.y) * inverse;
            if (s < -overlap || t < -overlap || s + t > 1 + overlap)
                continue;
            Sample *sample = &raster->samples[(size_t)j * raster->width + i];
            painted.depth = (float)(p[0].z + s * u.z + t * v.z);
            painted.level =
                (float)(level[0] + s * (level[1] - level[0]) + t * (level[2] - level[0]));
            if (!sample->patch || painted.depth > sample->depth)
                *sample = painted;
        }
    }
}

Status raster_draw(Context *context, const Scene *scene, Raster *raster)
{
    Painter painter = {raster, scene->subject.mesh->position[0]};
    return triangles_visit(context, scene, paint, &painter);
}
