/* Integrals of a field over cells. In an axisymmetric model they carry r, and are per radian. */
#pragma once

#include "post/sampler.h"

typedef struct {
    double measure, value, square; /* the integrals of 1, of the component and of its square */
} Integral;

/* The measure that each point of FAMILY_ELGA stands for. */
void point_measures(const Model *model, Index cell, double measures[MAX_POINTS]);

/* NaN where a value is missing. The cell must carry an element. */
Integral integrate_cell(const Sampler *sampler, Index cell, int component);

/* Fails, naming the cell, where a value or an element is missing. */
MUST_CHECK Status field_integrate(Context *context, const Field *field, const Model *model,
                                  const IndexList *cells, int component, Integral *integral);
