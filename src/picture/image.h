/* A scene as pixels: coloured, lit, outlined and anti-aliased. */
#pragma once

#include "picture/palette.h"
#include "picture/raster.h"

enum { MAX_IMAGE_SIDE = 8000 };

typedef struct Image {
    int width, height;
    uint32_t *pixels; /* [height][width], 0xAARRGGBB with the colour multiplied by the opacity */
} Image;

typedef struct {
    int width, height;
    Camera camera;
    Window window;
    Palette palette;
    double low, high;  /* the values at the ends of the palette; they differ */
    double iso_step;   /* lines are drawn at its multiples; 0 for none */
    double line_width; /* in pixels; 0 for no line at all */
    bool shaded, cell_edges;
} Style;

MUST_CHECK Status image_render(Context *context, const Scene *scene, const Style *style,
                               Image **image);
void image_free(Image *image);
DEFINE_OWNED(Image, image_free)
