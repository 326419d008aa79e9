/* Functions given by their values at some abscissae: tables, and nappes, which are tables whose
 * values are tables of a second parameter. */
#pragma once

#include "function/function.h"

typedef enum { SCALE_LINEAR, SCALE_LOG, SCALE_NONE /* only the abscissae have values */ } Scale;

typedef enum { EXTEND_EXCLUDED, EXTEND_CONSTANT, EXTEND_LINEAR } Extension;

/* Between abscissae the graph is straight in these scales; a linear extension ignores them. */
typedef struct {
    int count;
    const double *abscissae; /* [count], increasing strictly; positive on a logarithmic scale */
    Scale abscissa_scale, ordinate_scale;
    Extension left, right;
} Knots;

/* Both copy the arrays. The signature has one parameter for a table, two for a nappe, which borrows
 * its curves: functions of its second parameter. */
MUST_CHECK Status function_table(Context *context, const Signature *signature, const Knots *knots,
                                 const double *ordinates, Function **function);
MUST_CHECK Status function_nappe(Context *context, const Signature *signature, const Knots *knots,
                                 const Function *const *curves, Function **function);

/* The exact integral of such a table, with a given value at its first abscissa. */
MUST_CHECK Status function_primitive(Context *context, const Signature *signature,
                                     const Knots *knots, const double *ordinates,
                                     double first_value, Function **function);
