#include "analysis/loading.h"

#include "assembly/vector.h"
#include "solver/vector.h"

/* Terms that the scheme weighs alike, and their sum at the last instant asked for. */
typedef struct {
    const Function *multiplier;
    bool varies, at_end;
    IndexList terms;
    double *power; /* null until it is assembled */
    double time;
} Bundle;

struct Loading {
    const Problem *problem;
    int count;
    Bundle *bundles;
};

void loading_free(Loading *loading)
{
    if (!loading)
        return;
    for (int b = 0; b < loading->count; b++) {
        list_clear(&loading->bundles[b].terms);
        free(loading->bundles[b].power);
    }
    free(loading->bundles);
    free(loading);
}

static Bundle *bundle_for(Loading *loading, const Term *term)
{
    Bundle wanted = {.multiplier = term->multiplier, .varies = term_depends_on(term, "INST")};
    wanted.at_end = !wanted.varies || TERM_OPTIONS[term->kind].at_end;
    for (Bundle *bundle = loading->bundles; bundle < loading->bundles + loading->count; bundle++)
        if (bundle->multiplier == wanted.multiplier && bundle->varies == wanted.varies &&
            bundle->at_end == wanted.at_end)
            return bundle;
    loading->bundles[loading->count] = wanted;
    return &loading->bundles[loading->count++];
}

Status loading_create(Context *context, const Problem *problem, const bool *included,
                      Loading **loading)
{
    OWNED(Loading) created = NULL;
    ALLOC(context, created, 1);
    created->problem = problem;
    ALLOC(context, created->bundles, problem->term_count);
    for (int t = 0; t < problem->term_count; t++) {
        const Term *term = &problem->terms[t];
        if (included[t] && term->kind != TERM_SOLID && term->kind != TERM_WALL)
            TRY(list_append(context, &bundle_for(created, term)->terms, t));
    }
    *loading = TAKE(created);
    return STATUS_OK;
}

static Status assemble_bundle(Context *context, const Problem *problem, Bundle *bundle, double time)
{
    if (!bundle->power)
        ALLOC(context, bundle->power, problem->numbering->count);
    else if (bundle->time == time || (!bundle->varies && !isnan(bundle->time)))
        return STATUS_OK;
    else
        vector_clear(problem->numbering->count, bundle->power);
    bundle->time = NAN; /* until the sum is whole */
    for (Index i = 0; i < bundle->terms.count; i++) {
        int term = bundle->terms.items[i];
        Request request =
            problem_request(problem, term, TERM_OPTIONS[problem->terms[term].kind].vector, time);
        TRY(assemble_vector(context, &request, bundle->power));
    }
    bundle->time = time;
    return STATUS_OK;
}

static Status add_bundle(Context *context, const Problem *problem, Bundle *bundle, double time,
                         double weight, double *F)
{
    if (weight == 0)
        return STATUS_OK;
    TRY(assemble_bundle(context, problem, bundle, time));
    vector_combine(problem->numbering->count, weight, bundle->power, 1, F);
    return STATUS_OK;
}

Status loading_evaluate(Context *context, Loading *loading, const Step *step, double *F)
{
    const Problem *problem = loading->problem;
    vector_clear(problem->numbering->count, F);
    for (Bundle *bundle = loading->bundles; bundle < loading->bundles + loading->count; bundle++) {
        double factor, theta = bundle->at_end ? 1 : step->theta;
        TRY(fail_at(context, multiplier_at(context, bundle->multiplier, step->time, &factor), "%s",
                    problem->terms[bundle->terms.items[0]].label));
        TRY(add_bundle(context, problem, bundle, step->start_time, factor * (1 - theta), F));
        TRY(add_bundle(context, problem, bundle, step->time, factor * theta, F));
    }
    return STATUS_OK;
}
