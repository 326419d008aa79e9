/* New meshes made of the nodes, cells and groups of others. */
#pragma once

#include "mesh/mesh.h"

/* A mesh of some nodes and cells, in the order given and without repeats; a null list means all.
 * The nodes include those of the cells. Names are kept, and so is what remains of each group. */
MUST_CHECK Status mesh_extract(Context *context, const Mesh *source, const IndexList *nodes,
                               const IndexList *cells, Mesh **mesh);

/* The entities of one mesh, then those of another, all named by position. Groups of the same name
 * are united. */
MUST_CHECK Status mesh_join(Context *context, const Mesh *first, const Mesh *second, Mesh **mesh);

/* Puts kept[i] in the place of replaced[i], in every cell and group. */
MUST_CHECK Status mesh_replace_nodes(Context *context, Mesh *mesh, const IndexList *replaced,
                                     const IndexList *kept);

/* A copy of a mesh whose cells have other types. A cell keeps its first nodes; those that it gains
 * are NO_INDEX, for the caller to set. */
MUST_CHECK Status mesh_retype(Context *context, const Mesh *source, const uint8_t *cell_type,
                              Mesh **mesh);
