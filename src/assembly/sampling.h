/* The coefficients that an integral uses, at the points of several batches at once: a function
 * costs far less per point when it is given many. */
#pragma once

#include "assembly/sweep.h"

enum { MAX_BATCHES = 8, MAX_SAMPLES = 64 /* in Lanes */ };

typedef struct {
    const Request *request;
    const Integral *integral;
    unsigned varying; /* USES flags of those that differ from batch to batch */
    bool has_neutral; /* one of them depends on NEUT1 */

    /* The points of one batch after those of the other. Batches share a constant's. */
    Lanes position[3][MAX_SAMPLES], temperature[MAX_SAMPLES], neutral[MAX_SAMPLES];
    Lanes coefficient[COEF_COUNT][MAX_SAMPLES], slope[COEF_COUNT][MAX_SAMPLES];
} Sampling;

/* Fills the constants, once for all batches, and returns the NEED_ flags of the others. */
unsigned sampling_begin(Sampling *sampling, const Request *request, const Integral *integral);

/* Gives a batch its arrays, from the sample `first` on. */
void sampling_lend(Sampling *sampling, int first, Batch *batch);

/* Fills the other coefficients, for batches of items that are mapped and interpolated. */
MUST_CHECK Status sampling_evaluate(Context *context, Sampling *sampling, const Element *shape,
                                    int batch_count, const Computed *batches);
