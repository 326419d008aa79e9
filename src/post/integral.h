/* Integrals of a field over cells. In an axisymmetric model they carry r, and are per radian. */
#pragma once

#include "post/sampler.h"

typedef struct {
    double measure, value, square; /* the integrals of 1, of the component and of its square */
} Integral;

/* The measure that each point of FAMILY_ELGA stands for. */
void point_measures(const Model *model, Index cell, double measures[MAX_POINTS]);

/* Writes those measures into one component of a field AT_POINTS. */
void field_set_measures(Field *field, int component);

/* NaN where a value is missing. The cell must carry an element. */
Integral integrate_cell(const Sampler *sampler, Index cell, int component);

/* Fails, naming the cell, where a value or an element is missing. */
MUST_CHECK Status field_integrate(Context *context, const Field *field, const Model *model,
                                  const IndexList *cells, int component, Integral *integral);

/* Bin k holds the points whose value is from edges[k] up to edges[k + 1], and the last bin those at
 * its upper edge too. */
typedef struct {
    int bins;
    const double *edges;    /* bins + 1, ascending */
    double *measures;       /* bins, each added to */
    double least, greatest; /* of all the values, in a bin or not */
} Histogram;

/* Shares out the measure of some cells by the values at their points. Fails like field_integrate.
 */
MUST_CHECK Status field_distribute(Context *context, const Field *field, const Model *model,
                                   const IndexList *cells, int component, Histogram *histogram);
