/* A first guess from earlier solutions with the same matrix: of all their combinations, the one
 * nearest to the new solution in the energy norm (Fischer's projection). It contains every
 * polynomial extrapolation, and learns the slow modes of a transient. */
#pragma once

#include "solver/krylov.h"
#include "solver/vector.h"

enum { RECENT_SOLUTIONS = 6, CARRIED_SOLUTIONS = 4 };

/* Zeroed but for `rows`, it knows nothing. */
typedef struct {
    Index rows;
    int count;
    double *basis; /* [MAX_BASIS][rows]: X, with X' A X = I */
    /* The latest solutions in that basis, newest first. A full basis shrinks to their span. */
    double recent[RECENT_SOLUTIONS][MAX_BASIS];
} Guess;

void guess_clear(Guess *guess);

/* x = X X' b */
void guess_project(Guess *guess, const double *b, double *x);

/* Learns the correction d that the last projection needed, given A d. */
MUST_CHECK Status guess_learn(Context *context, Guess *guess, const double *d, const double *Ad);

/* Keeps the span of the last few solutions, made orthonormal for a new matrix. */
MUST_CHECK Status guess_change_matrix(Context *context, Guess *guess, const Krylov *krylov,
                                      double *work);
