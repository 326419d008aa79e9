/* When a multigrid-preconditioned iteration has made the error small enough. */
#pragma once

#include <petscksp.h>

/* The preconditioned residual understates the error by up to this factor, while the pace is good.
 */
static const double ESTIMATE_MARGIN = 10;

/* Makes an iteration that was slow to meet its tolerances go on past them. */
PetscErrorCode stop_by_pace(KSP ksp);
