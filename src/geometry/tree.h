/* The spatial index of every geometric search: a balanced tree of bounding boxes. */
#pragma once

#include "base/memory.h"
#include "mesh/box.h"

typedef struct Tree Tree;

/* Indexes the items 0 to count - 1 by their boxes, which it copies. Takes n log n time. */
MUST_CHECK Status tree_create(Context *context, const Box *boxes, Index count, Tree **tree);
void tree_free(Tree *tree);
DEFINE_OWNED(Tree, tree_free)

/* Looks at an item and returns the radius with which the search goes on: the same to see every
 * item within it, the best distance so far to find the nearest, or STOP_SEARCH. */
typedef double (*Visitor)(void *search, Index item, double radius);

enum { STOP_SEARCH = -1 };

/* Visits the items whose box lies within the radius of a point, nearer branches first. Returns the
 * last radius. Several threads may search at once. */
double tree_search(const Tree *tree, Vec3 point, double radius, Visitor visit, void *search);

/* A cylinder around a line. */
typedef struct {
    Vec3 direction; /* unit */
    double radius;
} Beam;

/* The same, but it passes over the branches that are clear of a beam through the point. */
double tree_search_beam(const Tree *tree, Vec3 point, Beam beam, double radius, Visitor visit,
                        void *search);
