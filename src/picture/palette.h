/* Colour maps whose lightness changes evenly, so that equal steps of a value look equal and survive
 * grey printing and colour blindness. */
#pragma once

typedef enum {
    PALETTE_HEAT,      /* indigo, through red, to pale yellow */
    PALETTE_DIVERGING, /* blue, through near white, to red */
} Palette;

/* In sRGB, from 0 to 1. */
typedef struct {
    float channel[3];
} Colour;

/* `level` is held within [0, 1]. */
Colour palette_colour(Palette palette, double level);
