#include "analysis/response.h"

#include "assembly/vector.h"
#include "solver/vector.h"

typedef struct {
    double *values; /* null until it is needed, and for as long as it would be zero */
    bool known;     /* at the response's temperature */
} Sum;

struct Response {
    const Problem *problem;
    const bool *included;
    double *temperature;
    Sum power, heat;
};

Status response_create(Context *context, const Problem *problem, const bool *included,
                       Response **response)
{
    ALLOC(context, *response, 1);
    **response = (Response){.problem = problem, .included = included};
    ALLOC(context, (*response)->temperature, problem->numbering->count);
    return STATUS_OK;
}

void response_free(Response *response)
{
    if (!response)
        return;
    free(response->temperature);
    free(response->power.values);
    free(response->heat.values);
    free(response);
}

static Status assemble_sum(Context *context, Response *response, double time, Sum *sum)
{
    const Problem *problem = response->problem;
    Index count = problem->numbering->count;
    if (sum->values)
        vector_clear(count, sum->values);
    for (int t = 0; t < problem->term_count; t++) {
        TermKind kind = problem->terms[t].kind;
        bool heat = sum == &response->heat;
        if (!response->included[t] || (heat && kind != TERM_SOLID))
            continue;
        if (!sum->values)
            ALLOC(context, sum->values, count);
        Request request =
            problem_request(problem, t, heat ? "MASS_THER_RESI" : TERM_OPTIONS[kind].vector, time);
        request.temperature = response->temperature;
        TRY(assemble_vector(context, &request, sum->values));
    }
    sum->known = true;
    return STATUS_OK;
}

static Status add_sum(Context *context, Response *response, double time, double weight, Sum *sum,
                      double *F)
{
    if (weight != 0 && !sum->known)
        TRY(assemble_sum(context, response, time, sum));
    if (weight != 0 && sum->values)
        vector_combine(response->problem->numbering->count, weight, sum->values, 1, F);
    return STATUS_OK;
}

Status response_add(Context *context, Response *response, const Step *step, const double *T,
                    double a, double b, double *F)
{
    Index count = response->problem->numbering->count;
    if (memcmp(T, response->temperature, (size_t)count * sizeof *T) != 0) {
        vector_copy(count, T, response->temperature);
        response->power.known = response->heat.known = false;
    }
    TRY(add_sum(context, response, step->time, a, &response->power, F));
    return add_sum(context, response, step->time, b, &response->heat, F);
}
