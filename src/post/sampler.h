/* Reads a field of any location at the nodes or at the integration points of a cell. */
#pragma once

#include "model/field.h"

/* A value that is missing at one site of a cell makes NaN of all that depend on it. */
typedef struct Sampler {
    const Field *field;
    const Model *model;
    double (*fit)[MAX_CELL_NODES][MAX_POINTS]; /* by element kind, for a field AT_POINTS */
} Sampler;

/* The model gives the points of sample_at_points, and is otherwise optional. */
MUST_CHECK Status sampler_create(Context *context, const Field *field, const Model *model,
                                 Sampler **sampler);
void sampler_free(Sampler *sampler);
DEFINE_OWNED(Sampler, sampler_free)

/* Values at integration points reach the nodes through an unweighted least-squares fit of the
 * vertices' shape functions, or through their mean where the points are too few for that. */
void sample_at_nodes(const Sampler *sampler, Index cell, int component,
                     double values[MAX_CELL_NODES]);

/* At the points of FAMILY_ELGA, which the cell must have. */
void sample_at_points(const Sampler *sampler, Index cell, int component, double values[MAX_POINTS]);

/* At any point of the reference cell. */
double sample_at(const Sampler *sampler, Index cell, Vec3 xi, int component);

/* Null for a cell without an element. */
static inline const Element *element_for_fields(const Model *model, Index cell)
{
    return model_kind(model, cell)->family[FAMILY_ELGA];
}
