/* What a result tells of its states. */
#include "analysis/balance.h"
#include "api/handles.h"
#include "assembly/vector.h"
#include "post/convert.h"
#include "post/sampler.h"

void luaster_result_free(LuasterResult *result)
{
    if (!result)
        return;
    for (int i = 0; i < result->state_count; i++) {
        record_free(result->states[i].start);
        record_free(result->states[i].end);
    }
    free(result->states);
    history_free(result->history);
    locator_free(result->locator);
    problem_free(result->problem);
    free(result->parts);
    free(result->constraints);
    free(result->terms);
    free(result);
}

int luaster_result_state_count(const LuasterResult *result)
{
    return result->state_count;
}

static Status check_state(const LuasterResult *result, int state)
{
    if (state < 0 || state >= result->state_count)
        return BAD_INPUT(result->context, "there is no state %d; the states go from 0 to %d", state,
                         result->state_count - 1);
    return STATUS_OK;
}

LuasterStatus luaster_result_time(const LuasterResult *result, int state, double *time)
{
    Status status = check_state(result, state);
    if (status == STATUS_OK)
        *time = result->states[state].step.time;
    return PUBLISH(status);
}

static Status load_record(Context *context, const Record *record, double **vector)
{
    ALLOC(context, *vector, record_count(record));
    return record_read(context, record, 0, record_count(record), *vector);
}

static Status load_state(const LuasterResult *result, int state, double **vector)
{
    TRY(check_state(result, state));
    return load_record(result->context, result->states[state].end, vector);
}

Status result_field(const LuasterResult *result, int state, Field **field)
{
    AUTO double *T = NULL;
    TRY(load_state(result, state, &T));
    return numbering_scatter(result->context, result->problem->numbering, T, field);
}

LuasterStatus luaster_result_temperatures(const LuasterResult *result, int state, double *values)
{
    OWNED(Field) field = NULL;
    Status status = result_field(result, state, &field);
    if (status == STATUS_OK)
        memcpy(values, field->values, (size_t)field_size(field) * sizeof *values);
    return PUBLISH(status);
}

static Status nodal_fluxes(const LuasterResult *result, int state, double *values)
{
    Context *context = result->context;
    const Problem *problem = result->problem;
    const Model *model = problem->model;
    AUTO double *T = NULL;
    OWNED(Field) at_points = NULL;
    OWNED(Field) at_nodes = NULL;
    TRY(load_state(result, state, &T));
    TRY(field_create(context, model->mesh, model, AT_POINTS, model->dimension, &at_points));
    TRY(field_create(context, model->mesh, model, AT_NODES, model->dimension, &at_nodes));
    for (int t = 0; t < problem->term_count && problem->terms[t].kind == TERM_SOLID; t++) {
        Request request = problem_request(problem, t, "FLUX_ELGA", result->states[state].step.time);
        request.temperature = T;
        TRY(assemble_field(context, &request, at_points));
    }
    TRY(field_convert(context, at_points, &result->source->body, at_nodes));
    for (Index node = 0; node < model->mesh->node_count; node++)
        for (int axis = 0; axis < 3; axis++)
            *values++ = axis < model->dimension ? field_at(at_nodes, node, 0)[axis] : 0;
    return STATUS_OK;
}

LuasterStatus luaster_result_fluxes(const LuasterResult *result, int state, double *values)
{
    return PUBLISH(nodal_fluxes(result, state, values));
}

static Status probe(LuasterResult *result, int state, Vec3 point, double *temperature)
{
    Context *context = result->context;
    const Model *model = result->problem->model;
    OWNED(Field) field = NULL;
    OWNED(Sampler) sampler = NULL;
    TRY(result_field(result, state, &field));
    TRY(sampler_create(context, field, model, &sampler));
    if (!result->locator)
        TRY(locator_create(context, model->mesh, &result->source->body, &result->locator));
    Nearest nearest = {.cell = NO_INDEX};
    if (isfinite(point.x + point.y + point.z))
        nearest = locate(result->locator, point, INFINITY);
    if (nearest.cell == NO_INDEX || nearest.distance > 0)
        return BAD_INPUT(context, "the point (%g, %g, %g) is outside the body", point.x, point.y,
                         point.z);
    *temperature = sample_at(sampler, nearest.cell, nearest.xi, 0);
    return STATUS_OK;
}

LuasterStatus luaster_result_probe(LuasterResult *result, int state, const double point[3],
                                   double *temperature)
{
    return PUBLISH(probe(result, state, (Vec3){point[0], point[1], point[2]}, temperature));
}

static Status balance(const LuasterResult *result, int index, double *powers)
{
    AUTO double *end = NULL;
    AUTO double *start = NULL;
    TRY(load_state(result, index, &end));
    const State *state = &result->states[index];
    if (state->given)
        return BAD_INPUT(result->context,
                         "state 0 was given and not solved for, so it has no heat balance");
    if (index > 0)
        TRY(load_record(result->context, state->start ? state->start : state[-1].end, &start));
    Step step = state->step;
    step.start = start;
    step.end = end;
    return balance_powers(result->context, result->problem, &step, powers);
}

static bool names(const char *group, const char *given)
{
    return !group || (given && strcmp(group, given) == 0);
}

static Status group_power(const LuasterResult *result, int state, const char *group, double *power)
{
    int count = result->problem->term_count + result->problem->constraint_count;
    AUTO double *powers = NULL;
    ALLOC(result->context, powers, count);
    TRY(balance(result, state, powers));
    double sum = 0;
    bool found = !group;
    for (int i = 0; i < count; i++) {
        const Part *part = result->parts[i];
        if (part_is_material(part))
            continue;
        bool first = names(group, part->group[0]), second = names(group, part->group[1]);
        sum += (part->walls ? second - first : first) * powers[i]; /* a wall's goes from 1 to 2 */
        found = found || first || second;
    }
    if (!found)
        return BAD_INPUT(result->context, "no load was given to a group \"%s\"", group);
    *power = sum;
    return STATUS_OK;
}

LuasterStatus luaster_result_power(const LuasterResult *result, int state, const char *group,
                                   double *power)
{
    return PUBLISH(group_power(result, state, group, power));
}
