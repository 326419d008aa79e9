/* Orders of nodes that keep neighbours near in memory, and on the same rank. */
#pragma once

#include "model/model.h"

/* Sorts nodes along a Z-order curve through space. */
MUST_CHECK Status order_along_curve(Context *context, const Model *model, Index *nodes,
                                    Index count);

/* Regroups nodes that are in curve order by rank, keeping that order within each rank, and gives
 * the range of this rank's. */
MUST_CHECK Status order_by_rank(Context *context, const Model *model, Index *nodes, Index count,
                                Index *first, Index *end);
