/* Brings the nodes of some items into a batch, one item to each lane. */
#pragma once

#include "assembly/sweep.h"

/* The basis of a wall's item and, if the walls do not match, its shape. */
typedef struct {
    Element jump, overlap;
} WallElements;

/* Their positions, and their temperatures if `needs` asks for them. */
void gather_nodes(const Computed *computed, unsigned needs, Batch *batch);

/* The jump T1 - T2 has the functions of wall 1, then those of wall 2 negated. */
void tabulate_jump(const Element *shape, const Element *facing, Element *jump);

/* Gives a batch of one overlap its shape and its basis. */
void gather_overlap(const Computed *computed, WallElements *elements, Batch *batch);

/* In 2D, matching walls are integrated on the mean of the two, as in Code_Aster. The batch is
 * already mapped on wall 1. */
void average_with_facing_wall(const Computed *computed, unsigned needs, Batch *batch);
