/* The linear space inside a quadratic one, which is the multigrid's first coarse level. */
#pragma once

#include "assembly/domain.h"

/* Every unknown as a combination of those at the vertices of the domains' body cells; null if they
 * are all at vertices. The numbering is not shared. */
MUST_CHECK Status interpolate_from_vertices(Context *context, const Numbering *numbering,
                                            Domain *const *domains, int count,
                                            Sparse **interpolation);
