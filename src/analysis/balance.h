/* The heat balance of a step, from the very options that the step was solved with. */
#pragma once

#include "analysis/scheme.h"

/* Fills powers[term_count + constraint_count], for a whole revolution if the model is axisymmetric:
 * what a load or a constraint brings in, what crosses a wall from side 1 to side 2, and what a
 * solid stores. */
MUST_CHECK Status balance_powers(Context *context, const Problem *problem, const Step *step,
                                 double *powers);
