/* The five weak forms that every option is made of. Each takes its integrand at the batch's points
 * and adds to a vector F[nodes] or a matrix K[nodes][nodes]. */
#pragma once

#include "option/batch.h"

/* F_i += integral of s N_i */
void integrate_value(const Batch *batch, const Lanes *s, Lanes *F);

/* F_i += integral of f . grad N_i */
void integrate_gradient(const Batch *batch, const Vector *f, Lanes *F);

/* K_ij += integral of c N_i N_j */
void integrate_value_value(const Batch *batch, const Lanes *c, Lanes *K);

/* K_ij += integral of (b . grad N_i) N_j */
void integrate_gradient_value(const Batch *batch, const Vector *b, Lanes *K);

/* K_ij += integral of grad N_i . D grad N_j, where D has the principal values d[k] along the
 * batch's axes, or is d[0] in every direction if the batch is not orthotropic. */
void integrate_gradient_gradient(const Batch *batch, Triple d, Lanes *K);
