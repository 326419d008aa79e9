#include "option/option.h"

#include <stdio.h>

#define LAMBDA (USES(LAMBDA_L) | USES(LAMBDA_T) | USES(LAMBDA_N))
#define ENTHALPY (USES(RHO_CP) | USES(BETA))
#define COMPONENTS (USES(VECTOR_X) | USES(VECTOR_Y) | USES(VECTOR_Z))
#define CONVECTION (USES(H) | USES(TEMP_EXT))
#define EMISSION (USES(SIGMA) | USES(EPSILON) | USES(TEMP_EXT))
#define T_VALUE NEED_TEMPERATURE
#define GRAD_T (NEED_DUAL | NEED_GRADIENT)

// clang-format off
#define INTEGRAL(kernel, family, needs, uses, slopes) {kernel, FAMILY_##family, needs, uses, slopes}
#define ONE(name, term, gives, ...) {name, TERM_##term, GIVES_##gives, {INTEGRAL(__VA_ARGS__)}}
#define R_F(stem, ...) ONE(stem "_R", __VA_ARGS__), ONE(stem "_F", __VA_ARGS__)

const Option OPTIONS[] = {
    /*   name              term              gives   kernel                 points needs    uses   slopes */
    ONE("RIGI_THER",       SOLID,            MATRIX, conduction_matrix,     RIGI, NEED_DUAL, LAMBDA, 0),
    ONE("RIGI_THER_TANG",  SOLID,            MATRIX, conduction_tangent,    RIGI, GRAD_T, LAMBDA, LAMBDA),
    ONE("RAPH_THER",       SOLID,            VECTOR, conduction_vector,     RIGI, GRAD_T, LAMBDA, 0),
    ONE("MASS_THER",       SOLID,            MATRIX, capacity_matrix,       MASS, 0, USES(RHO_CP), 0),
    ONE("MASS_THER_TANG",  SOLID,            MATRIX, enthalpy_tangent,      MASS, 0, USES(RHO_CP), USES(BETA)),
    ONE("MASS_THER_RESI",  SOLID,            VECTOR, enthalpy_vector,       MASS, T_VALUE, ENTHALPY, 0),
    {"CHAR_THER_EVOL", TERM_SOLID, GIVES_VECTOR, {
        INTEGRAL(previous_enthalpy_vector,   MASS, T_VALUE, ENTHALPY, 0),
        INTEGRAL(previous_conduction_vector, EVOL, GRAD_T, LAMBDA, 0)}},

    R_F("CHAR_THER_SOUR",  SOURCE,           VECTOR, density_vector,        RIGI, 0, USES(DENSITY), 0),
    R_F("CHAR_THER_FLUN",  FLUX,             VECTOR, density_vector,        RIGI, 0, USES(DENSITY), 0),
    ONE("CHAR_THER_FLUX_F", FLUX_VECTOR,     VECTOR, normal_flux_vector,    RIGI, NEED_NORMAL, COMPONENTS, 0),
    R_F("CHAR_THER_GRAI",  GRADIENT,         VECTOR, prior_gradient_vector, RIGI, NEED_DUAL, LAMBDA | COMPONENTS, 0),
    R_F("CHAR_THER",       EXCHANGE,         VECTOR, exchange_vector,       RIGI, T_VALUE, CONVECTION, 0),
    R_F("RIGI_THER_COEF",  EXCHANGE,         MATRIX, exchange_matrix,       RIGI, 0, USES(H), 0),
    ONE("MTAN_THER_COEF_F", EXCHANGE,        MATRIX, exchange_tangent,      RIGI, T_VALUE, CONVECTION, USES(H)),
    R_F("CHAR_THER_PARO",  WALL,             VECTOR, exchange_vector,       PARO, T_VALUE, CONVECTION, 0),
    R_F("RIGI_THER_PARO",  WALL,             MATRIX, exchange_matrix,       PARO, 0, USES(H), 0),
    R_F("CHAR_THER_RAYO",  RADIATION,        VECTOR, radiation_vector,      RIGI, T_VALUE, EMISSION, 0),
    R_F("MTAN_THER_RAYO",  RADIATION,        MATRIX, radiation_tangent,     RIGI, T_VALUE, EMISSION, USES(EPSILON)),
    ONE("CHAR_THER_FLUNL", NONLINEAR_FLUX,   VECTOR, density_vector,        RIGI, 0, USES(DENSITY), 0),
    ONE("MTAN_THER_FLUXNL", NONLINEAR_FLUX,  MATRIX, density_tangent,       RIGI, 0, 0, USES(DENSITY)),
    ONE("CHAR_THER_SOURNL", NONLINEAR_SOURCE, VECTOR, density_vector,       RIGI, 0, USES(DENSITY), 0),
    ONE("MTAN_THER_SOURNL", NONLINEAR_SOURCE, MATRIX, density_tangent,      RIGI, 0, 0, USES(DENSITY)),

    ONE("FLUX_ELGA",       SOLID,     POINT_VECTORS, flux_at_points,         ELGA, GRAD_T, LAMBDA, 0),
    ONE("GRAT_ELGA",       SOLID,     POINT_VECTORS, gradient_at_points,     ELGA, GRAD_T, 0, 0),
    ONE("SOUR_ELGA",       SOLID,     POINT_VALUES,  joule_source_at_points, ELGA, GRAD_T, LAMBDA, 0),
    ONE("ETHE_ELEM",       SOLID,     CELL_VALUE,    cell_energy,            ELGA, GRAD_T, LAMBDA, 0),
};
// clang-format on

const int OPTION_COUNT = COUNT_OF(OPTIONS);

const Option *option_named(const char *name)
{
    for (int i = 0; i < OPTION_COUNT; i++)
        if (strcmp(OPTIONS[i].name, name) == 0)
            return &OPTIONS[i];
    return NULL;
}

const Option *option_for(const char *stem, const Term *term)
{
    char form = 'R', name[32];
    for (int c = 0; c < COEF_COUNT; c++)
        if (term->coefficient[c].function)
            form = 'F';
    snprintf(name, sizeof name, "%s_%c", stem, form);
    const Option *option = option_named(name);
    return option ? option : option_named(stem);
}

int option_size(const Option *option, const Element *basis)
{
    const int sizes[] = {
        [GIVES_MATRIX] = basis->nodes * basis->nodes,
        [GIVES_VECTOR] = basis->nodes,
        [GIVES_POINT_VECTORS] = basis->points * basis->dimension,
        [GIVES_POINT_VALUES] = basis->points,
        [GIVES_CELL_VALUE] = 1,
    };
    return sizes[option->gives];
}
