/* Pairs the nodes of two lists by nearness. */
#pragma once

#include "mesh/mesh.h"
#include "mesh/motion.h"

/* Appends the node of list 2 that is nearest to each node of list 1, once the motion has moved
 * list 1 (it may be null). There is no tolerance, but the pairing must be mutual and one to one. */
MUST_CHECK Status pair_nodes(Context *context, const Mesh *mesh, const IndexList *nodes_1,
                             const IndexList *nodes_2, const Motion *motion, IndexList *partners);

/* Replaces each node of the cells of face 2 by the node of face 1 that coincides with it, and
 * appends the nodes that this leaves unused. */
MUST_CHECK Status weld_faces(Context *context, Mesh *mesh, const IndexList *face_1,
                             const IndexList *face_2, IndexList *unused);
