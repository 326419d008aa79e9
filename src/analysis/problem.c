#include "analysis/problem.h"

#include "assembly/reach.h"

static Status find_domain(Context *context, Problem *problem, const Term *term, Domain **domain)
{
    for (int d = 0; d < problem->domain_count; d++)
        if (domain_serves(problem->domains[d], term)) {
            *domain = problem->domains[d];
            return STATUS_OK;
        }
    TRY(domain_create(context, problem->numbering, term, domain));
    problem->domains[problem->domain_count++] = *domain;
    return STATUS_OK;
}

static Status list_loaded_skin(Context *context, const Model *model, const Term *term,
                               IndexList *cells)
{
    for (Index item = 0; term->walls && item < wall_item_count(term->walls); item++)
        TRY(list_extend(context, cells,
                        (Index[]){wall_cell(term->walls, item, 0), wall_cell(term->walls, item, 1)},
                        2));
    if (term->cells && model_kind(model, term->cells->items[0])->role == ROLE_SKIN)
        TRY(list_extend(context, cells, term->cells->items, term->cells->count));
    return STATUS_OK;
}

Status problem_create(Context *context, const Model *model, const Term *terms, int term_count,
                      const Constraint *constraints, int constraint_count, bool shared,
                      Problem **problem)
{
    TIMED(context, "numbering");
    OWNED(Problem) created = NULL;
    ALLOC(context, created, 1);
    *created = (Problem){.model = model,
                         .terms = terms,
                         .constraints = constraints,
                         .term_count = term_count,
                         .constraint_count = constraint_count};
    AUTO_LIST loaded = {0};
    for (int t = 0; t < term_count; t++)
        TRY(list_loaded_skin(context, model, &terms[t], &loaded));
    TRY(numbering_create(context, model, &loaded, constraints, constraint_count, shared,
                         &created->numbering));
    ALLOC(context, created->domains, term_count);
    ALLOC(context, created->domain_of_term, term_count);
    for (int t = 0; t < term_count; t++) {
        TRY(find_domain(context, created, &terms[t], &created->domain_of_term[t]));
        TRY(reach_prepare(context, &terms[t], created->domain_of_term[t]));
    }
    *problem = TAKE(created);
    return STATUS_OK;
}

void problem_free(Problem *problem)
{
    if (!problem)
        return;
    for (int d = 0; d < problem->domain_count; d++)
        domain_free(problem->domains[d]);
    free(problem->domains);
    free(problem->domain_of_term);
    numbering_free(problem->numbering);
    free(problem);
}

Request problem_request(const Problem *problem, int term, const char *option, double time)
{
    return (Request){
        .option = option_for(option, &problem->terms[term]),
        .term = &problem->terms[term],
        .domain = problem->domain_of_term[term],
        .weight = 1,
        .time = time,
    };
}

bool term_is_nonlinear(const Term *term)
{
    return term->kind == TERM_RADIATION || term_depends_on(term, "TEMP");
}

bool problem_is_nonlinear(const Problem *problem)
{
    for (int t = 0; t < problem->term_count; t++)
        if (term_is_nonlinear(&problem->terms[t]))
            return true;
    return false;
}
