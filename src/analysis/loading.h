/* The power that linear terms supply at zero temperature. Each load is assembled once if it is
 * constant, and otherwise once per instant. */
#pragma once

#include "analysis/scheme.h"

typedef struct Loading Loading;

/* Takes the terms for which `included` is true. */
MUST_CHECK Status loading_create(Context *context, const Problem *problem, const bool *included,
                                 Loading **loading);
void loading_free(Loading *loading);
DEFINE_OWNED(Loading, loading_free)

/* Sets this rank's rows of F to the sum of m(t+) [theta F(t+) + (1 - theta) F(t-)]. */
MUST_CHECK Status loading_evaluate(Context *context, Loading *loading, const Step *step, double *F);
