/* Sources and boundary conditions. A wall is an exchange with T_ext = 0 whose basis is the jump. */
#include "option/integrate.h"
#include "option/kernels.h"

/* F_i = integral of s N_i, over a volume or a boundary */
void density_vector(const Batch *batch, Lanes *F)
{
    integrate_value(batch, batch->coefficient[COEF_DENSITY], F);
}

/* K_ij = -integral of ds/dT N_i N_j */
VECTORISED void density_tangent(const Batch *batch, Lanes *K)
{
    Lanes loss[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        loss[q] = -batch->slope[COEF_DENSITY][q];
    integrate_value_value(batch, loss, K);
}

/* F_i = integral of (q . n) N_i */
VECTORISED void normal_flux_vector(const Batch *batch, Lanes *F)
{
    Triple flux = &batch->coefficient[COEF_VECTOR_X];
    Lanes density[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        density[q] = dot((Vector){{flux[0][q], flux[1][q], flux[2][q]}}, batch->normal[q]);
    integrate_value(batch, density, F);
}

ALWAYS_INLINE Lanes excess(const Batch *batch, int q)
{
    return batch->temperature[q] - batch->coefficient[COEF_TEMP_EXT][q];
}

/* F_i = integral of h (T_ext - T) N_i */
VECTORISED void exchange_vector(const Batch *batch, Lanes *F)
{
    Lanes density[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        density[q] = -batch->coefficient[COEF_H][q] * excess(batch, q);
    integrate_value(batch, density, F);
}

/* K_ij = integral of h N_i N_j */
void exchange_matrix(const Batch *batch, Lanes *K)
{
    integrate_value_value(batch, batch->coefficient[COEF_H], K);
}

/* K_ij = integral of (h + dh/dT (T - T_ext)) N_i N_j */
VECTORISED void exchange_tangent(const Batch *batch, Lanes *K)
{
    Lanes h[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        h[q] = batch->coefficient[COEF_H][q] + batch->slope[COEF_H][q] * excess(batch, q);
    integrate_value_value(batch, h, K);
}

ALWAYS_INLINE Lanes kelvin(Lanes celsius)
{
    return celsius + ZERO_CELSIUS;
}

/* |T|^3, so that T |T|^3 keeps rising where a Newton iterate strays below absolute zero. */
ALWAYS_INLINE Lanes cube(Lanes T)
{
    return T * T * lanes_abs(T);
}

/* sigma (T^4 - T_ext^4), in kelvins */
ALWAYS_INLINE Lanes black_loss(const Batch *batch, int q)
{
    Lanes T = kelvin(batch->temperature[q]), outside = kelvin(batch->coefficient[COEF_TEMP_EXT][q]);
    return batch->coefficient[COEF_SIGMA][q] * (T * cube(T) - outside * cube(outside));
}

/* F_i = integral of sigma epsilon (T_ext^4 - T^4) N_i */
VECTORISED void radiation_vector(const Batch *batch, Lanes *F)
{
    Lanes density[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        density[q] = -batch->coefficient[COEF_EPSILON][q] * black_loss(batch, q);
    integrate_value(batch, density, F);
}

/* K_ij = integral of sigma (4 epsilon T^3 + depsilon/dT (T^4 - T_ext^4)) N_i N_j */
VECTORISED void radiation_tangent(const Batch *batch, Lanes *K)
{
    Lanes h[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        h[q] = 4 * batch->coefficient[COEF_SIGMA][q] * batch->coefficient[COEF_EPSILON][q] *
                   cube(kelvin(batch->temperature[q])) +
               batch->slope[COEF_EPSILON][q] * black_loss(batch, q);
    integrate_value_value(batch, h, K);
}
