/* Computes an option on the cells of a term, batch by batch, and hands the results to a sink. */
#pragma once

#include "assembly/domain.h"
#include "option/option.h"

/* One option of one term, with its weight in a sum. */
typedef struct {
    const Option *option;
    const Term *term;
    const Domain *domain;
    double weight, time;
    const double *temperature; /* by degree of freedom; null stands for 0 */
    double step, theta;        /* for CHAR_THER_EVOL */
    bool near_constraints;     /* only on the items that have an eliminated node */
} Request;

/* What a batch gave, before its weight. */
typedef struct {
    const Request *request;
    const Patch *patch;
    int part, count, size; /* size: numbers per item */
    Index items[LANES];
    const Index *dofs[LANES];
    const Lanes *local; /* [size] */
} Computed;

/* Parts call a sink at the same time. An option with two integrals reaches it once for each. */
typedef void Sink(void *data, const Computed *computed);

MUST_CHECK Status sweep(Context *context, const Request *request, Sink *sink, void *data);

/* Several parts may compute an item; this is true in just one of them, on one rank. */
static inline bool owns_item(const Computed *computed, int lane)
{
    return computed->request->domain->numbering->part[computed->dofs[lane][0]] == computed->part;
}
