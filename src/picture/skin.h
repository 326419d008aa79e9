/* The outer surface of some solid cells. */
#pragma once

#include "mesh/mesh.h"

typedef Status SideVisitor(Context *context, void *user, Index cell, int side);

/* Visits each side that belongs to only one of the cells. */
MUST_CHECK Status skin_visit(Context *context, const Mesh *mesh, const IndexList *cells,
                             SideVisitor *visit, void *user);
