/* The lifetimes of the parts of a mesh that only labels.c and groups.c see into. */
#pragma once

#include "mesh/mesh.h"

MUST_CHECK Status labels_create(Context *context, Entity entity, struct Labels **labels);
void labels_free(struct Labels *labels);

MUST_CHECK Status groups_create(Context *context, struct Groups **groups);
void groups_free(struct Groups *groups);
