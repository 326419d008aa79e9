/* The equations of one step: their residual and their tangent, on the unknowns.
 *
 * A linear term whose matrix never changes is frozen: it is assembled once, into the stiffness S or
 * the capacity M. The others are live, and their options are computed when they are needed; of
 * these, response.h keeps the autonomous ones, which do not depend on time.
 *
 *     R(T) = loads - S T- - (M / dt + theta S) (T - T-) + the live terms' parts */
#pragma once

#include "analysis/scheme.h"
#include "base/sparse.h"

typedef struct Equations Equations;

MUST_CHECK Status equations_create(Context *context, const Problem *problem, Equations **equations);
void equations_free(Equations *equations);
DEFINE_OWNED(Equations, equations_free)

/* Computes what does not depend on T+, and tells whether the tangent differs from the last one for
 * another reason than T+. The step is borrowed until the next. */
MUST_CHECK Status equations_begin(Context *context, Equations *equations, const Step *step,
                                  bool *tangent_changed);

/* R at the step's `end`, whole on every rank. It has room for every degree of freedom. */
MUST_CHECK Status equations_residual(Context *context, Equations *equations, double *R);

/* -dR/dT at the step's `end`, valid until the next call. Unless `exact`, it is symmetric. */
MUST_CHECK Status equations_tangent(Context *context, Equations *equations, bool exact,
                                    const Sparse **tangent);
