/* Warns, once each, of the two ways in which a transient is visibly wrong: the theta scheme rings,
 * or a thermal shock takes the temperature outside the range that its data allow. */
#pragma once

#include "analysis/scheme.h"

typedef struct Watch Watch;

MUST_CHECK Status watch_create(Context *context, const Problem *problem, Watch **watch);
void watch_free(Watch *watch);
DEFINE_OWNED(Watch, watch_free)

/* Looks at a step that has been solved. */
MUST_CHECK Status watch_step(Context *context, Watch *watch, const Step *step);

/* Gives the warnings that had to wait for the range of temperatures of the whole run. */
void watch_conclude(Context *context, Watch *watch);

typedef struct {
    double low, high;
} Range;

/* Of the temperatures at both ends of the steps so far. */
Range watch_range(const Watch *watch);
