/* A heat problem made ready for assembly: its terms, its constraints and its numbering. */
#pragma once

#include "assembly/sweep.h"

/* It borrows its model, terms and constraints. */
typedef struct Problem {
    const Model *model;
    const Term *terms;
    const Constraint *constraints;
    int term_count, constraint_count;
    Numbering *numbering;
    int domain_count;
    Domain **domains;        /* [domain_count]: terms on the same cells share one */
    Domain **domain_of_term; /* [term_count] */
} Problem;

/* A `shared` problem is divided among the ranks of an MPI run. */
MUST_CHECK Status problem_create(Context *context, const Model *model, const Term *terms,
                                 int term_count, const Constraint *constraints,
                                 int constraint_count, bool shared, Problem **problem);
void problem_free(Problem *problem);
DEFINE_OWNED(Problem, problem_free)

/* An option of one term at an instant, with weight 1. The option is named as option_for names it.
 */
Request problem_request(const Problem *problem, int term, const char *option, double time);

/* Whether a term's power is other than affine in the temperature. */
bool term_is_nonlinear(const Term *term);
bool problem_is_nonlinear(const Problem *problem);
