#include "analysis/balance.h"

#include "assembly/vector.h"

/* Adds to a term's total, and to the rows of the eliminated nodes in F. */
static Status add_requests(Context *context, Requests requests, double factor, double *total,
                           double *F)
{
    for (Request *request = requests.at; request < requests.at + requests.count; request++) {
        const Numbering *numbering = request->domain->numbering;
        request->weight *= factor;
        /* What only gradients test sums to zero over the nodes. */
        if (!(request->option->integrals[0].needs & NEED_DUAL))
            TRY(assemble_total(context, request, total));
        request->near_constraints = true;
        if (numbering->count > numbering->unknowns)
            TRY(assemble_vector(context, request, F));
    }
    return STATUS_OK;
}

Status balance_powers(Context *context, const Problem *problem, const Step *step, double *powers)
{
    TIMED(context, "heat balance");
    const Numbering *numbering = problem->numbering;
    double turn = problem->model->axisymmetric ? 2 * M_PI : 1;
    AUTO double *F = NULL;
    ALLOC(context, F, numbering->count);
    for (int t = 0; t < problem->term_count; t++) {
        double factor, total = 0;
        TRY(multiplier_at(context, problem->terms[t].multiplier, step->time, &factor));
        TRY(add_requests(context, explicit_part(problem, t, step), turn * factor, &total, F));
        TRY(add_requests(context, implicit_part(problem, t, step), turn * factor, &total, F));
        powers[t] = problem->terms[t].kind == TERM_SOLID ? 0 - total : total;
    }
    share_vector(context, numbering, F);
    double *reactions = F + numbering->unknowns;
    for (Index i = 0; i < numbering->count - numbering->unknowns; i++)
        reactions[i] = -reactions[i];
    return elimination_powers(context, numbering->elimination, reactions,
                              powers + problem->term_count);
}
