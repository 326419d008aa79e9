/* Ties slave nodes to master cells of the same mesh, so that a uniform flux crosses exactly. */
#pragma once

#include "geometry/mortar.h"

/* Like interpolation_matrix, with the source as the target. Interpolation alone hands the slave
 * nodes' heat to the wrong master nodes unless the meshes are nested. So where slave nodes form
 * faces that lie on the masters' skin, their rows are the dual mortar projection,
 * which on nested meshes is the interpolation. */
MUST_CHECK Status tie_matrix(Context *context, const Interpolation *tie, FaceBasis basis,
                             Sparse **matrix, double *largest_distance);
