/* Conduction and capacity. */
#include "option/integrate.h"
#include "option/kernels.h"

/* scale x D g, where D has the principal values d[k] along the batch's axes. */
ALWAYS_INLINE Vector apply(const Batch *batch, int q, double scale, Triple d, Vector g)
{
    if (!batch->orthotropic)
        return scaled(scale * d[0][q], g);
    Vector sum = {0};
    for (int k = 0; k < batch->dimension; k++)
        sum = stepped(sum, scale * d[k][q] * dot(batch->axes[q][k], g), batch->axes[q][k]);
    return sum;
}

/* Fourier's law: -lambda grad T */
ALWAYS_INLINE Vector heat_flux(const Batch *batch, int q)
{
    return apply(batch, q, -1, &batch->coefficient[COEF_LAMBDA_L], batch->gradient[q]);
}

/* K_ij = integral of grad N_i . lambda grad N_j */
void conduction_matrix(const Batch *batch, Lanes *K)
{
    integrate_gradient_gradient(batch, &batch->coefficient[COEF_LAMBDA_L], K);
}

/* That, plus the integral of (grad N_i . dlambda/dT grad T) N_j */
VECTORISED void conduction_tangent(const Batch *batch, Lanes *K)
{
    Vector drift[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        drift[q] = apply(batch, q, 1, &batch->slope[COEF_LAMBDA_L], batch->gradient[q]);
    conduction_matrix(batch, K);
    integrate_gradient_value(batch, drift, K);
}

ALWAYS_INLINE void conduct(const Batch *batch, double weight, Lanes *F)
{
    Vector flux[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        flux[q] = scaled(broadcast(weight), heat_flux(batch, q));
    integrate_gradient(batch, flux, F);
}

/* F_i = -integral of grad N_i . lambda grad T */
VECTORISED void conduction_vector(const Batch *batch, Lanes *F)
{
    conduct(batch, 1, F);
}

/* (1 - theta) times that */
VECTORISED void previous_conduction_vector(const Batch *batch, Lanes *F)
{
    conduct(batch, 1 - batch->theta, F);
}

/* F_i = integral of grad N_i . lambda g */
VECTORISED void prior_gradient_vector(const Batch *batch, Lanes *F)
{
    Triple g = &batch->coefficient[COEF_VECTOR_X];
    Vector flux[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        flux[q] = apply(batch, q, 1, &batch->coefficient[COEF_LAMBDA_L],
                        (Vector){{g[0][q], g[1][q], g[2][q]}});
    integrate_gradient(batch, flux, F);
}

/* M_ij = integral of rho Cp N_i N_j */
void capacity_matrix(const Batch *batch, Lanes *M)
{
    integrate_value_value(batch, batch->coefficient[COEF_RHO_CP], M);
}

/* The enthalpy is beta(T) + rho Cp T: a material gives one of the two, and the other is 0. */
ALWAYS_INLINE void hold(const Batch *batch, double weight, Lanes *E)
{
    Lanes enthalpy[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        enthalpy[q] = weight * (batch->coefficient[COEF_BETA][q] +
                                batch->coefficient[COEF_RHO_CP][q] * batch->temperature[q]);
    integrate_value(batch, enthalpy, E);
}

/* E_i = integral of enthalpy x N_i */
VECTORISED void enthalpy_vector(const Batch *batch, Lanes *E)
{
    hold(batch, 1, E);
}

/* That, over the time step */
VECTORISED void previous_enthalpy_vector(const Batch *batch, Lanes *F)
{
    hold(batch, 1 / batch->step, F);
}

/* M_ij = integral of (dbeta/dT + rho Cp) N_i N_j */
VECTORISED void enthalpy_tangent(const Batch *batch, Lanes *M)
{
    Lanes capacity[MAX_POINTS];
    for (int q = 0; q < batch->basis->points; q++)
        capacity[q] = batch->slope[COEF_BETA][q] + batch->coefficient[COEF_RHO_CP][q];
    integrate_value_value(batch, capacity, M);
}

void flux_at_points(const Batch *batch, Lanes *values)
{
    for (int q = 0; q < batch->basis->points; q++) {
        Vector flux = heat_flux(batch, q);
        for (int a = 0; a < batch->dimension; a++)
            *values++ = flux.at[a];
    }
}

void gradient_at_points(const Batch *batch, Lanes *values)
{
    for (int q = 0; q < batch->basis->points; q++)
        for (int a = 0; a < batch->dimension; a++)
            *values++ = batch->gradient[q].at[a];
}

/* |mean flux|^2 / lambda: the Joule heating, when T stands for an electric potential. */
void joule_source_at_points(const Batch *batch, Lanes *values)
{
    int points = batch->basis->points;
    Vector mean = {0};
    for (int q = 0; q < points; q++)
        mean = stepped(mean, broadcast(1.0 / points), heat_flux(batch, q));
    for (int q = 0; q < points; q++)
        values[q] = dot(mean, mean) / batch->coefficient[COEF_LAMBDA_L][q];
}

/* -1/2 integral of grad T . lambda grad T. As in Code_Aster, it does not carry the radius. */
void cell_energy(const Batch *batch, Lanes *energy)
{
    for (int q = 0; q < batch->basis->points; q++) {
        Lanes measure = batch->measure[q];
        if (batch->axisymmetric)
            measure /= batch->position[0][q];
        *energy += 0.5 * measure * dot(heat_flux(batch, q), batch->gradient[q]);
    }
}
