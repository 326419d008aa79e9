/* Carries a field from one location to another. */
#pragma once

#include "model/field.h"

/* Fills `target`, which has as many components and no value yet, from what `source` holds in some
 * cells, or in all if `cells` is null. A node takes the unweighted mean of the cells around it; a
 * cell takes the mean of the field over it. */
MUST_CHECK Status field_convert(Context *context, const Field *source, const IndexList *cells,
                                Field *target);
