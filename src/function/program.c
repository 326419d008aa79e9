#include "function/operation.h"

/* The registers live on the stack of the calling thread. A program that needs many runs on shorter
 * blocks. */
enum { STORE_SIZE = 8192, LONGEST_BLOCK = 256 };

typedef struct {
    Instruction code;
    VectorOperation *on_vectors;
    uint32_t parameters; /* a bit for each one that the value depends on */
    int slot;            /* its register */
    int last_use;
} Step;

struct Program {
    int count;
    int block; /* points in a register */
    Step *steps;
};

void program_free(Program *program)
{
    if (program)
        free(program->steps);
    free(program);
}

static Status link_step(Context *context, Step *steps, int position)
{
    Step *step = &steps[position];
    step->on_vectors = operation_on_vectors(step->code.operation);
    if (step->code.operation == OP_parameter)
        step->parameters = UINT32_C(1) << (int)step->code.constant;
    for (int o = 0; o < MAX_OPERANDS; o++) {
        /* Every operation reads three operands, and ignores those that it has no use for. */
        int *operand = &step->code.operands[o];
        if (*operand == NO_INDEX)
            *operand = o > 0 ? step->code.operands[0] : position;
        else if (*operand < 0 || *operand >= position)
            return BAD_INPUT(context, "instruction %d uses a value not yet computed", position);
        step->parameters |= steps[*operand].parameters;
        steps[*operand].last_use = position;
    }
    return STATUS_OK;
}

/* A register is free again after the last use of its value. Returns how many are needed. */
static int allot_registers(Step *steps, int count)
{
    int busy_until[MAX_INSTRUCTIONS], slots = 0;
    for (int s = 0; s < count; s++) {
        int slot = 0;
        while (slot < slots && busy_until[slot] >= s)
            slot++;
        slots = GREATER(slots, slot + 1);
        busy_until[slot] = steps[s].last_use;
        steps[s].slot = slot;
    }
    return slots;
}

Status program_create(Context *context, const Instruction *instructions, int count,
                      Program **program)
{
    if (count < 1 || count > MAX_INSTRUCTIONS)
        return BAD_INPUT(context, "a program has 1 to %d instructions", MAX_INSTRUCTIONS);
    OWNED(Program) made = NULL;
    ALLOC(context, made, 1);
    ALLOC(context, made->steps, count);
    made->count = count;
    for (int s = 0; s < count; s++) {
        made->steps[s].code = instructions[s];
        TRY(link_step(context, made->steps, s));
    }
    int slots = allot_registers(made->steps, count);
    made->block = LESSER(STORE_SIZE / GREATER(slots, 1) / LANES * LANES, LONGEST_BLOCK);
    if (made->block == 0)
        return BAD_INPUT(context, "the program holds too many values at once");
    *program = TAKE(made);
    return STATUS_OK;
}

/* One call of program_run. */
typedef struct {
    const Program *program;
    const Argument *arguments;
    uint32_t varying; /* a bit for each parameter that is not uniform */
    int first, count; /* the current block */
    int groups;
    union {
        double number;        /* of a step that is uniform */
        const double *vector; /* of one that varies */
    } value[MAX_INSTRUCTIONS];
    _Alignas(64) double store[STORE_SIZE];
    _Alignas(64) double spread[MAX_OPERANDS][LONGEST_BLOCK]; /* uniform operands, as vectors */
} Run;

static inline bool varies(const Run *run, int position)
{
    return (run->program->steps[position].parameters & run->varying) != 0;
}

static Status run_uniform(Context *context, Run *run, int position)
{
    const Instruction *code = &run->program->steps[position].code;
    double *result = &run->value[position].number;
    if (code->operation == OP_constant) {
        *result = code->constant;
        return STATUS_OK;
    }
    if (code->operation == OP_parameter) {
        *result = run->arguments[(int)code->constant].values[0];
        return STATUS_OK;
    }
    double a = run->value[code->operands[0]].number, b = run->value[code->operands[1]].number,
           c = run->value[code->operands[2]].number;
    *result = operation_apply(code->operation, a, b, c);
    if (code->operation != OP_call || a == 0)
        return STATUS_OK;
    return function_evaluate(context, code->function, 1, (Argument[]){{&b, true}, {&c, true}},
                             result);
}

static inline Argument operand_argument(const Run *run, int position)
{
    return varies(run, position) ? (Argument){run->value[position].vector, false}
                                 : (Argument){&run->value[position].number, true};
}

/* A table in a branch that a point does not take must not see that point: it may be out of range.
 * So the function is called on each stretch of points where the guard holds. */
static Status run_call(Context *context, const Run *run, const Instruction *code, double *result)
{
    Argument guard = operand_argument(run, code->operands[0]);
    vector_fill(run->groups, 1, result);
    for (int start = 0, end; start < run->count; start = end + 1) {
        for (end = start; end < run->count && argument_at(guard, end) != 0;)
            end++;
        Argument arguments[2];
        for (int p = 0; p < 2; p++) {
            arguments[p] = operand_argument(run, code->operands[p + 1]);
            arguments[p].values += arguments[p].uniform ? 0 : start;
        }
        TRY(function_evaluate(context, code->function, end - start, arguments, result + start));
    }
    return STATUS_OK;
}

/* The caller's own array, unless it has to be padded to whole groups. */
static const double *load_parameter(const Run *run, int parameter, double *copy)
{
    const double *given = run->arguments[parameter].values + run->first;
    if (run->count == run->groups * LANES)
        return given;
    memcpy(copy, given, run->count * sizeof *copy);
    for (int i = run->count; i < run->groups * LANES; i++)
        copy[i] = given[0];
    return copy;
}

static inline const double *operand_vector(Run *run, const Instruction *code, int o)
{
    int position = code->operands[o];
    if (varies(run, position))
        return run->value[position].vector;
    if (o > 0 && position == code->operands[0])
        return run->spread[0];
    vector_fill(run->groups, run->value[position].number, run->spread[o]);
    return run->spread[o];
}

static Status run_block(Context *context, Run *run)
{
    const Program *program = run->program;
    for (int s = 0; s < program->count; s++) {
        if (!varies(run, s))
            continue;
        const Step *step = &program->steps[s];
        const Instruction *code = &step->code;
        double *result = run->store + (size_t)step->slot * program->block;
        run->value[s].vector = result;
        if (code->operation == OP_parameter)
            run->value[s].vector = load_parameter(run, (int)code->constant, result);
        else if (code->operation == OP_call)
            TRY(run_call(context, run, code, result));
        else
            step->on_vectors(run->groups, operand_vector(run, code, 0),
                             operand_vector(run, code, 1), operand_vector(run, code, 2), result);
    }
    return STATUS_OK;
}

Status program_run(Context *context, const Program *program, int count, const Argument *arguments,
                   double *values)
{
    Run run; /* not zeroed: it is large, and every value is written before it is read */
    run.program = program;
    run.arguments = arguments;
    run.varying = 0;
    for (int s = 0; s < program->count; s++) {
        const Step *step = &program->steps[s];
        if (step->code.operation == OP_parameter && !arguments[(int)step->code.constant].uniform)
            run.varying |= step->parameters;
        if (!varies(&run, s))
            TRY(run_uniform(context, &run, s));
    }
    int last = program->count - 1;
    for (run.first = 0; run.first < count && run.varying; run.first += program->block) {
        run.count = LESSER(count - run.first, program->block);
        run.groups = (run.count + LANES - 1) / LANES;
        TRY(run_block(context, &run));
        if (varies(&run, last))
            memcpy(values + run.first, run.value[last].vector, run.count * sizeof *values);
    }
    for (int i = 0; i < count && !varies(&run, last); i++)
        values[i] = run.value[last].number;
    return STATUS_OK;
}
