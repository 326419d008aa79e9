/* Carries a temperature field from instant to instant, for linear and nonlinear problems alike. */
#pragma once

#include "analysis/newton.h"
#include "analysis/watch.h"

typedef struct {
    double theta;
    SolverSettings solver; /* any text in it is borrowed */
    NewtonSettings newton;
    /* What is to come, for the choice of a solver. */
    int steady_states, steps, step_lengths;
    /* A step that does not converge is cut into `cut_parts`, up to `cut_levels` times over. */
    int cut_levels, cut_parts;
    double shortest_step;
} StepperSettings;

typedef struct Stepper Stepper;

MUST_CHECK Status stepper_create(Context *context, const Problem *problem,
                                 const StepperSettings *settings, Stepper **stepper);
void stepper_free(Stepper *stepper);
DEFINE_OWNED(Stepper, stepper_free)

/* Sets the state: from a nodal field, or to `value` if that is null. Constraints are not applied.
 */
MUST_CHECK Status stepper_start(Context *context, Stepper *stepper, double time, const Field *field,
                                double value);

/* Solves for the steady state at an instant. The state, if there is one, is the first guess. */
MUST_CHECK Status stepper_settle(Context *context, Stepper *stepper, double time);

/* Steps to a later instant. After a failure, the state is the last that was reached. */
MUST_CHECK Status stepper_advance(Context *context, Stepper *stepper, double time);

/* The last step solved, whose `end` is the state. */
const Step *stepper_step(const Stepper *stepper);
const NewtonHistory *stepper_history(const Stepper *stepper);

/* After the last step, gives the warnings that are still due. */
void stepper_conclude(Context *context, Stepper *stepper);

/* Of the temperatures that the transient has been through. */
Range stepper_range(const Stepper *stepper);

void stepper_describe_solver(const Stepper *stepper, char *text, size_t size);
