/* Finds a connected part whose temperature nothing fixes, before a solver trips on it. */
#pragma once

#include "analysis/problem.h"

/* Fails, naming such a part. In a `transient`, a heat capacity fixes the temperature. */
MUST_CHECK Status check_anchors(Context *context, const Problem *problem, bool transient);
