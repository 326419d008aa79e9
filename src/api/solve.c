/* Steady and transient solves. */
#include "api/handles.h"

enum { HISTORY_BUDGET = 256 << 20 }; /* bytes of states, past which they go to a temporary file */

static Status check_materials(const LuasterProblem *problem)
{
    const Mesh *mesh = problem->mesh->core;
    AUTO bool *covered = NULL;
    ALLOC(problem->context, covered, mesh->cell_count);
    for (int p = 0; p < problem->part_count; p++) {
        const Part *part = problem->parts[p];
        for (Index i = 0; part_is_material(part) && i < part->members.count; i++) {
            Index cell = part->members.items[i];
            if (covered[cell])
                return BAD_INPUT(problem->context,
                                 "%s: cell %s has a material already; give each cell one",
                                 part->label, mesh_name(mesh, CELLS, cell).text);
            covered[cell] = true;
        }
    }
    for (Index i = 0; i < problem->body.count; i++)
        if (!covered[problem->body.items[i]])
            return BAD_INPUT(problem->context,
                             "cell %s has no material; cover the body with luaster_add_material",
                             mesh_name(mesh, CELLS, problem->body.items[i]).text);
    return STATUS_OK;
}

/* The core wants the materials first among the terms. */
static Status prepare(LuasterResult *result)
{
    const LuasterProblem *source = result->source;
    ALLOC(result->context, result->terms, source->part_count);
    ALLOC(result->context, result->constraints, source->part_count);
    ALLOC(result->context, result->parts, source->part_count);
    enum { MATERIAL, LOAD, IMPOSED };
    int terms = 0, constraints = 0;
    for (int turn = MATERIAL; turn <= IMPOSED; turn++) {
        for (int p = 0; p < source->part_count; p++) {
            const Part *part = source->parts[p];
            if (turn != (part->imposed ? IMPOSED : part_is_material(part) ? MATERIAL : LOAD))
                continue;
            result->parts[terms + constraints] = part;
            if (part->imposed)
                result->constraints[constraints++] =
                    (Constraint){.label = part->label,
                                 .nodes = &part->members,
                                 .value = part->term.coefficient[COEF_DENSITY]};
            else
                result->terms[terms++] = part->term;
        }
    }
    return problem_create(result->context, source->model, result->terms, terms, result->constraints,
                          constraints, false, &result->problem);
}

static Status check_times(Context *context, int count, const double *times)
{
    if (count < 1)
        return BAD_INPUT(context, "give at least one time");
    for (int i = 0; i < count; i++)
        if (!isfinite(times[i]) || (i > 0 && times[i] <= times[i - 1]))
            return BAD_INPUT(context, "time %d is %g; the times must be finite and increase", i,
                             times[i]);
    return STATUS_OK;
}

/* Each new length of step costs a matrix, which bears on the choice of a solver. */
static int count_step_lengths(int count, const double *times)
{
    int lengths = 0;
    double previous = 0;
    for (int i = 1; i < count; i++) {
        double length = times[i] - times[i - 1];
        lengths += fabs(length - previous) > 1e-9 * length;
        previous = length;
    }
    return lengths;
}

static Status start_from(LuasterResult *result, Stepper *stepper, double time, const double *values)
{
    const Model *model = result->source->model;
    OWNED(Field) field = NULL;
    TRY(field_create(result->context, model->mesh, model, AT_NODES, 1, &field));
    for (Index node = 0; node < model->mesh->node_count; node++)
        field->values[node] = isfinite(values[node]) ? values[node] : NAN;
    return stepper_start(result->context, stepper, time, field, 0);
}

static Status store(LuasterResult *result, const Step *step, bool given)
{
    Index size = result->problem->numbering->count;
    State *state = &result->states[result->state_count];
    OWNED(Record) start = NULL;
    if (result->state_count > 0 && step->start_time != state[-1].step.time)
        TRY(history_store(result->context, result->history, step->start, size, &start));
    TRY(history_store(result->context, result->history, step->end, size, &state->end));
    state->start = TAKE(start);
    state->given = given;
    state->step = *step;
    state->step.start = state->step.end = NULL;
    result->state_count++;
    return STATUS_OK;
}

static Status march(LuasterResult *result, int count, const double *times, const double *initial)
{
    Context *context = result->context;
    TRY(check_times(context, count, times));
    TRY(check_materials(result->source));
    TRY(prepare(result));
    TRY(history_create(context, HISTORY_BUDGET, &result->history));
    ALLOC(context, result->states, count);

    StepperSettings settings = result->source->settings;
    settings.steady_states = !initial;
    settings.steps = count - 1;
    settings.step_lengths = count_step_lengths(count, times);
    OWNED(Stepper) stepper = NULL;
    TRY(stepper_create(context, result->problem, &settings, &stepper));
    TRY(initial ? start_from(result, stepper, times[0], initial)
                : stepper_settle(context, stepper, times[0]));
    TRY(store(result, stepper_step(stepper), initial != NULL));
    for (int i = 1; i < count; i++) {
        TRY(check_interrupt(context));
        TRY(stepper_advance(context, stepper, times[i]));
        TRY(store(result, stepper_step(stepper), false));
    }
    stepper_conclude(context, stepper);
    return STATUS_OK;
}

LuasterStatus luaster_solve_transient(LuasterProblem *problem, int count, const double *times,
                                      const double *initial, LuasterResult **result)
{
    *result = NULL;
    OWNED(LuasterResult) made = memory_allocate(problem->context, 1, sizeof *made);
    if (!made)
        return LUASTER_FAILED;
    *made = (LuasterResult){.context = problem->context, .source = problem};
    Status status = march(made, count, times, initial);
    problem->context->interrupted = 0;
    if (made->state_count > 0)
        *result = TAKE(made);
    return PUBLISH(status);
}

LuasterStatus luaster_solve_steady(LuasterProblem *problem, double time, LuasterResult **result)
{
    return luaster_solve_transient(problem, 1, &time, NULL, result);
}
