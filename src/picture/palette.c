/* The maps are curves in the Oklab colour space, given by lightness, chroma and hue. */
#include "picture/palette.h"

#include <math.h>

static float encode_srgb(double linear)
{
    linear = fmin(fmax(linear, 0), 1);
    return (float)(linear <= 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055);
}

static Colour from_oklab(double lightness, double chroma, double hue_degrees)
{
    static const double TO_CONES[3][2] = {{0.3963377774, 0.2158037573},
                                          {-0.1055613458, -0.0638541728},
                                          {-0.0894841775, -1.2914855480}};
    static const double TO_RGB[3][3] = {{4.0767416621, -3.3077115913, 0.2309699292},
                                        {-1.2684380046, 2.6097574011, -0.3413193965},
                                        {-0.0041960863, -0.7034186147, 1.7076147010}};
    double a = chroma * cos(hue_degrees * M_PI / 180), b = chroma * sin(hue_degrees * M_PI / 180);
    double cone[3];
    for (int i = 0; i < 3; i++)
        cone[i] = pow(lightness + TO_CONES[i][0] * a + TO_CONES[i][1] * b, 3);
    Colour colour;
    for (int i = 0; i < 3; i++)
        colour.channel[i] =
            encode_srgb(TO_RGB[i][0] * cone[0] + TO_RGB[i][1] * cone[1] + TO_RGB[i][2] * cone[2]);
    return colour;
}

Colour palette_colour(Palette palette, double level)
{
    level = fmin(fmax(level, 0), 1);
    if (palette == PALETTE_HEAT)
        return from_oklab(0.37 + 0.58 * level, 0.13 + 0.045 * sin(M_PI * pow(level, 0.8)),
                          272 + 194 * level);
    double distance = fabs(2 * level - 1);
    return from_oklab(0.96 - 0.5 * distance, 0.16 * sin(M_PI / 2 * distance),
                      level < 0.5 ? 240 + 22 * distance : 45 - 20 * distance);
}
