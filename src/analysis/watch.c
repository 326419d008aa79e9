#include "analysis/watch.h"

#include <stdio.h>

#include "solver/vector.h"

/* An effect smaller than this fraction of the range of temperatures is not worth a warning. */
static const double VISIBLE = 0.01;
static const double DAMPED = 0.98;
static const Range EMPTY = {INFINITY, -INFINITY};

/* The worst so far of one kind of fault. */
typedef struct {
    double size;
    bool told;
    char text[512];
} Finding;

struct Watch {
    const Problem *problem;
    bool started, data_vary;
    Finding ringing, escape;
    Range seen, allowed;
    Box box;            /* of the mesh, if a flux or a source varies in space */
    float *last_change; /* [count] */
    uint8_t *reversals; /* [count]: how many changes in a row have undone the one before */
};

VECTORISED static void widen(Range *range, const double *values, Index count)
{
    double low = range->low, high = range->high;
#pragma omp parallel for simd reduction(min                                   \
                                        : low) reduction(max                  \
                                                         : high) if (parallel \
                                                                     : count > WORTH_THREADS)
    for (Index i = 0; i < count; i++) {
        low = LESSER(low, values[i]);
        high = GREATER(high, values[i]);
    }
    *range = (Range){low, high};
}

/* By the maximum principle, only what heats can lift the upper bound, and only what cools can lower
 * the other. A load of unknown sign does both. */
static void allow_for(Range *allowed, double sign)
{
    if (!(sign <= 0))
        allowed->high = INFINITY;
    if (!(sign >= 0))
        allowed->low = -INFINITY;
}

static void allow_power(Watch *watch, const Term *term, double time)
{
    const Coefficient *density = &term->coefficient[COEF_DENSITY], *h = &term->coefficient[COEF_H];
    bool known = h->value >= 0 && !density->field && !term->coefficient[COEF_VECTOR_X].given &&
                 !term->coefficient[COEF_VECTOR_Y].given && !term->coefficient[COEF_VECTOR_Z].given;
    Context own = {0};
    double factor = 1, value = density->value;
    Interval power = {value, value};
    if (coefficient_depends_on_space(density)) {
        power = coefficient_bounds(density, time, watch->box);
    } else if (density->function) {
        known &= coefficient_evaluate(&own, density, &(Samples){.count = 1, .time = time},
                                      &value) == STATUS_OK;
        power = (Interval){value, value};
    }
    known &= multiplier_at(&own, term->multiplier, time, &factor) == STATUS_OK;
    allow_for(&watch->allowed, known ? factor * power.low : NAN);
    allow_for(&watch->allowed, factor * power.high);
}

/* A relation keeps the bounds if it only says that one temperature is a mean of others. */
static bool only_ties(const Constraint *constraint)
{
    bool ties = !constraint->value.function && constraint->value.value == 0;
    for (Index row = 0; ties && row < constraint->relations->rows; row++)
        ties = relation_gain(constraint->relations, row) == 0;
    return ties;
}

Status watch_create(Context *context, const Problem *problem, Watch **watch)
{
    OWNED(Watch) created = NULL;
    ALLOC(context, created, 1);
    *created = (Watch){.problem = problem, .seen = EMPTY, .allowed = EMPTY};
    bool needs_box = false;
    for (const Term *term = problem->terms; term < problem->terms + problem->term_count; term++) {
        created->data_vary |= term->multiplier || term_depends_on(term, "INST");
        needs_box |= coefficient_depends_on_space(&term->coefficient[COEF_DENSITY]);
    }
    if (needs_box)
        created->box =
            box_of_points(problem->model->mesh->position, problem->model->mesh->node_count);
    for (int c = 0; c < problem->constraint_count; c++) {
        const Constraint *constraint = &problem->constraints[c];
        created->data_vary |=
            constraint->multiplier || coefficient_depends_on(&constraint->value, "INST");
        if (constraint->relations && !only_ties(constraint))
            allow_for(&created->allowed, NAN);
    }
    *watch = TAKE(created);
    return STATUS_OK;
}

void watch_free(Watch *watch)
{
    if (!watch)
        return;
    free(watch->last_change);
    free(watch->reversals);
    free(watch);
}

Range watch_range(const Watch *watch)
{
    return watch->seen;
}

/* The outside temperatures of a term, sampled at the vertices of its cells. */
static void allow_outside(Watch *watch, const Term *term, double time)
{
    const Coefficient *outside = &term->coefficient[COEF_TEMP_EXT];
    const Mesh *mesh = watch->problem->model->mesh;
    bool uniform = !outside->function || (function_arity(outside->function) == 1 &&
                                          coefficient_depends_on(outside, "INST"));
    Context own = {0};
    for (Index i = 0; i < (uniform ? 1 : term->cells->count); i++) {
        double values[MAX_FACE_NODES];
        Index cell = term->cells->items[i], count = mesh_cell_shape(mesh, cell)->vertices;
        if (coefficient_at_points(&own, outside, time, mesh->position, mesh_cell_nodes(mesh, cell),
                                  count, values) != STATUS_OK) {
            /* It need only have values at the integration points. */
            allow_for(&watch->allowed, NAN);
            return;
        }
        widen(&watch->allowed, values, count);
    }
}

static void allow_data(Watch *watch, const double *T, double time, bool first)
{
    const Problem *problem = watch->problem;
    const Numbering *numbering = problem->numbering;
    if (first)
        widen(&watch->allowed, T, numbering->count);
    widen(&watch->allowed, T + numbering->unknowns, numbering->elimination->imposed_count);
    for (const Term *term = problem->terms; term < problem->terms + problem->term_count; term++) {
        allow_power(watch, term, time);
        const Coefficient *outside = &term->coefficient[COEF_TEMP_EXT];
        bool bounded = watch->allowed.low > -INFINITY || watch->allowed.high < INFINITY;
        if (bounded && outside->given && (first || coefficient_depends_on(outside, "INST")))
            allow_outside(watch, term, time);
    }
}

static Name node_name(const Watch *watch, Index dof)
{
    return mesh_name(watch->problem->model->mesh, NODES, watch->problem->numbering->node[dof]);
}

/* Data that vary can make the temperature swing too, but not at every step and ever less. */
static void look_for_ringing(Watch *watch, const Step *step, double visible)
{
    Index count = watch->problem->numbering->unknowns, worst = 0;
    int needed = watch->data_vary ? 3 : 2;
    double swing = 0, damping = watch->data_vary ? DAMPED : INFINITY;
#pragma omp parallel for reduction(max : swing) if (count > WORTH_THREADS)
    for (Index dof = 0; dof < count; dof++) {
        double change = step->end[dof] - step->start[dof], last = watch->last_change[dof];
        bool reversed =
            fabs(change) > visible && change * last < 0 && fabs(change) < damping * fabs(last);
        watch->last_change[dof] = (float)change;
        watch->reversals[dof] = reversed ? watch->reversals[dof] + 1 : 0;
        if (watch->reversals[dof] >= needed)
            swing = fmax(swing, fabs(change));
    }
    if (swing <= watch->ringing.size)
        return;
    while (watch->reversals[worst] < needed || fabs(step->end[worst] - step->start[worst]) < swing)
        worst++;
    watch->ringing.size = swing;
    snprintf(watch->ringing.text, sizeof watch->ringing.text,
             "the temperature oscillates from step to step (by %.3g at node %s, instant %g), "
             "because steps of %g are too long for theta = %g; use PARM_THETA = 1 or shorter steps",
             swing, node_name(watch, worst).text, step->time, step->length, step->theta);
}

static bool is_lumped(const Model *model)
{
    for (int k = 0; k < MAX_ELEMENT_KINDS; k++)
        if (model->kinds[k].role == ROLE_BODY && !model->kinds[k].lumped)
            return false;
    return true;
}

static void look_for_escape(Watch *watch, const Step *step, Range now, double visible)
{
    double below = watch->allowed.low - now.low, above = now.high - watch->allowed.high;
    if (fmax(below, above) <= fmax(visible, watch->escape.size))
        return;
    watch->escape.size = fmax(below, above);
    double reached = below > above ? now.low : now.high;
    Index dof = 0;
    while (step->end[dof] != reached)
        dof++;
    snprintf(
        watch->escape.text, sizeof watch->escape.text,
        "node %s reaches %.6g at instant %g, though the initial state and the loads allow nothing "
        "%s %.6g: the mesh cannot follow this thermal shock; use %s%s",
        node_name(watch, dof).text, reached, step->time, below > above ? "below" : "above",
        below > above ? watch->allowed.low : watch->allowed.high,
        is_lumped(watch->problem->model) ? "finer and less distorted cells at the skin"
                                         : "a _DIAG modelling or a finer mesh at the skin",
        step->theta < 1 ? ", or PARM_THETA = 1 if the steps are long" : "");
}

static void tell(Context *context, Finding *finding, Range range)
{
    if (finding->told || finding->size <= VISIBLE * fmax(range.high - range.low, 0))
        return;
    finding->told = true;
    note(context, NOTE_WARNING, "%s", finding->text);
}

/* Ringing overshoots too, and one warning is enough. */
static void tell_findings(Context *context, Watch *watch, Range range)
{
    tell(context, &watch->ringing, range);
    if (!watch->ringing.told)
        tell(context, &watch->escape, range);
}

Status watch_step(Context *context, Watch *watch, const Step *step)
{
    Index count = watch->problem->numbering->count;
    if (!watch->started) {
        ALLOC(context, watch->last_change, count);
        ALLOC(context, watch->reversals, count);
        widen(&watch->seen, step->start, count);
        allow_data(watch, step->start, step->start_time, true);
        watch->started = true;
    }
    Range now = EMPTY;
    widen(&now, step->end, count);
    if (fmax(-now.low, now.high) > 1e100)
        return FAILED(context,
                      "the temperature grows without bound by instant %g; below theta = 0.5 the "
                      "scheme is stable only for very short steps, so raise PARM_THETA",
                      step->time);
    watch->seen = (Range){fmin(watch->seen.low, now.low), fmax(watch->seen.high, now.high)};
    double visible =
        VISIBLE * (watch->seen.high - watch->seen.low) + 1e-6 * fmax(-now.low, now.high);
    if (!watch->ringing.told && step->theta < 1)
        look_for_ringing(watch, step, visible);
    if (!watch->escape.told && !watch->ringing.told) {
        allow_data(watch, step->end, step->time, false);
        look_for_escape(watch, step, now, visible);
    }
    /* What is large beside the first steps may be small beside all that the data have in store. */
    tell_findings(context, watch,
                  (Range){fmin(watch->seen.low, watch->allowed.low),
                          fmax(watch->seen.high, watch->allowed.high)});
    return STATUS_OK;
}

void watch_conclude(Context *context, Watch *watch)
{
    tell_findings(context, watch, watch->seen);
}
