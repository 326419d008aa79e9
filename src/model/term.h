/* A term of the heat equation: a kind of physics, the cells where it acts, and its data. */
#pragma once

#include "function/function.h"
#include "geometry/walls.h"
#include "mesh/box.h"
#include "model/field.h"

typedef enum {
    TERM_SOLID,            /* conduction and capacity: LAMBDA_*, and RHO_CP or BETA */
    TERM_SOURCE,           /* SOURCE: DENSITY */
    TERM_FLUX,             /* FLUX_REP with FLUN: DENSITY */
    TERM_FLUX_VECTOR,      /* FLUX_REP with FLUX_X, _Y, _Z: VECTOR_* */
    TERM_GRADIENT,         /* PRE_GRAD_TEMP: VECTOR_*, and the solid's LAMBDA_* */
    TERM_EXCHANGE,         /* ECHANGE: H, TEMP_EXT */
    TERM_WALL,             /* ECHANGE_PAROI: H */
    TERM_RADIATION,        /* RAYONNEMENT: SIGMA, EPSILON, TEMP_EXT */
    TERM_NONLINEAR_FLUX,   /* FLUX_NL: DENSITY */
    TERM_NONLINEAR_SOURCE, /* SOUR_NL: DENSITY */
    TERM_KIND_COUNT,
} TermKind;

typedef enum {
    COEF_LAMBDA_L, /* the only conductivity of an isotropic solid */
    COEF_LAMBDA_T,
    COEF_LAMBDA_N,
    COEF_RHO_CP,
    COEF_BETA,    /* enthalpy per volume */
    COEF_DENSITY, /* power received per volume or per area */
    COEF_VECTOR_X,
    COEF_VECTOR_Y,
    COEF_VECTOR_Z,
    COEF_H,
    COEF_TEMP_EXT,
    COEF_SIGMA,
    COEF_EPSILON,
    COEF_COUNT,
} CoefficientName;

/* A field if there is one, else a function if there is one, else a number. */
typedef struct {
    bool given;
    double value;
    const Function *function; /* of X, Y, Z, INST, TEMP and NEUT1 */
    const Field *field;       /* its first component */
} Coefficient;

/* The principal directions of an orthotropic solid. */
typedef struct {
    bool cylindrical;
    Vec3 axes[3]; /* L, T, N; if cylindrical, axes[0] is the axis */
    Vec3 origin;  /* a point of that axis */
} Orientation;

/* A term borrows all that it points to. */
typedef struct Term {
    TermKind kind;
    const char *label;      /* for messages: "AFFE_CHAR_THER/ECHANGE[2]" */
    const IndexList *cells; /* all of the role that the kind needs; null for a wall */
    const Walls *walls;
    Coefficient coefficient[COEF_COUNT];
    Orientation orientation;
    const Field *neutral;       /* the variable NEUT1, or null */
    const Function *multiplier; /* FONC_MULT, a function of INST, or null */
} Term;

/* Where a coefficient is wanted: the same count of values in each array. */
typedef struct {
    int count;
    double time;
    const double *x, *y, *z;
    const double *temperature, *neutral; /* null where unknown */
} Samples;

bool coefficient_depends_on(const Coefficient *coefficient, const char *parameter);
bool coefficient_depends_on_space(const Coefficient *coefficient);
bool term_depends_on(const Term *term, const char *parameter);

/* The values of a number or a function. Fails for a parameter that the samples lack. */
MUST_CHECK Status coefficient_evaluate(Context *context, const Coefficient *coefficient,
                                       const Samples *samples, double *values);

/* Its derivative by the temperature. */
MUST_CHECK Status coefficient_slope(Context *context, const Coefficient *coefficient,
                                    const Samples *samples, double *slopes);

/* Its values at positions[which[i]], where no temperature is known. */
MUST_CHECK Status coefficient_at_points(Context *context, const Coefficient *coefficient,
                                        double time, const Vec3 *positions, const Index *which,
                                        Index count, double *values);

/* Bounds on a function's values within a box. */
Interval coefficient_bounds(const Coefficient *coefficient, double time, Box box);

/* The value of FONC_MULT; 1 if there is none. */
MUST_CHECK Status multiplier_at(Context *context, const Function *multiplier, double time,
                                double *factor);
