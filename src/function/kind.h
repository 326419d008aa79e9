/* What constants, tables, nappes and formulas have in common. Private to this layer. */
#pragma once

#include "function/function.h"

typedef struct {
    /* Need not check that the values are finite. */
    Status (*evaluate)(Context *context, const Function *function, int count,
                       const Argument *arguments, double *values);
    /* Null where differences have to do. */
    Status (*slope)(Context *context, const Function *function, int parameter, int count,
                    const Argument *arguments, double *slopes);
    void (*clear)(void *data);
    Interval (*bounds)(const Function *function, const Interval *arguments); /* or null */
} FunctionKind;

struct Function {
    const FunctionKind *kind;
    char *name;
    int arity;
    char *parameters[MAX_PARAMETERS];
    bool thread_safe;
    void *data; /* the kind's own */
};

/* A thread-safe function with `size` zeroed bytes of data. */
MUST_CHECK Status function_create(Context *context, const FunctionKind *kind,
                                  const Signature *signature, size_t size, Function **function);

/* Puts the function's name and a point before the message of a failure. */
Status function_fail_at(Context *context, Status status, const Function *function,
                        const Argument *arguments, int point);

/* The arguments from one point on. */
static inline void arguments_from(int arity, const Argument *arguments, int first, Argument *rest)
{
    for (int p = 0; p < arity; p++) {
        rest[p] = arguments[p];
        rest[p].values += arguments[p].uniform ? 0 : first;
    }
}
