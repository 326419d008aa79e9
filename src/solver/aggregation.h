/* The coarse space of smoothed aggregation. */
#pragma once

#include "base/sparse.h"

/* Groups the unknowns of a symmetric matrix that are strongly coupled, and returns the smoothed
 * indicator functions of the groups as the columns of P. There may be none. */
MUST_CHECK Status aggregation_prolongator(Context *context, const Sparse *A, Sparse **P);
