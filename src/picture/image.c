/* Lines are found on the raster, by comparing each sample with its neighbours. That gives creases,
 * silhouettes and the border of a cut alike, with hidden parts already removed. */
#include "picture/image.h"

enum { SHADES = 1024, MAX_SAMPLES = 12000000 };

/* Surfaces that meet at more than 35 degrees show their edge. */
static const double CREASE_COSINE = 0.819;

typedef struct {
    const Style *style;
    Raster raster;
    int factor; /* samples along a pixel */
    bool bare;  /* no field */
    Colour shades[SHADES];
} Shader;

void image_free(Image *image)
{
    if (image)
        free(image->pixels);
    free(image);
}

static Vec3 normal_of(const Sample *sample)
{
    return vec3_scale(1.0 / NORMAL_UNIT,
                      (Vec3){sample->normal[0], sample->normal[1], sample->normal[2]});
}

/* Whether there is a crease or a step between a sample and another that lies at (dx, dy) from it.
 */
static bool breaks(const Sample *a, const Sample *b, int dx, int dy)
{
    if (!b->patch)
        return true;
    Vec3 offset = {dx, dy, b->depth - a->depth};
    double off_plane =
        GREATER(fabs(vec3_dot(normal_of(a), offset)), fabs(vec3_dot(normal_of(b), offset)));
    return vec3_dot(normal_of(a), normal_of(b)) < CREASE_COSINE ||
           off_plane > 1.5 * abs(dx + dy) + 0.05 * fabs(offset.z);
}

static double iso_band(const Style *style, const Sample *sample)
{
    /* Held inside the range, or rounding would speckle a wall that is at its very end. */
    double level = LESSER(GREATER(sample->level, 1e-3), 1 - 1e-3);
    return floor((style->low + level * (style->high - style->low)) / style->iso_step + 1e-4);
}

typedef enum { NO_LINE, ISO_LINE, CELL_EDGE, OUTLINE } Line;

static Line line_toward(const Shader *shader, int i, int j, int dx, int dy)
{
    static const Sample NOTHING = {0};
    const Raster *raster = &shader->raster;
    const Sample *here = &raster->samples[(size_t)j * raster->width + i], *there = &NOTHING;
    if (i + dx >= 0 && i + dx < raster->width && j + dy >= 0 && j + dy < raster->height)
        there = here + (ptrdiff_t)dy * raster->width + dx;
    if (breaks(here, there, dx, dy))
        return OUTLINE;
    if (shader->style->cell_edges && here->patch != there->patch)
        return CELL_EDGE;
    if (shader->style->iso_step > 0 &&
        iso_band(shader->style, here) != iso_band(shader->style, there))
        return ISO_LINE;
    return NO_LINE;
}

/* Each side of a line draws half its width. */
static Line line_at(const Shader *shader, int i, int j)
{
    if (shader->style->line_width <= 0)
        return NO_LINE;
    int reach = GREATER((int)(shader->style->line_width * shader->factor / 2), 1);
    Line line = NO_LINE;
    for (int direction = 0; direction < 4; direction++) {
        int step = direction % 2 ? reach : -reach;
        Line found = line_toward(shader, i, j, direction < 2 ? step : 0, direction < 2 ? 0 : step);
        line = GREATER(line, found);
    }
    return line;
}

/* An isoline is white, but dark where the colour of its value is pale. */
static bool is_pale_isoline(const Shader *shader, const Sample *sample)
{
    const Style *style = shader->style;
    double span = style->high - style->low;
    double value = style->iso_step * round((style->low + sample->level * span) / style->iso_step);
    double level = LESSER(GREATER((value - style->low) / span, 0), 1);
    const float *rgb = shader->shades[(int)(level * (SHADES - 1) + 0.5)].channel;
    return 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2] > 0.66;
}

static Colour sample_colour(const Shader *shader, const Sample *sample, Line line)
{
    static const struct {
        float grey, opacity;
    } INKS[] = {[ISO_LINE] = {1, 0.6F}, [CELL_EDGE] = {0.05F, 0.5F}, [OUTLINE] = {0.05F, 0.95F}};
    static const Vec3 LIGHT = {-0.33, -0.36, 0.87};
    static const Colour BARE = {{0.80F, 0.86F, 0.93F}};
    double level = LESSER(GREATER(sample->level, 0), 1);
    Colour colour = shader->bare ? BARE : shader->shades[(int)(level * (SHADES - 1) + 0.5)];
    /* A gentle light: colours must still be read against the bar. */
    double facing = GREATER(vec3_dot(normal_of(sample), LIGHT), 0);
    float light = shader->style->shaded ? (float)LESSER(0.72 + 0.36 * facing, 1) : 1;
    Line ink = line;
    if (line == ISO_LINE && is_pale_isoline(shader, sample))
        ink = shader->style->cell_edges ? OUTLINE : CELL_EDGE;
    for (int c = 0; c < 3; c++) {
        float lit = light * colour.channel[c];
        colour.channel[c] = lit + INKS[ink].opacity * (INKS[ink].grey - lit);
    }
    return colour;
}

static uint32_t pixel_colour(const Shader *shader, int x, int y)
{
    int factor = shader->factor;
    float sums[4] = {0}; /* opacity, red, green, blue */
    for (int j = y * factor; j < (y + 1) * factor; j++) {
        for (int i = x * factor; i < (x + 1) * factor; i++) {
            const Sample *sample = &shader->raster.samples[(size_t)j * shader->raster.width + i];
            if (!sample->patch)
                continue;
            Colour colour = sample_colour(shader, sample, line_at(shader, i, j));
            sums[0] += 1;
            for (int c = 0; c < 3; c++)
                sums[c + 1] += colour.channel[c];
        }
    }
    uint32_t pixel = 0;
    for (int c = 0; c < 4; c++)
        pixel = pixel << 8 | (uint32_t)lroundf(255 * sums[c] / (float)(factor * factor));
    return pixel;
}

Status image_render(Context *context, const Scene *scene, const Style *style, Image **image)
{
    if (LESSER(style->width, style->height) < 1 ||
        GREATER(style->width, style->height) > MAX_IMAGE_SIDE)
        return BAD_INPUT(context, "a picture has from 1 to %d pixels each way", MAX_IMAGE_SIDE);
    if (!(style->high > style->low) || !isfinite(style->high - style->low))
        return BAD_INPUT(context, "the range of the colours is empty or infinite");
    Offset pixels = (Offset)style->width * style->height;
    int factor = 9 * pixels <= MAX_SAMPLES ? 3 : pixels <= MAX_SAMPLES ? 2 : 1;
    AUTO Sample *samples = NULL;
    ALLOC(context, samples, pixels * factor * factor);
    Shader shader = {.style = style, .factor = factor, .bare = !scene->subject.field};
    shader.raster = (Raster){style->camera,         style->window,          style->low, style->high,
                             factor * style->width, factor * style->height, samples};
    for (int s = 0; s < SHADES; s++)
        shader.shades[s] = palette_colour(style->palette, s / (SHADES - 1.0));
    TRY(raster_draw(context, scene, &shader.raster));
    OWNED(Image) made = NULL;
    ALLOC(context, made, 1);
    *made = (Image){.width = style->width, .height = style->height};
    ALLOC(context, made->pixels, pixels);
#pragma omp parallel for schedule(dynamic, 16) if (pixels > 100000)
    for (int y = 0; y < style->height; y++)
        for (int x = 0; x < style->width; x++)
            made->pixels[(size_t)y * style->width + x] = pixel_colour(&shader, x, y);
    *image = TAKE(made);
    return STATUS_OK;
}
