/* Gaussian elimination of sparse linear relations, one at a time.
 *
 * A relation says that a combination of columns is zero. The first `variables` columns may be
 * solved for, and become slaves; the others are data. */
#pragma once

#include "base/sparse.h"

typedef struct {
    Index column;
    double weight;
} Entry;

typedef struct Reduction Reduction;

MUST_CHECK Status reduction_create(Context *context, Index variables, Index columns,
                                   Reduction **reduction);
void reduction_free(Reduction *reduction);
DEFINE_OWNED(Reduction, reduction_free)

/* Gives the variable that the relation makes a slave. That is NO_INDEX if the earlier relations
 * leave it only data, which must then agree. */
MUST_CHECK Status reduction_add(Context *context, Reduction *reduction, const Entry *entries,
                                Index count, Index *slave);

/* One row per relation added: its slave as a combination of data and of variables that are not
 * slaves, or else the combination of data that must be zero. */
MUST_CHECK Status reduction_finish(Context *context, Reduction *reduction, Sparse **rows);
