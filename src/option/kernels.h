/* The physics. A kernel adds its integral over each cell of a batch to a zeroed `local`.
 *
 * A vector is the power that each node receives, at one instant and one temperature field. The
 * matrix that goes with it is minus its derivative by the nodal temperatures. The capacity's pair
 * is the heat that each node holds, and the derivative of that. The time scheme weighs them. */
#pragma once

#include "option/batch.h"

#define ZERO_CELSIUS 273.15

typedef void Kernel(const Batch *batch, Lanes *local);

/* solid.c */
Kernel conduction_matrix, conduction_tangent, conduction_vector, prior_gradient_vector;
Kernel capacity_matrix, enthalpy_tangent, enthalpy_vector;
Kernel previous_enthalpy_vector, previous_conduction_vector;
Kernel flux_at_points, gradient_at_points, joule_source_at_points, cell_energy;

/* load.c */
Kernel density_vector, density_tangent, normal_flux_vector;
Kernel exchange_matrix, exchange_tangent, exchange_vector;
Kernel radiation_tangent, radiation_vector;
