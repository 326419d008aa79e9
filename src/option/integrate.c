/* Gradients are never formed in space: the integrand is pulled back to the reference cell, where
 * dN is a table that all the lanes share. */
#include "option/integrate.h"

ALWAYS_INLINE const Vector *dual_at(const Batch *batch, int q)
{
    return batch->dual[batch->straight ? 0 : q];
}

ALWAYS_INLINE Lanes contract(Vec3 dN, const Lanes *reference, int dimension)
{
    Lanes sum = dN.x * reference[0];
    if (dimension > 1)
        sum += dN.y * reference[1];
    if (dimension > 2)
        sum += dN.z * reference[2];
    return sum;
}

ALWAYS_INLINE void pull_back(const Batch *batch, int q, Vector f, Lanes *reference, int dimension)
{
    EACH_AXIS (a, dimension)
        reference[a] = dot(dual_at(batch, q)[a], f);
}

/* On a linear simplex dN is constant, so the points are summed before it multiplies them. */
ALWAYS_INLINE int distinct_gradients(const Element *basis, int dimension, int nodes)
{
    return nodes == dimension + 1 ? 1 : basis->points;
}

ALWAYS_INLINE void add_symmetric(Lanes *K, int nodes, int i, int j, Lanes entry)
{
    K[i * nodes + j] += entry;
    if (i != j)
        K[j * nodes + i] += entry;
}

ALWAYS_INLINE void value(const Batch *batch, const Lanes *s, Lanes *F, int dimension, int nodes)
{
    (void)dimension;
    const Element *basis = batch->basis;
    Lanes sum[MAX_CELL_NODES]; /* unlike F, it can stay in registers */
    EACH_NODE (i, 0, nodes)
        sum[i] = F[i];
    for (int q = 0; q < basis->points; q++) {
        Lanes weighted = batch->measure[q] * s[q];
        EACH_NODE (i, 0, nodes)
            sum[i] += basis->N[q][i] * weighted;
    }
    EACH_NODE (i, 0, nodes)
        F[i] = sum[i];
}

VECTORISED void integrate_value(const Batch *batch, const Lanes *s, Lanes *F)
{
    SPECIALISED(batch->basis, value, batch, s, F);
}

ALWAYS_INLINE void gradient(const Batch *batch, const Vector *f, Lanes *F, int dimension, int nodes)
{
    const Element *basis = batch->basis;
    int points = distinct_gradients(basis, dimension, nodes);
    for (int q = 0; q < points; q++) {
        Vector sum = {0};
        for (int p = q; p < basis->points; p += points)
            sum = stepped(sum, batch->measure[p], f[p]);
        Lanes reference[3];
        pull_back(batch, q, sum, reference, dimension);
        EACH_NODE (i, 0, nodes)
            F[i] += contract(basis->dN[q][i], reference, dimension);
    }
}

VECTORISED void integrate_gradient(const Batch *batch, const Vector *f, Lanes *F)
{
    SPECIALISED(batch->basis, gradient, batch, f, F);
}

VECTORISED void integrate_value_value(const Batch *batch, const Lanes *c, Lanes *K)
{
    const Element *basis = batch->basis;
    for (int i = 0; i < basis->nodes; i++) {
        Lanes weighted[MAX_POINTS];
        for (int q = 0; q < basis->points; q++)
            weighted[q] = basis->N[q][i] * (batch->measure[q] * c[q]);
        for (int j = 0; j <= i; j++) {
            Lanes sum = {0};
            for (int q = 0; q < basis->points; q++)
                sum += basis->N[q][j] * weighted[q];
            add_symmetric(K, basis->nodes, i, j, sum);
        }
    }
}

ALWAYS_INLINE void gradient_value(const Batch *batch, const Vector *b, Lanes *K, int dimension,
                                  int nodes)
{
    const Element *basis = batch->basis;
    for (int q = 0; q < basis->points; q++) {
        Lanes reference[3];
        pull_back(batch, q, scaled(batch->measure[q], b[q]), reference, dimension);
        for (int i = 0; i < nodes; i++) {
            Lanes along = contract(basis->dN[q][i], reference, dimension);
            for (int j = 0; j < nodes; j++)
                K[i * nodes + j] += along * basis->N[q][j];
        }
    }
}

VECTORISED void integrate_gradient_value(const Batch *batch, const Vector *b, Lanes *K)
{
    SPECIALISED(batch->basis, gradient_value, batch, b, K);
}

/* G_ab += measure x dual_a . D dual_b */
ALWAYS_INLINE void pull_back_tensor(const Batch *batch, int q, Triple d, Tensor *G, int dimension)
{
    const Vector *dual = dual_at(batch, q);
    EACH_AXIS (k, dimension) {
        Lanes along[3], weight = batch->measure[q] * d[batch->orthotropic ? k : 0][q];
        EACH_AXIS (a, dimension)
            along[a] = batch->orthotropic ? dot(dual[a], batch->axes[q][k]) : dual[a].at[k];
        EACH_AXIS (a, dimension)
            EACH_AXIS (b, dimension)
                G->at[a][b] += weight * along[LESSER(a, b)] * along[GREATER(a, b)];
    }
}

ALWAYS_INLINE void gradient_gradient(const Batch *batch, Triple d, Lanes *K, int dimension,
                                     int nodes)
{
    const Element *basis = batch->basis;
    int points = distinct_gradients(basis, dimension, nodes);
    Tensor G[MAX_POINTS];
    for (int q = 0; q < points; q++) {
        Tensor sum = {0};
        for (int p = q; p < basis->points; p += points)
            pull_back_tensor(batch, p, d, &sum, dimension);
        G[q] = sum;
    }
    for (int i = 0; i < nodes; i++) {
        Lanes flux[MAX_POINTS][3];
        for (int q = 0; q < points; q++)
            EACH_AXIS (a, dimension)
                flux[q][a] = contract(basis->dN[q][i], G[q].at[a], dimension);
        for (int j = 0; j <= i; j++) {
            Lanes sum = {0};
            for (int q = 0; q < points; q++)
                sum += contract(basis->dN[q][j], flux[q], dimension);
            add_symmetric(K, nodes, i, j, sum);
        }
    }
}

VECTORISED void integrate_gradient_gradient(const Batch *batch, Triple d, Lanes *K)
{
    SPECIALISED(batch->basis, gradient_gradient, batch, d, K);
}
