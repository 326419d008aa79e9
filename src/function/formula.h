/* A function that the caller computes, point by point, until it supplies a program that does. */
#pragma once

#include "function/program.h"

/* `point` has a value for each of the `arity` parameters. */
typedef Status FormulaCallback(Context *context, void *user, int arity, const double *point,
                               double *value);

/* Not thread-safe while it has no program. */
MUST_CHECK Status function_formula(Context *context, const Signature *signature,
                                   FormulaCallback *callback, void *user, Function **function);

/* Replaces a formula's program. With no instruction, or on failure, it is left with none. */
MUST_CHECK Status formula_set_program(Context *context, Function *function,
                                      const Instruction *instructions, int count);
