#include "analysis/equations.h"

#include "analysis/loading.h"
#include "analysis/response.h"
#include "assembly/matrix.h"
#include "assembly/vector.h"

struct Equations {
    const Problem *problem;
    const Step *step;
    bool *frozen, *autonomous; /* [term_count] */
    bool any_live;
    Response *response; /* of the autonomous terms, if there are any */
    Pattern *pattern;
    Loading *loading;
    /* Each is null until it is needed, and for as long as it would be zero. */
    Matrix *stiffness, *capacity, *stepping, *tangent;
    Step last;      /* the instants of the previous step; a negative length before the first */
    double *known;  /* this rank's rows of the terms that do not depend on T+ */
    double *change; /* T+ - T- */
};

static const CoefficientName MATRIX_COEFFICIENTS[] = {COEF_LAMBDA_L, COEF_LAMBDA_T, COEF_LAMBDA_N,
                                                      COEF_RHO_CP, COEF_H};

void equations_free(Equations *equations)
{
    if (!equations)
        return;
    free(equations->frozen);
    free(equations->autonomous);
    response_free(equations->response);
    pattern_free(equations->pattern);
    loading_free(equations->loading);
    matrix_free(equations->stiffness);
    matrix_free(equations->capacity);
    matrix_free(equations->stepping);
    matrix_free(equations->tangent);
    free(equations->known);
    free(equations->change);
    free(equations);
}

/* A product with S, or RAPH_THER, stands for CHAR_THER_EVOL only where both have the same points.
 */
static bool rules_agree(const Domain *domain)
{
    for (int p = 0; p < domain->patch_count; p++) {
        Element *const *family = domain->patches[p].kind->family;
        if (family[FAMILY_EVOL]->points != family[FAMILY_RIGI]->points)
            return false;
    }
    return true;
}

static bool can_freeze(const Problem *problem, int t)
{
    const Term *term = &problem->terms[t];
    if (term_is_nonlinear(term))
        return false;
    if (!TERM_OPTIONS[term->kind].matrix)
        return true;
    for (int i = 0; i < COUNT_OF(MATRIX_COEFFICIENTS); i++)
        if (coefficient_depends_on(&term->coefficient[MATRIX_COEFFICIENTS[i]], "INST"))
            return false;
    return term->kind != TERM_SOLID || rules_agree(problem->domain_of_term[t]);
}

static bool is_autonomous(const Problem *problem, int t)
{
    const Term *term = &problem->terms[t];
    return term_is_nonlinear(term) && !term_depends_on(term, "INST") && !term->multiplier &&
           !TERM_OPTIONS[term->kind].at_end &&
           (term->kind != TERM_SOLID || rules_agree(problem->domain_of_term[t]));
}

Status equations_create(Context *context, const Problem *problem, Equations **equations)
{
    OWNED(Equations) created = NULL;
    ALLOC(context, created, 1);
    created->problem = problem;
    created->last.length = -1;
    ALLOC(context, created->frozen, problem->term_count);
    ALLOC(context, created->autonomous, problem->term_count);
    for (int t = 0; t < problem->term_count; t++) {
        created->frozen[t] = can_freeze(problem, t);
        created->any_live |= !created->frozen[t];
        created->autonomous[t] = is_autonomous(problem, t);
        if (created->autonomous[t] && !created->response)
            TRY(response_create(context, problem, created->autonomous, &created->response));
    }
    TRY(pattern_create(context, problem->numbering, problem->domains, problem->domain_count,
                       &created->pattern));
    TRY(loading_create(context, problem, created->frozen, &created->loading));
    ALLOC(context, created->known, problem->numbering->count);
    ALLOC(context, created->change, problem->numbering->count);
    *equations = TAKE(created);
    return STATUS_OK;
}

/* Sums the frozen terms' matrices, or their capacities. */
static Status assemble_frozen(Context *context, const Equations *equations, bool capacity,
                              Matrix **sum)
{
    const Problem *problem = equations->problem;
    OWNED(Matrix) matrix = NULL;
    for (int t = 0; t < problem->term_count; t++) {
        TermKind kind = problem->terms[t].kind;
        const char *option = !capacity            ? TERM_OPTIONS[kind].matrix
                             : kind == TERM_SOLID ? "MASS_THER"
                                                  : NULL;
        if (!equations->frozen[t] || !option)
            continue;
        if (!matrix)
            TRY(matrix_create(context, equations->pattern, &matrix));
        Request request = problem_request(problem, t, option, equations->step->time);
        TRY(assemble_matrix(context, &request, matrix));
    }
    *sum = TAKE(matrix);
    return STATUS_OK;
}

static Status update_frozen(Context *context, Equations *equations)
{
    const Step *step = equations->step;
    if (!equations->stiffness)
        TRY(assemble_frozen(context, equations, false, &equations->stiffness));
    if (step->length == 0 || !equations->stiffness)
        return STATUS_OK;
    if (!equations->capacity)
        TRY(assemble_frozen(context, equations, true, &equations->capacity));
    if (!equations->stepping)
        TRY(matrix_create(context, equations->pattern, &equations->stepping));
    matrix_combine(1 / step->length, equations->capacity, step->theta, equations->stiffness,
                   equations->stepping);
    return STATUS_OK;
}

/* M / dt + theta S */
static Matrix *frozen_tangent(const Equations *equations)
{
    return equations->step->length == 0 ? equations->stiffness : equations->stepping;
}

/* A function of time alone is compared at the two instants; any other is taken to have changed. */
static Status matrix_changed(Context *context, const Term *term, double before, double now,
                             bool *changed)
{
    for (int i = 0; i < COUNT_OF(MATRIX_COEFFICIENTS) && !*changed; i++) {
        const Coefficient *coefficient = &term->coefficient[MATRIX_COEFFICIENTS[i]];
        if (!coefficient_depends_on(coefficient, "INST"))
            continue;
        double values[2] = {0, 1};
        if (function_arity(coefficient->function) == 1)
            TRY(function_evaluate(context, coefficient->function, 2,
                                  &(Argument){(double[]){before, now}, false}, values));
        *changed = values[0] != values[1];
    }
    return STATUS_OK;
}

static Status add_vectors(Context *context, const Step *step, Requests requests, double *F)
{
    for (Request *request = requests.at; request < requests.at + requests.count; request++) {
        double factor;
        TRY(multiplier_at(context, request->term->multiplier, step->time, &factor));
        request->weight *= factor;
        TRY(assemble_vector(context, request, F));
    }
    return STATUS_OK;
}

Status equations_begin(Context *context, Equations *equations, const Step *step,
                       bool *tangent_changed)
{
    TIMED(context, "assembly");
    const Problem *problem = equations->problem;
    equations->step = step;
    *tangent_changed =
        step->length != equations->last.length || step->theta != equations->last.theta;
    if (*tangent_changed)
        TRY(update_frozen(context, equations));
    TRY(loading_evaluate(context, equations->loading, step, equations->known));
    if (equations->stiffness)
        TRY(matrix_apply(context, equations->stiffness, -1, step->start, equations->known));
    if (equations->response && step->length > 0)
        TRY(response_add(context, equations->response, step, step->start, 1 - step->theta,
                         1 / step->length, equations->known));
    for (int t = 0; t < problem->term_count; t++) {
        if (equations->frozen[t] || equations->autonomous[t])
            continue;
        const Term *term = &problem->terms[t];
        TRY(add_vectors(context, step, explicit_part(problem, t, step), equations->known));
        TRY(fail_at(
            context,
            matrix_changed(context, term, equations->last.time, step->time, tangent_changed), "%s",
            term->label));
    }
    equations->last = *step;
    return STATUS_OK;
}

Status equations_residual(Context *context, Equations *equations, double *R)
{
    TIMED(context, "assembly");
    const Problem *problem = equations->problem;
    const Numbering *numbering = problem->numbering;
    const Step *step = equations->step;
#pragma omp parallel for simd if (parallel : numbering->parts > 1)
    for (Index dof = 0; dof < numbering->count; dof++) {
        R[dof] = equations->known[dof];
        equations->change[dof] = step->end[dof] - step->start[dof];
    }
    if (frozen_tangent(equations))
        TRY(matrix_apply(context, frozen_tangent(equations), -1, equations->change, R));
    if (equations->response)
        TRY(response_add(context, equations->response, step, step->end, step->theta,
                         step->length > 0 ? -1 / step->length : 0, R));
    for (int t = 0; t < problem->term_count; t++)
        if (!equations->frozen[t] && !equations->autonomous[t])
            TRY(add_vectors(context, step, implicit_part(problem, t, step), R));
    share_vector(context, numbering, R);
    numbering_condense(numbering, R);
    return STATUS_OK;
}

Status equations_tangent(Context *context, Equations *equations, bool exact, const Sparse **tangent)
{
    TIMED(context, "assembly");
    const Problem *problem = equations->problem;
    if (!equations->any_live) {
        *tangent = &frozen_tangent(equations)->free;
        return STATUS_OK;
    }
    if (!equations->tangent)
        TRY(matrix_create(context, equations->pattern, &equations->tangent));
    matrix_combine(1, frozen_tangent(equations), 0, NULL, equations->tangent);
    for (int t = 0; t < problem->term_count; t++) {
        Requests requests =
            equations->frozen[t] ? (Requests){0} : tangent_part(problem, t, equations->step, exact);
        for (int r = 0; r < requests.count; r++)
            TRY(assemble_matrix(context, &requests.at[r], equations->tangent));
    }
    *tangent = &equations->tangent->free;
    return STATUS_OK;
}
