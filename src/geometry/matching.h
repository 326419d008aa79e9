/* Walls whose cells face each other node to node. */
#pragma once

#include "geometry/walls.h"

/* Fills the matches of empty walls if every cell has its match, and else leaves them empty. */
MUST_CHECK Status match_walls(Context *context, const Mesh *mesh, const IndexList *const wall[2],
                              Vec3 translation, Walls *walls);
