/* The cells of a term, arranged for assembly: by kind of element, by part, and then in the order of
 * their unknowns. A cell that touches the rows of several parts is listed in each. */
#pragma once

#include "assembly/numbering.h"

static inline Index wall_item_count(const Walls *walls)
{
    return walls->match_count + walls->overlap_count;
}

static inline Index wall_cell(const Walls *walls, Index item, int side)
{
    return walls->match_count ? walls->matches[item].cell[side] : walls->overlaps[item].cell[side];
}

/* The items of a patch that one part computes. */
typedef struct {
    Index count;
    Index *items;     /* [count] */
    Index *dofs;      /* [count][nodes] */
    struct Run *runs; /* of items, if reach.h needs them */
} Share;

/* Items of one kind. An item is a cell, or a match or an overlap of two walls. */
typedef struct {
    const ElementKind *kind;
    const ElementKind *facing; /* of the second cell of a wall's item; else null */
    int nodes;                 /* of an item */
    Share part[MAX_PARTS];
} Patch;

typedef struct Domain {
    const Numbering *numbering;
    const IndexList *cells;
    const Walls *walls;
    int patch_count;
    Patch *patches;
} Domain;

MUST_CHECK Status domain_create(Context *context, const Numbering *numbering, const Term *term,
                                Domain **domain);
void domain_free(Domain *domain);
DEFINE_OWNED(Domain, domain_free)

/* Whether a term acts on just these cells. */
bool domain_serves(const Domain *domain, const Term *term);

Index domain_size(const Domain *domain);

/* The cell of an item; on a wall, the cell on one side of it, 0 or 1. */
Index domain_cell(const Domain *domain, Index item, int side);
