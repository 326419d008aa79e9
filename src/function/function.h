/* A real function of named real parameters: a table, a family of tables or a formula. */
#pragma once

#include <math.h>

#include "base/memory.h"

enum { MAX_PARAMETERS = 32 };

typedef struct Function Function;

/* One parameter at `count` points: values[i], or values[0] at all of them. */
typedef struct {
    const double *values;
    bool uniform;
} Argument;

static inline double argument_at(Argument argument, int point)
{
    return argument.values[argument.uniform ? 0 : point];
}

/* What messages call a function, and the names of its parameters. Constructors copy the text. */
typedef struct {
    const char *name;
    int arity;
    const char *parameters[MAX_PARAMETERS];
} Signature;

/* The other constructors are in table.h and formula.h. */
MUST_CHECK Status function_constant(Context *context, double value, Function **function);

void function_free(Function *function);
DEFINE_OWNED(Function, function_free)

/* A constant has no parameter. */
int function_arity(const Function *function);
const char *function_parameter(const Function *function, int position);

/* False for a function that calls back into Lua: only the thread that owns it may evaluate it. */
bool function_is_thread_safe(const Function *function);

/* Takes one Argument per parameter. Fails, naming the function and the point, outside its range
 * or where its value is not finite. Assembly calls this with a hundred points or so at a time. */
MUST_CHECK Status function_evaluate(Context *context, const Function *function, int count,
                                    const Argument *arguments, double *values);

/* The derivative by one parameter, at points where the function can be evaluated. At a table's
 * abscissa it is that of the interval on the right, if there is one. */
MUST_CHECK Status function_slope(Context *context, const Function *function, int parameter,
                                 int count, const Argument *arguments, double *slopes);

typedef struct {
    double low, high;
} Interval;

#define UNBOUNDED ((Interval){-INFINITY, INFINITY})

static inline bool is_bounded(Interval interval)
{
    return interval.low > -INFINITY && interval.high < INFINITY;
}

/* Encloses the values that the function takes while each parameter stays within its interval.
 * UNBOUNDED if it may fail there, or is no formula. */
Interval function_bounds(const Function *function, const Interval *arguments);
