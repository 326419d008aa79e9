#include "function/kind.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

Status function_create(Context *context, const FunctionKind *kind, const Signature *signature,
                       size_t size, Function **function)
{
    if (signature->arity > MAX_PARAMETERS)
        return BAD_INPUT(context, "a function has at most %d parameters", MAX_PARAMETERS);
    OWNED(Function) made = NULL;
    ALLOC(context, made, 1);
    *made = (Function){.kind = kind, .arity = signature->arity, .thread_safe = true};
    made->data = memory_allocate(context, 1, size);
    if (!made->data)
        return STATUS_FAILED;
    TRY(copy_text(context, signature->name, &made->name));
    for (int p = 0; p < made->arity; p++)
        TRY(copy_text(context, signature->parameters[p], &made->parameters[p]));
    *function = TAKE(made);
    return STATUS_OK;
}

void function_free(Function *function)
{
    if (!function)
        return;
    if (function->data && function->kind->clear)
        function->kind->clear(function->data);
    for (int p = 0; p < function->arity; p++)
        free(function->parameters[p]);
    free(function->data);
    free(function->name);
    free(function);
}

static Status evaluate_constant(Context *context, const Function *function, int count,
                                const Argument *arguments, double *values)
{
    (void)context, (void)arguments;
    for (int i = 0; i < count; i++)
        values[i] = *(const double *)function->data;
    return STATUS_OK;
}

Status function_constant(Context *context, double value, Function **function)
{
    static const FunctionKind CONSTANT = {.evaluate = evaluate_constant};
    TRY(function_create(context, &CONSTANT, &(Signature){.name = "a constant"}, sizeof value,
                        function));
    *(double *)(*function)->data = value;
    return STATUS_OK;
}

int function_arity(const Function *function)
{
    return function->arity;
}

const char *function_parameter(const Function *function, int position)
{
    return function->parameters[position];
}

bool function_is_thread_safe(const Function *function)
{
    return function->thread_safe;
}

Status function_fail_at(Context *context, Status status, const Function *function,
                        const Argument *arguments, int point)
{
    char place[MESSAGE_SIZE / 2] = "";
    size_t used = 0;
    for (int p = 0; p < function->arity && used < sizeof place; p++)
        used += snprintf(place + used, sizeof place - used, "%s %s = %.10g", p ? "," : " at",
                         function->parameters[p], argument_at(arguments[p], point));
    return fail_at(context, status, "%s%s", function->name, place);
}

VECTORISED static bool all_finite(int count, const double *values)
{
    int64_t faults = 0;
#pragma omp simd reduction(| : faults)
    for (int i = 0; i < count; i++)
        faults |= fabs(values[i]) <= DBL_MAX ? 0 : 1;
    return faults == 0;
}

Status function_evaluate(Context *context, const Function *function, int count,
                         const Argument *arguments, double *values)
{
    if (count == 0)
        return STATUS_OK;
    TRY(function->kind->evaluate(context, function, count, arguments, values));
    if (all_finite(count, values))
        return STATUS_OK;
    int point = 0;
    while (isfinite(values[point]))
        point++;
    set_message(context, "its value is %s",
                isnan(values[point])
                    ? "not a number; look for 0/0, or the root or logarithm of a negative number"
                    : "infinite; look for a division by zero or an overflow");
    return function_fail_at(context, STATUS_BAD_INPUT, function, arguments, point);
}

enum { DIFFERENCE_BATCH = 128 };

/* [f(x + ahead h) - f(x - behind h)] / [(ahead + behind) h], where h, near the cube root of the
 * machine's precision, balances the truncation and the rounding of a central difference. */
static Status difference(Context *context, const Function *function, int parameter, int count,
                         const Argument *arguments, int behind, int ahead, double *slopes)
{
    double x[2][DIFFERENCE_BATCH], f[2][DIFFERENCE_BATCH];
    Argument moved[MAX_PARAMETERS];
    memcpy(moved, arguments, function->arity * sizeof *moved);
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < count; i++) {
            double at = argument_at(arguments[parameter], i);
            x[side][i] = at + (side ? ahead : -behind) * 0x1p-18 * GREATER(fabs(at), 1.0);
        }
        moved[parameter] = (Argument){.values = x[side]};
        TRY(function_evaluate(context, function, count, moved, f[side]));
    }
    for (int i = 0; i < count; i++)
        slopes[i] = (f[1][i] - f[0][i]) / (x[1][i] - x[0][i]);
    return STATUS_OK;
}

/* At the edge of the function's range, only one side can be evaluated. */
static Status slope_near_edge(Context *context, const Function *function, int parameter,
                              const Argument *point, double *slope)
{
    Status status = difference(context, function, parameter, 1, point, 1, 1, slope);
    if (status == STATUS_BAD_INPUT)
        status = difference(context, function, parameter, 1, point, 0, 1, slope);
    if (status == STATUS_BAD_INPUT)
        status = difference(context, function, parameter, 1, point, 1, 0, slope);
    return status;
}

Status function_slope(Context *context, const Function *function, int parameter, int count,
                      const Argument *arguments, double *slopes)
{
    if (function->kind->slope)
        return function->kind->slope(context, function, parameter, count, arguments, slopes);
    Argument rest[MAX_PARAMETERS];
    for (int first = 0; first < count; first += DIFFERENCE_BATCH) {
        int batch = LESSER(count - first, DIFFERENCE_BATCH);
        arguments_from(function->arity, arguments, first, rest);
        Status status = difference(context, function, parameter, batch, rest, 1, 1, slopes + first);
        if (status != STATUS_BAD_INPUT) {
            TRY(status);
            continue;
        }
        for (int i = first; i < first + batch; i++) {
            arguments_from(function->arity, arguments, i, rest);
            TRY(slope_near_edge(context, function, parameter, rest, slopes + i));
        }
    }
    return STATUS_OK;
}

Interval function_bounds(const Function *function, const Interval *arguments)
{
    return function->kind->bounds ? function->kind->bounds(function, arguments) : UNBOUNDED;
}
