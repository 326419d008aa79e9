/* A formula as straight-line code, run on a block of points at a time and from any thread. */
#pragma once

#include "function/function.h"

/* Each operation, by its name and its value on operands a, b and c. Truth is 1 or 0. */
#define OPERATIONS(X)               \
    X(add, a + b)                   \
    X(sub, a - b)                   \
    X(mul, (a) * (b))               \
    X(div, a / b)                   \
    X(mod, floored_remainder(a, b)) \
    X(fmod, fmod(a, b))             \
    X(pow, pow(a, b))               \
    X(atan2, atan2(a, b))           \
    X(hypot, hypot(a, b))           \
    X(copysign, copysign(a, b))     \
    X(min, b < a ? b : a)           \
    X(max, a < b ? b : a)           \
    X(less, a < b ? 1.0 : 0.0)      \
    X(at_most, a <= b ? 1.0 : 0.0)  \
    X(equal, a == b ? 1.0 : 0.0)    \
    X(select, a != 0 ? b : c)       \
    X(negate, -a)                   \
    X(abs, fabs(a))                 \
    X(floor, floor(a))              \
    X(ceil, ceil(a))                \
    X(sqrt, sqrt(a))                \
    X(exp, exp_flushed(a))          \
    X(expm1, expm1(a))              \
    X(log, log(a))                  \
    X(log2, log2(a))                \
    X(log10, log10(a))              \
    X(log1p, log1p(a))              \
    X(sin, sin(a))                  \
    X(cos, cos(a))                  \
    X(tan, tan(a))                  \
    X(asin, asin(a))                \
    X(acos, acos(a))                \
    X(sinh, sinh(a))                \
    X(cosh, cosh(a))                \
    X(tanh, tanh(a))                \
    X(asinh, asinh(a))              \
    X(acosh, acosh(a))              \
    X(atanh, atanh(a))              \
    X(erf, erf(a))                  \
    X(erfc, erfc(a))                \
    X(gamma, tgamma(a))

typedef enum {
    OP_constant,
    OP_parameter,
    OP_call, /* of a function, on b and c, only at the points where a is true */
#define X(name, value) OP_##name,
    OPERATIONS(X)
#undef X
        OP_COUNT,
} Operation;

/* OP_COUNT for an unknown name. */
Operation operation_named(const char *name);

/* An arithmetic operation on single numbers. */
double operation_apply(Operation operation, double a, double b, double c);

enum { MAX_INSTRUCTIONS = 4096, MAX_OPERANDS = 3 };

typedef struct {
    Operation operation;
    int operands[MAX_OPERANDS]; /* positions of earlier instructions; NO_INDEX for none */
    double constant;            /* OP_constant's value, or OP_parameter's position */
    const Function *function;   /* OP_call's: thread-safe, of at most two parameters; borrowed */
} Instruction;

typedef struct Program Program;

/* The last instruction gives the value. Bad input if the program is too large. */
MUST_CHECK Status program_create(Context *context, const Instruction *instructions, int count,
                                 Program **program);
void program_free(Program *program);
DEFINE_OWNED(Program, program_free)

/* What depends only on uniform arguments is computed once. */
MUST_CHECK Status program_run(Context *context, const Program *program, int count,
                              const Argument *arguments, double *values);

/* As function_bounds. */
Interval program_bounds(const Program *program, const Interval *arguments);
