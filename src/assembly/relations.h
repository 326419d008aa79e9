/* The left-hand sides of linear relations between nodal temperatures, one relation per row. Columns
 * are mesh nodes, in any order, and may repeat. */
#pragma once

#include "base/list.h"
#include "base/sparse.h"

/* One row: the sum of coefficients[i] T(nodes[i]). */
MUST_CHECK Status relation_of_nodes(Context *context, const IndexList *nodes,
                                    const double *coefficients, Sparse **relations);

/* c[0] T(first[i]) + c[1] T(second[i]), for each i where neither node is in `excluded`, which may
 * be null. If `first` holds one node, it stands for all of them. */
MUST_CHECK Status relations_of_pairs(Context *context, const IndexList *first,
                                     const IndexList *second, const double c[2],
                                     const IndexList *excluded, Index node_count,
                                     Sparse **relations);

/* T(nodes[i]) minus row i of an interpolation matrix, for each row that is not empty. */
MUST_CHECK Status relations_of_tie(Context *context, const IndexList *nodes,
                                   const Sparse *interpolation, Sparse **relations);
