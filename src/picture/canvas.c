#include "picture/canvas.h"

#include <cairo.h>

#include "base/library.h"

/* clang-format off */
#define CAIRO_FUNCTIONS(F)                                                                        \
    F(cairo_create) F(cairo_destroy) F(cairo_status) F(cairo_status_to_string) F(cairo_save)      \
    F(cairo_restore) F(cairo_translate) F(cairo_rotate) F(cairo_set_source_rgb) F(cairo_move_to)  \
    F(cairo_line_to) F(cairo_new_path) F(cairo_fill) F(cairo_stroke) F(cairo_paint)               \
    F(cairo_set_line_width) F(cairo_set_line_join) F(cairo_set_dash) F(cairo_select_font_face)    \
    F(cairo_set_font_size) F(cairo_text_extents) F(cairo_text_path) F(cairo_set_source_surface)   \
    F(cairo_image_surface_create) F(cairo_image_surface_create_for_data) F(cairo_surface_destroy) \
    F(cairo_surface_write_to_png_stream)
/* clang-format on */

typedef struct {
    CAIRO_FUNCTIONS(LIBRARY_POINTER)
} Cairo;

struct Canvas {
    Cairo call;
    cairo_surface_t *surface;
    cairo_t *state;
    char *png;
    Offset size, capacity;
};

Status canvas_create(Context *context, int width, int height, Canvas **canvas)
{
    if (LESSER(width, height) < 1 || GREATER(width, height) > MAX_IMAGE_SIDE)
        return BAD_INPUT(context, "a picture has from 1 to %d pixels each way", MAX_IMAGE_SIDE);
    OWNED(Canvas) made = NULL;
    ALLOC(context, made, 1);
    TRY(LIBRARY_LOAD(context, "libcairo.so.2", "libcairo2", CAIRO_FUNCTIONS, &made->call));
    made->surface = made->call.cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    made->state = made->call.cairo_create(made->surface);
    made->call.cairo_set_line_join(made->state, CAIRO_LINE_JOIN_ROUND);
    TRY(library_check_room(context));
    *canvas = TAKE(made);
    return STATUS_OK;
}

void canvas_free(Canvas *canvas)
{
    if (!canvas)
        return;
    if (canvas->state) {
        canvas->call.cairo_destroy(canvas->state);
        canvas->call.cairo_surface_destroy(canvas->surface);
    }
    free(canvas->png);
    free(canvas);
}

static void set_colour(Canvas *canvas, uint32_t colour)
{
    canvas->call.cairo_set_source_rgb(canvas->state, (colour >> 16 & 255) / 255.0,
                                      (colour >> 8 & 255) / 255.0, (colour & 255) / 255.0);
}

void canvas_path(Canvas *canvas, int points, const double *xy, Pen pen)
{
    const Cairo *call = &canvas->call;
    call->cairo_new_path(canvas->state);
    for (int p = 0; p < points; p++, xy += 2)
        call->cairo_line_to(canvas->state, xy[0], xy[1]);
    set_colour(canvas, pen.colour);
    call->cairo_set_line_width(canvas->state, pen.width);
    call->cairo_set_dash(canvas->state, &pen.dash, pen.dash > 0 ? 1 : 0, 0);
    (pen.width > 0 ? call->cairo_stroke : call->cairo_fill)(canvas->state);
}

/* Glyphs are filled as paths, which keeps a screen's hinting and coloured fringes out of the file.
 */
void canvas_text(Canvas *canvas, double x, double y, const char *text, Lettering lettering)
{
    const Cairo *call = &canvas->call;
    call->cairo_save(canvas->state);
    call->cairo_translate(canvas->state, x, y);
    call->cairo_rotate(canvas->state, lettering.upward ? -M_PI / 2 : 0);
    call->cairo_select_font_face(canvas->state, "sans-serif", CAIRO_FONT_SLANT_NORMAL,
                                 lettering.bold ? CAIRO_FONT_WEIGHT_BOLD
                                                : CAIRO_FONT_WEIGHT_NORMAL);
    call->cairo_set_font_size(canvas->state, lettering.size);
    cairo_text_extents_t extents;
    call->cairo_text_extents(canvas->state, text, &extents);
    call->cairo_move_to(canvas->state, -lettering.anchor * extents.x_advance, 0);
    call->cairo_text_path(canvas->state, text);
    set_colour(canvas, lettering.colour);
    call->cairo_fill(canvas->state);
    call->cairo_restore(canvas->state);
}

void canvas_image(Canvas *canvas, double x, double y, const Image *image)
{
    const Cairo *call = &canvas->call;
    cairo_surface_t *source = call->cairo_image_surface_create_for_data(
        (unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32, image->width, image->height,
        image->width * (int)sizeof *image->pixels);
    call->cairo_set_source_surface(canvas->state, source, x, y);
    call->cairo_paint(canvas->state);
    set_colour(canvas, 0); /* lets go of the image */
    call->cairo_surface_destroy(source);
}

typedef struct {
    Context *context;
    Canvas *canvas;
} Encoder;

static Status append(const Encoder *encoder, const unsigned char *bytes, unsigned size)
{
    Canvas *canvas = encoder->canvas;
    RESERVE(encoder->context, canvas->png, canvas->capacity, canvas->size + size);
    memcpy(canvas->png + canvas->size, bytes, size);
    canvas->size += size;
    return STATUS_OK;
}

static cairo_status_t on_bytes(void *encoder, const unsigned char *bytes, unsigned size)
{
    return append(encoder, bytes, size) == STATUS_OK ? CAIRO_STATUS_SUCCESS
                                                     : CAIRO_STATUS_NO_MEMORY;
}

Status canvas_encode(Context *context, Canvas *canvas, const char **bytes, size_t *size)
{
    const Cairo *call = &canvas->call;
    canvas->size = 0;
    cairo_status_t status = call->cairo_status(canvas->state);
    if (status == CAIRO_STATUS_SUCCESS)
        status = call->cairo_surface_write_to_png_stream(canvas->surface, on_bytes,
                                                         &(Encoder){context, canvas});
    if (status == CAIRO_STATUS_NO_MEMORY)
        return FAILED(context, "out of memory for the picture; make TAILLE smaller");
    if (status != CAIRO_STATUS_SUCCESS)
        return FAILED(context, "cannot draw the picture: %s", call->cairo_status_to_string(status));
    *bytes = canvas->png;
    *size = (size_t)canvas->size;
    return STATUS_OK;
}
