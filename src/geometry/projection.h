/* Walls whose cells do not match, coupled over the overlaps of their projections. */
#pragma once

#include "geometry/walls.h"

/* Fills the overlaps, and what describes them, of empty walls. There may be none. The cells of
 * wall 1 come in the order given, each with all its overlaps together. */
MUST_CHECK Status project_walls(Context *context, const Mesh *mesh, const IndexList *const wall[2],
                                Vec3 translation, Walls *walls);
