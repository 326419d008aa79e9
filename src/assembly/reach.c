#include "assembly/reach.h"

/* Of the load's peak. A solve is asked for no more than 1e-8. */
static const double NEGLIGIBLE = 1e-12;

/* Covers the rounding by which a kernel's points differ from these. */
static const double MARGIN = 1e-14;

struct Run {
    Box box;         /* of its integration points */
    double greatest; /* magnitude of the load there, at the last survey */
};

static bool is_moving(const Term *term)
{
    const Coefficient *density = &term->coefficient[COEF_DENSITY];
    return (term->kind == TERM_SOURCE || term->kind == TERM_FLUX) &&
           coefficient_depends_on(density, "INST") && coefficient_depends_on_space(density);
}

static Index run_count(const Share *share)
{
    return (share->count + ITEMS_PER_RUN - 1) / ITEMS_PER_RUN;
}

static Box box_of_run(const Numbering *numbering, const Patch *patch, const Share *share, Index run)
{
    const Element *element = patch->kind->family[FAMILY_RIGI];
    Box box = EMPTY_BOX;
    Index first = run * ITEMS_PER_RUN;
    for (Index item = first; item < first + LESSER(ITEMS_PER_RUN, share->count - first); item++)
        for (int q = 0; q < element->points; q++) {
            const Index *dofs = share->dofs + (Offset)item * patch->nodes;
            Vec3 point = {0};
            for (int i = 0; i < patch->nodes; i++)
                point = vec3_step(point, element->N[q][i], numbering->position[dofs[i]]);
            box = box_add_point(box, point);
        }
    return box_widen(box, MARGIN * (vec3_norm(box.low) + vec3_norm(box.high)));
}

static Status box_part(Context *context, void *data, int part)
{
    Domain *domain = data;
    for (Patch *patch = domain->patches; patch < domain->patches + domain->patch_count; patch++) {
        Share *share = &patch->part[part];
        RESIZE(context, share->runs, run_count(share));
        for (Index run = 0; run < run_count(share); run++)
            share->runs[run].box = box_of_run(domain->numbering, patch, share, run);
    }
    return STATUS_OK;
}

Status reach_prepare(Context *context, const Term *term, Domain *domain)
{
    return is_moving(term) ? each_part(context, domain->numbering, true, box_part, domain)
                           : STATUS_OK;
}

double reach_survey(const Request *request)
{
    const Domain *domain = request->domain;
    if (!is_moving(request->term))
        return -1;
    const Coefficient *density = &request->term->coefficient[COEF_DENSITY];
    double peak = 0; /* some point has at least this */
#pragma omp parallel for reduction(max : peak) if (domain->numbering->parts > 1)
    for (int part = 0; part < domain->numbering->parts; part++)
        for (int p = 0; p < domain->patch_count; p++) {
            const Share *share = &domain->patches[p].part[part];
            for (Index r = 0; share->runs && r < run_count(share); r++) {
                Interval bounds = coefficient_bounds(density, request->time, share->runs[r].box);
                share->runs[r].greatest = GREATER(bounds.high, -bounds.low);
                peak = GREATER(peak, GREATER(bounds.low, -bounds.high));
            }
        }
    return NEGLIGIBLE * peak;
}

bool is_out_of_reach(const Share *share, Index run, double threshold)
{
    return threshold >= 0 && share->runs && share->runs[run].greatest <= threshold;
}
