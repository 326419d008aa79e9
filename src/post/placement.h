/* Where the sites of a field lie in the cells of another mesh, and the transfer of values to them.
 */
#pragma once

#include "geometry/locate.h"
#include "model/field.h"

typedef struct Placement {
    const Mesh *source;
    Offset site_count;
    Nearest *places; /* [site_count]; the cell is NO_INDEX for a site that has none */
} Placement;

/* For the sites of `positions`, a field whose three components are coordinates in the source. */
MUST_CHECK Status placement_create(Context *context, const Mesh *source, const Field *positions,
                                   Placement **placement);
void placement_free(Placement *placement);
DEFINE_OWNED(Placement, placement_free)

/* Places the sites of some nodes or cells, anew if they have a place. A site farther than the limit
 * gets none. The node of a cell is placed on that cell's side of a discontinuity. */
void placement_locate(Placement *placement, const Locator *locator, const Field *positions,
                      const IndexList *owners, double limit);

typedef struct {
    Offset placed;
    Offset far;      /* placed, but outside their cell by over a tenth of its diameter */
    double farthest; /* of those placed */
} PlacementCensus;

PlacementCensus placement_census(const Placement *placement);

/* Overwrites `target`, which has the placement's sites and the source's components. */
MUST_CHECK Status placement_transfer(Context *context, const Placement *placement,
                                     const Field *source, Field *target);

/* The largest distance between two of some nodes. */
double diameter_of(const Mesh *mesh, const Index *nodes, int count);
