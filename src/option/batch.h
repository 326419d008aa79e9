/* All that a kernel sees: LANES like cells, at their integration points. */
#pragma once

#include "model/term.h"
#include "option/lanes.h"

/* What an integral needs beside the measure and its coefficients. */
enum {
    NEED_DUAL = 1 << 0, /* gradients of shape functions, and the principal axes */
    NEED_NORMAL = 1 << 1,
    NEED_TEMPERATURE = 1 << 2,
    NEED_GRADIENT = 1 << 3, /* of the temperature; comes with NEED_DUAL */
    NEED_POSITION = 1 << 4,
};

typedef struct {
    /* The functions that carry the temperature, and those that carry the geometry. They differ on
     * a wall, where the first are those of the jump T1 - T2. */
    const Element *basis, *shape;
    int dimension; /* of the model */
    bool axisymmetric, orthotropic;
    double step, theta; /* of the time scheme, for CHAR_THER_EVOL */

    Vector node[MAX_CELL_NODES];
    Lanes nodal_temperature[MAX_CELL_NODES];

    bool straight;              /* the Jacobian is constant, and only dual[0] is filled */
    Lanes measure[MAX_POINTS];  /* weight x |Jacobian|, times the radius if axisymmetric */
    Vector dual[MAX_POINTS][3]; /* the gradient of each reference coordinate */
    Vector normal[MAX_POINTS];
    Vector axes[MAX_POINTS][3]; /* L, T, N, if orthotropic */
    Vector gradient[MAX_POINTS];

    /* Each is [points]. They are the caller's, who can then evaluate a function on many batches. */
    Lanes *position[3], *temperature;
    Lanes *coefficient[COEF_COUNT];
    Lanes *slope[COEF_COUNT]; /* of each coefficient, by the temperature */
} Batch;

/* Three coefficients in a row, such as the principal conductivities: [3][points]. */
typedef Lanes *const *Triple;

/* From `node`: the measure, and the geometry that `needs` asks for. With NEED_DUAL, returns the
 * first lane whose cell is flat or tangled; otherwise, or if there is none, -1. */
int batch_map(Batch *batch, unsigned needs);

/* Fills `axes`. Cylindrical ones need the positions. */
void batch_orient(Batch *batch, const Orientation *orientation);

/* From `nodal_temperature`: the temperature and the gradient that `needs` asks for. */
void batch_interpolate(Batch *batch, unsigned needs);

/* Calls f(..., dimension, nodes) with constants for the commonest cells, so that the compiler
 * makes a kernel for each from the one source. */
#define SPECIALISED(element, f, ...)                                    \
    do {                                                                \
        int dimension = (element)->dimension, nodes = (element)->nodes; \
        if (dimension == 3 && nodes == 4)                               \
            f(__VA_ARGS__, 3, 4);                                       \
        else if (dimension == 3 && nodes == 8)                          \
            f(__VA_ARGS__, 3, 8);                                       \
        else if (dimension == 3)                                        \
            f(__VA_ARGS__, 3, nodes);                                   \
        else if (dimension == 2 && nodes == 3)                          \
            f(__VA_ARGS__, 2, 3);                                       \
        else if (dimension == 2)                                        \
            f(__VA_ARGS__, 2, nodes);                                   \
        else                                                            \
            f(__VA_ARGS__, 1, nodes);                                   \
    } while (0)
