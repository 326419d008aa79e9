/* Options summed into nodal vectors, into totals, and into fields over cells. */
#pragma once

#include "assembly/sweep.h"

/* Adds a vector option to this rank's rows of F[numbering->count]. */
MUST_CHECK Status assemble_vector(Context *context, const Request *request, double *F);

/* Makes a vector, zero but for each rank's own rows, whole on every rank. */
void share_vector(Context *context, const Numbering *numbering, double *F);

/* Adds to `total` the sum of a vector option over all nodes; on a wall, over those of wall 2. */
MUST_CHECK Status assemble_total(Context *context, const Request *request, double *total);

/* Writes an option's values at points or in cells into a field. The numbering is not shared. */
MUST_CHECK Status assemble_field(Context *context, const Request *request, Field *field);

/* The elementary vector or matrix of one item of the request's domain, added to `values`, and the
 * mesh nodes that it is over. The numbering is not shared. */
MUST_CHECK Status compute_item(Context *context, const Request *request, Index item, double *values,
                               Index *nodes, int *node_count);
