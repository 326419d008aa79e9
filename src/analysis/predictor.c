#include "analysis/predictor.h"

#include <math.h>

#include "solver/vector.h"

enum { KEPT = 7 };

/* A change takes no part in the fit if less than this fraction of its square is new. */
static const double DEPENDENT = 1e-14;

struct Predictor {
    Index size;
    double length; /* of the steps that are kept */
    int count;
    double *changes;         /* [KEPT][size], a ring */
    double gram[KEPT][KEPT]; /* their products, by place in the ring */
    int newest;
};

Status predictor_create(Context *context, Index size, Predictor **predictor)
{
    ALLOC(context, *predictor, 1);
    (*predictor)->size = size;
    return STATUS_OK;
}

void predictor_free(Predictor *predictor)
{
    if (predictor)
        free(predictor->changes);
    free(predictor);
}

Status predictor_learn(Context *context, Predictor *self, double length, const double *start,
                       const double *end)
{
    if (!self->changes)
        RESIZE(context, self->changes, (Offset)KEPT * self->size);
    bool alike = length == self->length;
    self->length = length;
    self->newest = alike ? (self->newest + 1) % KEPT : 0;
    self->count = alike ? LESSER(self->count + 1, KEPT) : 1;
    double *change = self->changes + (Offset)self->newest * self->size;
    vector_copy(self->size, end, change);
    vector_combine(self->size, -1, start, 1, change);
    basis_dots(self->size, self->count, self->changes, change, self->gram[self->newest]);
    for (int k = 0; k < self->count; k++)
        self->gram[k][self->newest] = self->gram[self->newest][k];
    return STATUS_OK;
}

static int place_of_age(const Predictor *self, int age)
{
    return (self->newest + KEPT - age) % KEPT;
}

/* The weights c[1...] that bring the sum of c[age] x change[age] nearest to change[0], by Gauss and
 * Jordan's elimination on the normal equations. */
static void fit(const Predictor *self, double c[KEPT])
{
    int n = self->count;
    double G[KEPT][KEPT];
    bool used[KEPT] = {0};
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            G[i][j] = self->gram[place_of_age(self, i)][place_of_age(self, j)];
    for (int k = 1; k < n; k++) {
        used[k] = G[k][k] > DEPENDENT * self->gram[place_of_age(self, k)][place_of_age(self, k)];
        for (int i = 1; used[k] && i < n; i++) {
            double factor = i == k ? 0 : G[i][k] / G[k][k];
            for (int j = 0; j < n; j++)
                G[i][j] -= factor * G[k][j];
        }
    }
    for (int k = 1; k < n; k++)
        c[k] = used[k] ? G[k][0] / G[k][k] : 0;
}

bool predictor_guess(const Predictor *self, double length, double *change)
{
    if (self->count == 0)
        return false;
    double weights[KEPT] = {0}, c[KEPT];
    if (self->count == 1 || length != self->length) {
        weights[self->newest] = length / self->length;
    } else {
        fit(self, c);
        for (int age = 1; age < self->count; age++)
            weights[place_of_age(self, age - 1)] = c[age];
    }
    vector_clear(self->size, change);
    basis_add(self->size, self->count, self->changes, weights, change);
    return true;
}
