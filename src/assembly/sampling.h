/* Fills a batch with the coefficients that an integral uses. */
#pragma once

#include "assembly/sweep.h"

typedef struct {
    const Request *request;
    const Integral *integral;
    unsigned varying; /* USES flags of those that differ from batch to batch */
    bool neutral;     /* one of them depends on NEUT1 */
} Sampling;

/* Fills the constants, once for all batches, and returns the NEED_ flags of the others. */
unsigned sampling_begin(Sampling *sampling, const Request *request, const Integral *integral,
                        Batch *batch);

/* Fills the others, for a batch of items that is mapped and interpolated. */
MUST_CHECK Status sampling_evaluate(Context *context, const Sampling *sampling, const Index *items,
                                    Batch *batch);
