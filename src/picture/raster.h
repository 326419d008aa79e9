/* A scene in orthographic projection: the nearest surface at each point of a grid. */
#pragma once

#include "picture/scene.h"

/* Orthonormal; `toward` points at the viewer. */
typedef struct {
    Vec3 right, up, toward;
} Camera;

/* A rectangle of the plane of view, in the mesh's unit of length. */
typedef struct {
    double left, right, bottom, top;
} Window;

/* The smallest window that shows all of a scene. */
MUST_CHECK Status raster_fit(Context *context, const Scene *scene, const Camera *camera,
                             Window *window);

typedef struct {
    float depth;      /* toward the viewer, in spacings of the grid */
    float level;      /* of the value: 0 and 1 at the ends of the range */
    uint32_t patch;   /* 0 where there is nothing */
    int8_t normal[3]; /* right, down and toward the viewer, times NORMAL_UNIT */
} Sample;

enum { NORMAL_UNIT = 127 };

typedef struct {
    Camera camera;
    Window window;
    double low, high; /* the range of values; they differ */
    int width, height;
    Sample *samples; /* [height][width], from the top left; zeroed by the caller */
} Raster;

MUST_CHECK Status raster_draw(Context *context, const Scene *scene, Raster *raster);
