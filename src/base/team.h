/* The processes of an MPI run, as far as the layers need to know them.
 *
 * Every rank runs the same study and holds the mesh and the nodal vectors whole; matrices and
 * stored states are shared out. Every rank makes the same calls in the same order. With one
 * process, context->team is null and these functions do nothing. */
#pragma once

#include "base/sparse.h"

int team_rank(const Context *context);
int team_size(const Context *context);

/* Replaces the values, on every rank, by their sums over the ranks. */
void team_sum(Context *context, double *values, Offset count);

/* The status and message of the first rank that failed, on every rank. */
MUST_CHECK Status team_agree(Context *context, Status status);

/* Likewise, at the end of a command, when the message is complete. If the other ranks do not come
 * within seconds to one that failed, it prints the message and aborts them all. */
MUST_CHECK Status team_conclude(Context *context, Status status);

/* Gives each vertex of a graph to a rank, balancing their weights and cutting few edges. The graph
 * is symmetric, has no loops, and its values are the edges' weights. */
MUST_CHECK Status team_partition(Context *context, const Sparse *graph, const Index *weights,
                                 Index *rank_of_vertex);
