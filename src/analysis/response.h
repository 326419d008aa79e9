/* The nonlinear terms that do not depend on time, summed at one temperature field and kept: the
 * state that ends a step is the one that starts the next. */
#pragma once

#include "analysis/scheme.h"

typedef struct Response Response;

/* `included` has a flag for each term, and is borrowed. */
MUST_CHECK Status response_create(Context *context, const Problem *problem, const bool *included,
                                  Response **response);
void response_free(Response *response);

/* Adds a P(T) + b E(T) to this rank's rows of F, with P and E as in scheme.h. */
MUST_CHECK Status response_add(Context *context, Response *response, const Step *step,
                               const double *T, double a, double b, double *F);
