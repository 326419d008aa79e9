#include "analysis/stepper.h"

#include <float.h>

#include "analysis/solving.h"
#include "solver/vector.h"

enum { ITERATIONS_EXPECTED = 3 };

struct Stepper {
    const Problem *problem;
    StepperSettings settings;
    Newton *newton;
    Watch *watch;
    ProblemSolver solver;
    bool started, transient; /* there is a state; the solver is the transient's */
    Step step;
    double *start, *end;
};

Status stepper_create(Context *context, const Problem *problem, const StepperSettings *settings,
                      Stepper **stepper)
{
    OWNED(Stepper) created = NULL;
    ALLOC(context, created, 1);
    created->problem = problem;
    created->settings = *settings;
    TRY(newton_create(context, problem, &settings->newton, &created->newton));
    TRY(watch_create(context, problem, &created->watch));
    ALLOC(context, created->start, problem->numbering->count);
    ALLOC(context, created->end, problem->numbering->count);
    created->step = (Step){.theta = 1, .start = created->start, .end = created->end};
    *stepper = TAKE(created);
    return STATUS_OK;
}

void stepper_free(Stepper *stepper)
{
    if (!stepper)
        return;
    problem_solver_close(&stepper->solver);
    newton_free(stepper->newton);
    watch_free(stepper->watch);
    free(stepper->start);
    free(stepper->end);
    free(stepper);
}

Status stepper_start(Context *context, Stepper *stepper, double time, const Field *field,
                     double value)
{
    const Numbering *numbering = stepper->problem->numbering;
    for (Index dof = 0; dof < numbering->count; dof++)
        stepper->end[dof] = value;
    if (field)
        TRY(numbering_gather(context, numbering, field, stepper->end));
    stepper->step.time = time;
    stepper->started = true;
    return STATUS_OK;
}

static bool matrices_vary(const Problem *problem)
{
    for (const Term *term = problem->terms; term < problem->terms + problem->term_count; term++)
        if ((term->kind == TERM_SOLID && term_depends_on(term, "INST")) ||
            coefficient_depends_on(&term->coefficient[COEF_H], "INST"))
            return true;
    return false;
}

static Status open_solver(Context *context, Stepper *stepper, bool transient)
{
    if (stepper->solver.solver && stepper->transient == transient)
        return STATUS_OK;
    const StepperSettings *settings = &stepper->settings;
    int solves = GREATER(1, transient ? settings->steps : settings->steady_states);
    int matrices = transient ? GREATER(1, settings->step_lengths) : 1;
    if (matrices_vary(stepper->problem))
        matrices = solves;
    if (problem_is_nonlinear(stepper->problem)) {
        matrices = solves + ITERATIONS_EXPECTED;
        solves *= ITERATIONS_EXPECTED;
    }
    stepper->transient = transient;
    return problem_solver_open(context, stepper->problem, &settings->solver, transient, solves,
                               matrices, &stepper->solver);
}

/* Solves from the state to a new instant; a failure puts the state back. */
static Status solve(Context *context, Stepper *stepper, double time, double length)
{
    Index count = stepper->problem->numbering->count;
    Step *step = &stepper->step;
    TRY(open_solver(context, stepper, length > 0));
    vector_copy(count, stepper->end, stepper->start);
    step->start_time = step->time;
    step->time = time;
    step->length = length;
    step->theta = length > 0 ? stepper->settings.theta : 1;
    Status status =
        newton_solve(context, stepper->newton, stepper->solver.solver, step, stepper->end);
    if (status != STATUS_OK) {
        vector_copy(count, stepper->start, stepper->end);
        step->time = step->start_time;
    }
    return status;
}

/* The mean of the temperatures that the loads name is likelier than 0 to lie within the material's
 * tables. Radiation to empty space counts as 0 degrees, where it still has a slope. */
static Status guess_temperature(Context *context, const Problem *problem, double time,
                                double *guess)
{
    const Elimination *elimination = problem->numbering->elimination;
    AUTO double *offsets = NULL;
    ALLOC(context, offsets, elimination->nodes.count);
    TRY(elimination_offsets(context, elimination, time, offsets));
    double sum = 0;
    Index count = elimination->imposed_count;
    for (Index i = 0; i < count; i++)
        sum += offsets[i];
    for (int t = 0; elimination->imposed_count == 0 && t < problem->term_count; t++) {
        const Term *term = &problem->terms[t];
        double outside;
        Context own = {0};
        if (!term->coefficient[COEF_TEMP_EXT].given ||
            coefficient_at_points(&own, &term->coefficient[COEF_TEMP_EXT], time,
                                  problem->model->mesh->position,
                                  mesh_cell_nodes(problem->model->mesh, term->cells->items[0]), 1,
                                  &outside) != STATUS_OK)
            continue;
        sum += term->kind == TERM_RADIATION ? fmax(outside, 0) : outside;
        count++;
    }
    *guess = count ? sum / count : 0;
    return STATUS_OK;
}

Status stepper_settle(Context *context, Stepper *stepper, double time)
{
    if (!stepper->started && problem_is_nonlinear(stepper->problem)) {
        double guess;
        TRY(guess_temperature(context, stepper->problem, time, &guess));
        TRY(stepper_start(context, stepper, time, NULL, guess));
    }
    stepper->started = true;
    return solve(context, stepper, time, 0);
}

static Status advance(Context *context, Stepper *stepper, double time, int level)
{
    const StepperSettings *settings = &stepper->settings;
    double from = stepper->step.time, length = time - from;
    /* Equal steps that differ by the rounding of their instants share their matrices. */
    if (stepper->step.length > 0 &&
        fabs(length - stepper->step.length) <= 8 * DBL_EPSILON * fmax(fabs(from), fabs(time)))
        length = stepper->step.length;
    Status status = solve(context, stepper, time, length);
    if (status == STATUS_OK)
        return watch_step(context, stepper->watch, &stepper->step);
    double part = (time - from) / settings->cut_parts;
    if (!newton_history(stepper->newton)->diverged || level >= settings->cut_levels ||
        part < settings->shortest_step)
        return status;
    note(context, NOTE_NOTICE, "the step from %g to %g did not converge; cutting it into %d", from,
         time, settings->cut_parts);
    for (int k = settings->cut_parts - 1; k >= 0; k--)
        TRY(advance(context, stepper, time - k * part, level + 1));
    return STATUS_OK;
}

Status stepper_advance(Context *context, Stepper *stepper, double time)
{
    if (!(time > stepper->step.time))
        return BAD_INPUT(context, "instant %g does not come after instant %g", time,
                         stepper->step.time);
    return advance(context, stepper, time, 0);
}

const Step *stepper_step(const Stepper *stepper)
{
    return &stepper->step;
}

const NewtonHistory *stepper_history(const Stepper *stepper)
{
    return newton_history(stepper->newton);
}

void stepper_conclude(Context *context, Stepper *stepper)
{
    watch_conclude(context, stepper->watch);
}

Range stepper_range(const Stepper *stepper)
{
    return watch_range(stepper->watch);
}

void stepper_describe_solver(const Stepper *stepper, char *text, size_t size)
{
    text[0] = '\0';
    if (stepper->solver.solver)
        solver_describe(stepper->solver.solver, text, size);
}
