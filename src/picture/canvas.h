/* A sheet on which Cairo draws lines, text and images, and that becomes a PNG. Coordinates are in
 * pixels from the top left. */
#pragma once

#include "picture/image.h"

typedef struct Canvas Canvas;

/* Transparent. Cairo is loaded here. */
MUST_CHECK Status canvas_create(Context *context, int width, int height, Canvas **canvas);
void canvas_free(Canvas *canvas);
DEFINE_OWNED(Canvas, canvas_free)

typedef struct {
    uint32_t colour; /* 0xRRGGBB */
    double width;    /* of the line; 0 fills the polygon instead */
    double dash;     /* 0 for a solid line */
} Pen;

/* xy holds x1, y1, x2, y2... */
void canvas_path(Canvas *canvas, int points, const double *xy, Pen pen);

typedef struct {
    uint32_t colour;
    double size;
    double anchor; /* the part of the text that lies before the point: 0, 0.5 or 1 */
    bool bold;
    bool upward; /* turned by a quarter */
} Lettering;

/* The point is on the baseline. The text is UTF-8. */
void canvas_text(Canvas *canvas, double x, double y, const char *text, Lettering lettering);

void canvas_image(Canvas *canvas, double x, double y, const Image *image);

/* The bytes of a PNG file, which the canvas owns. Any earlier failure is reported here. */
MUST_CHECK Status canvas_encode(Context *context, Canvas *canvas, const char **bytes, size_t *size);
