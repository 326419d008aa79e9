/* Quadrature rules on the reference cells, with their points in Code_Aster's order. */
#pragma once

#include "base/vec3.h"
#include "mesh/cell.h"

enum { MAX_POINTS = 27 };

typedef struct {
    int count;
    Vec3 xi[MAX_POINTS];
    double weight[MAX_POINTS];
} Rule;

/* The rule of that name in catalog/elements.yaml, such as GAUSS6, on the reference cell of a type;
 * false if that cell has none. */
bool rule_named(CellType type, const char *name, Rule *rule);
