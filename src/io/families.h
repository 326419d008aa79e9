/* Sorts nodes or cells into families: sets that belong to the same groups. MED stores groups that
 * way, and so do Gmsh's entities. */
#pragma once

#include "mesh/mesh.h"

/* A family has the groups of its parent, and one more. Family 0 has none. */
typedef struct {
    Index parent;
    int group; /* as mesh_group_at counts */
    int group_count;
    bool used; /* it has members of its own */
} GroupSet;

typedef struct Families {
    Index count;
    GroupSet *family; /* [count] */
    Index *of;        /* the family of each node or cell */
} Families;

MUST_CHECK Status families_create(Context *context, const Mesh *mesh, Entity entity,
                                  Families **families);
void families_free(Families *families);
DEFINE_OWNED(Families, families_free)
