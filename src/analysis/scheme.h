/* The theta scheme, as the options that each term contributes to a step. With P the power of a term
 * and E the heat that a solid holds, a step solves
 *
 *     sum of [theta P(t+, T+) + (1 - theta) P(t-, T-)] - [E(T+) - E(T-)] / dt = 0.
 *
 * A steady state is the step with theta = 1 and no E. */
#pragma once

#include "analysis/problem.h"

typedef struct {
    double start_time, time; /* t- and t+ */
    double length;           /* dt; 0 for a steady state */
    double theta;
    const double *start, *end; /* T- and T+, by degree of freedom */
} Step;

typedef struct {
    const char *vector;  /* its power */
    const char *matrix;  /* minus the derivative of that, but for what is not symmetric; or null */
    const char *tangent; /* all of that derivative, when a coefficient depends on the temperature */
    bool at_end;         /* acts at t+ with weight 1 */
} TermOptions;

extern const TermOptions TERM_OPTIONS[TERM_KIND_COUNT];

typedef struct {
    int count;
    Request at[2];
} Requests;

/* The part of a term's sum that is known at the step's start, and the part that depends on T+.
 * Neither includes FONC_MULT. */
Requests explicit_part(const Problem *problem, int term, const Step *step);
Requests implicit_part(const Problem *problem, int term, const Step *step);

/* Minus the derivative of the implicit part. Unless `exact`, it leaves out dlambda/dT. */
Requests tangent_part(const Problem *problem, int term, const Step *step, bool exact);
