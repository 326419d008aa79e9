/* The caller's numbers and functions, as the coefficients of a term. */
#include "api/handles.h"
#include "function/formula.h"

static const struct {
    const char *name, *meaning;
    unsigned flag;
} PARAMETERS[] = {{"INST", "the time", LUASTER_TIME},
                  {"X", "space", LUASTER_SPACE},
                  {"Y", "space", LUASTER_SPACE},
                  {"Z", "space", LUASTER_SPACE},
                  {"TEMP", "the temperature", LUASTER_TEMPERATURE}};

LuasterValue luaster_number(double number)
{
    return (LuasterValue){.number = number};
}

LuasterValue luaster_function(LuasterFunction *function, unsigned reads, void *user)
{
    return (LuasterValue){.number = NAN, .function = function, .user = user, .reads = reads};
}

static Status call(Context *context, void *user, int arity, const double *arguments, double *result)
{
    (void)context;
    (void)arity;
    const LuasterValue *value = user;
    double at[COUNT_OF(PARAMETERS)];
    for (int p = 0; p < COUNT_OF(PARAMETERS); p++)
        at[p] = value->reads & PARAMETERS[p].flag ? *arguments++ : NAN;
    *result = value->function(&(LuasterPoint){at[0], at[1], at[2], at[3], at[4]}, value->user);
    return STATUS_OK;
}

Status part_set_value(Context *context, Part *part, CoefficientName coefficient, const char *name,
                      LuasterValue value, unsigned may_read)
{
    if (!value.function) {
        if (!isfinite(value.number))
            return BAD_INPUT(context, "%s: %s is neither a finite number nor a function",
                             part->label, name);
        part->term.coefficient[coefficient] = (Coefficient){.given = true, .value = value.number};
        return STATUS_OK;
    }
    Signature signature = {.name = name};
    for (int p = 0; p < COUNT_OF(PARAMETERS); p++) {
        if (value.reads & PARAMETERS[p].flag & ~may_read)
            return BAD_INPUT(context, "%s: %s may not depend on %s", part->label, name,
                             PARAMETERS[p].meaning);
        if (value.reads & PARAMETERS[p].flag)
            signature.parameters[signature.arity++] = PARAMETERS[p].name;
    }
    if (signature.arity == 0)
        return BAD_INPUT(context,
                         "%s: %s is a function of nothing; give luaster_function what it reads, "
                         "such as LUASTER_TIME",
                         part->label, name);
    part->values[coefficient] = value;
    TRY(function_formula(context, &signature, call, &part->values[coefficient],
                         &part->functions[coefficient]));
    part->term.coefficient[coefficient] =
        (Coefficient){.given = true, .function = part->functions[coefficient]};
    return STATUS_OK;
}
