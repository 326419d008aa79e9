/* Guesses a step's change of temperature from those before it.
 *
 * The last change is fitted by least squares as a combination of the earlier ones, and the same
 * weights, one step on, give the next. This is exact for a few modes that each decay or ring at
 * their own rate, where a polynomial would amplify the ringing. */
#pragma once

#include "base/memory.h"

typedef struct Predictor Predictor;

MUST_CHECK Status predictor_create(Context *context, Index size, Predictor **predictor);
void predictor_free(Predictor *predictor);

/* Learns that a step of some length led from `start` to `end`. */
MUST_CHECK Status predictor_learn(Context *context, Predictor *predictor, double length,
                                  const double *start, const double *end);

/* False if nothing is known yet. */
bool predictor_guess(const Predictor *predictor, double length, double *change);
