#include "analysis/scheme.h"

const TermOptions TERM_OPTIONS[TERM_KIND_COUNT] = {
    [TERM_SOLID] = {"RAPH_THER", "RIGI_THER", "RIGI_THER_TANG", false},
    [TERM_SOURCE] = {"CHAR_THER_SOUR", NULL, NULL, false},
    [TERM_FLUX] = {"CHAR_THER_FLUN", NULL, NULL, false},
    [TERM_FLUX_VECTOR] = {"CHAR_THER_FLUX_F", NULL, NULL, true},
    [TERM_GRADIENT] = {"CHAR_THER_GRAI", NULL, NULL, true},
    [TERM_EXCHANGE] = {"CHAR_THER", "RIGI_THER_COEF", "MTAN_THER_COEF_F", false},
    [TERM_WALL] = {"CHAR_THER_PARO", "RIGI_THER_PARO", NULL, false},
    [TERM_RADIATION] = {"CHAR_THER_RAYO", "MTAN_THER_RAYO", "MTAN_THER_RAYO", false},
    [TERM_NONLINEAR_FLUX] = {"CHAR_THER_FLUNL", "MTAN_THER_FLUXNL", "MTAN_THER_FLUXNL", false},
    [TERM_NONLINEAR_SOURCE] = {"CHAR_THER_SOURNL", "MTAN_THER_SOURNL", "MTAN_THER_SOURNL", false},
};

static void add(Requests *requests, Request request, double weight, const double *temperature)
{
    request.weight = weight;
    request.temperature = temperature;
    if (weight != 0)
        requests->at[requests->count++] = request;
}

Requests explicit_part(const Problem *problem, int term, const Step *step)
{
    Requests requests = {0};
    TermKind kind = problem->terms[term].kind;
    if (kind == TERM_SOLID && step->length > 0) {
        /* As in Code_Aster, a material is taken at t+ on both sides. */
        Request request = problem_request(problem, term, "CHAR_THER_EVOL", step->time);
        request.step = step->length;
        request.theta = step->theta;
        add(&requests, request, 1, step->start);
    } else if (!TERM_OPTIONS[kind].at_end) {
        add(&requests, problem_request(problem, term, TERM_OPTIONS[kind].vector, step->start_time),
            1 - step->theta, step->start);
    }
    return requests;
}

Requests implicit_part(const Problem *problem, int term, const Step *step)
{
    Requests requests = {0};
    TermKind kind = problem->terms[term].kind;
    add(&requests, problem_request(problem, term, TERM_OPTIONS[kind].vector, step->time),
        TERM_OPTIONS[kind].at_end ? 1 : step->theta, step->end);
    if (kind == TERM_SOLID && step->length > 0)
        add(&requests, problem_request(problem, term, "MASS_THER_RESI", step->time),
            -1 / step->length, step->end);
    return requests;
}

Requests tangent_part(const Problem *problem, int term, const Step *step, bool exact)
{
    Requests requests = {0};
    const Term *of = &problem->terms[term];
    const TermOptions *options = &TERM_OPTIONS[of->kind];
    bool whole = term_is_nonlinear(of) && (exact || of->kind != TERM_SOLID);
    const char *option = whole ? options->tangent : options->matrix;
    if (option)
        add(&requests, problem_request(problem, term, option, step->time), step->theta, step->end);
    if (of->kind == TERM_SOLID && step->length > 0) {
        option = of->coefficient[COEF_BETA].given ? "MASS_THER_TANG" : "MASS_THER";
        add(&requests, problem_request(problem, term, option, step->time), 1 / step->length,
            step->end);
    }
    return requests;
}
