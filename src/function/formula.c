#include "function/formula.h"

#include "function/kind.h"

typedef struct {
    FormulaCallback *callback;
    void *user;
    Program *program;
} Formula;

static Status formula_values(Context *context, const Function *function, int count,
                             const Argument *arguments, double *values)
{
    const Formula *formula = function->data;
    if (formula->program) {
        Status status = program_run(context, formula->program, count, arguments, values);
        return status == STATUS_OK ? status : fail_at(context, status, "%s", function->name);
    }
    for (int i = 0; i < count; i++) {
        double point[MAX_PARAMETERS];
        for (int p = 0; p < function->arity; p++)
            point[p] = argument_at(arguments[p], i);
        Status status =
            formula->callback(context, formula->user, function->arity, point, &values[i]);
        if (status != STATUS_OK)
            return function_fail_at(context, status, function, arguments, i);
    }
    return check_interrupt(context);
}

static Interval formula_bounds(const Function *function, const Interval *arguments)
{
    const Formula *formula = function->data;
    return formula->program ? program_bounds(formula->program, arguments) : UNBOUNDED;
}

static void clear_formula(void *data)
{
    Formula *formula = data;
    program_free(TAKE(formula->program));
}

static const FunctionKind FORMULA = {
    .evaluate = formula_values, .bounds = formula_bounds, .clear = clear_formula};

Status function_formula(Context *context, const Signature *signature, FormulaCallback *callback,
                        void *user, Function **function)
{
    TRY(function_create(context, &FORMULA, signature, sizeof(Formula), function));
    *(Formula *)(*function)->data = (Formula){.callback = callback, .user = user};
    (*function)->thread_safe = false;
    return STATUS_OK;
}

static bool fits(const Function *function, const Instruction *code)
{
    if (code->operation == OP_parameter)
        return code->constant >= 0 && code->constant < function->arity;
    if (code->operation == OP_call)
        return code->function && code->function->kind != &FORMULA && code->function->arity <= 2;
    return code->operation < OP_COUNT;
}

Status formula_set_program(Context *context, Function *function, const Instruction *instructions,
                           int count)
{
    if (function->kind != &FORMULA)
        return BAD_INPUT(context, "%s is not a formula", function->name);
    Formula *formula = function->data;
    clear_formula(formula);
    function->thread_safe = false;
    if (count == 0)
        return STATUS_OK;
    for (int i = 0; i < count; i++)
        if (!fits(function, &instructions[i]))
            return BAD_INPUT(context, "instruction %d is not valid", i);
    TRY(program_create(context, instructions, count, &formula->program));
    function->thread_safe = true;
    return STATUS_OK;
}
