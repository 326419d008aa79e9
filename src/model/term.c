#include "model/term.h"

static int parameter_position(const Coefficient *coefficient, const char *parameter)
{
    const Function *function = coefficient->function;
    for (int i = 0; function && i < function_arity(function); i++)
        if (strcmp(function_parameter(function, i), parameter) == 0)
            return i;
    return -1;
}

bool coefficient_depends_on(const Coefficient *coefficient, const char *parameter)
{
    return parameter_position(coefficient, parameter) >= 0;
}

bool coefficient_depends_on_space(const Coefficient *coefficient)
{
    return coefficient_depends_on(coefficient, "X") || coefficient_depends_on(coefficient, "Y") ||
           coefficient_depends_on(coefficient, "Z");
}

bool term_depends_on(const Term *term, const char *parameter)
{
    for (int c = 0; c < COEF_COUNT; c++)
        if (coefficient_depends_on(&term->coefficient[c], parameter))
            return true;
    return false;
}

static Argument argument_named(const Samples *samples, const char *name)
{
    if (name[0] >= 'X' && name[0] <= 'Z' && name[1] == '\0')
        return (Argument){name[0] == 'X'   ? samples->x
                          : name[0] == 'Y' ? samples->y
                                           : samples->z,
                          false};
    if (strcmp(name, "INST") == 0)
        return (Argument){&samples->time, true};
    if (strcmp(name, "TEMP") == 0)
        return (Argument){samples->temperature, false};
    return (Argument){strcmp(name, "NEUT1") == 0 ? samples->neutral : NULL, false};
}

static Status bind(Context *context, const Function *function, const Samples *samples,
                   Argument *arguments)
{
    for (int i = 0, arity = function_arity(function); i < arity; i++) {
        const char *name = function_parameter(function, i);
        arguments[i] = argument_named(samples, name);
        if (!arguments[i].values)
            return BAD_INPUT(context, "a function depends on %s, which has no value here", name);
    }
    return STATUS_OK;
}

static void fill(double *values, int count, double value)
{
    for (int i = 0; i < count; i++)
        values[i] = value;
}

Status coefficient_evaluate(Context *context, const Coefficient *coefficient,
                            const Samples *samples, double *values)
{
    if (!coefficient->function) {
        fill(values, samples->count, coefficient->value);
        return STATUS_OK;
    }
    Argument arguments[MAX_PARAMETERS];
    TRY(bind(context, coefficient->function, samples, arguments));
    return function_evaluate(context, coefficient->function, samples->count, arguments, values);
}

Status coefficient_slope(Context *context, const Coefficient *coefficient, const Samples *samples,
                         double *slopes)
{
    int position = parameter_position(coefficient, "TEMP");
    if (position < 0) {
        fill(slopes, samples->count, 0);
        return STATUS_OK;
    }
    Argument arguments[MAX_PARAMETERS];
    TRY(bind(context, coefficient->function, samples, arguments));
    return function_slope(context, coefficient->function, position, samples->count, arguments,
                          slopes);
}

Status coefficient_at_points(Context *context, const Coefficient *coefficient, double time,
                             const Vec3 *positions, const Index *which, Index count, double *values)
{
    enum { CHUNK = 128 };
    double x[CHUNK], y[CHUNK], z[CHUNK];
    for (Index first = 0; first < count; first += CHUNK) {
        Samples samples = {
            .count = LESSER(CHUNK, count - first), .time = time, .x = x, .y = y, .z = z};
        for (int i = 0; coefficient->function && i < samples.count; i++) {
            Vec3 at = positions[which[first + i]];
            x[i] = at.x, y[i] = at.y, z[i] = at.z;
        }
        TRY(coefficient_evaluate(context, coefficient, &samples, values + first));
    }
    return STATUS_OK;
}

Interval coefficient_bounds(const Coefficient *coefficient, double time, Box box)
{
    const Function *function = coefficient->function;
    Samples low = {.time = time, .x = &box.low.x, .y = &box.low.y, .z = &box.low.z};
    Samples high = {.time = time, .x = &box.high.x, .y = &box.high.y, .z = &box.high.z};
    Interval arguments[MAX_PARAMETERS];
    for (int i = 0, arity = function_arity(function); i < arity; i++) {
        const char *name = function_parameter(function, i);
        const double *least = argument_named(&low, name).values;
        const double *greatest = argument_named(&high, name).values;
        arguments[i] = least && greatest ? (Interval){*least, *greatest} : UNBOUNDED;
    }
    return function_bounds(function, arguments);
}

Status multiplier_at(Context *context, const Function *multiplier, double time, double *factor)
{
    Coefficient coefficient = {.value = 1, .function = multiplier};
    Status status =
        coefficient_evaluate(context, &coefficient, &(Samples){.count = 1, .time = time}, factor);
    return fail_at(context, status, "FONC_MULT");
}
