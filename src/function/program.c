#include "function/interval.h"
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
    if (step->code.operation == OP_parameter || step->code.operation == OP_constant)
        return STATUS_OK;
    for (int o = 0; o < MAX_OPERANDS; o++) {
        /* Every operation reads three operands, and ignores those that it has no use for. */
        int *operand = &step->code.operands[o];
        if (*operand == NO_INDEX && o > 0)
            *operand = step->code.operands[0];
        if (*operand < 0 || *operand >= position)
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

/* One call of program_run. Each array has an entry for each step. */
typedef struct {
    const Program *program;
    const Argument *arguments;
    int first, count; /* the current block */
    int groups;
    Operand *operand;
    double (*lanes)[LANES]; /* a uniform value, repeated */
    double *store;          /* [STORE_SIZE] */
} Run;

static Status run_uniform(Context *context, const Run *run, int position)
{
    const Instruction *code = &run->program->steps[position].code;
    double value = code->constant;
    if (code->operation == OP_parameter) {
        value = run->arguments[(int)code->constant].values[0];
    } else if (code->operation != OP_constant) {
        double a = *run->lanes[code->operands[0]], b = *run->lanes[code->operands[1]],
               c = *run->lanes[code->operands[2]];
        if (code->operation != OP_call)
            value = operation_apply(code->operation, a, b, c);
        else if (a != 0)
            TRY(function_evaluate(context, code->function, 1, (Argument[]){{&b, true}, {&c, true}},
                                  &value));
    }
    for (int i = 0; i < LANES; i++)
        run->lanes[position][i] = value;
    run->operand[position] = (Operand){run->lanes[position], 0};
    return STATUS_OK;
}

static inline Argument as_argument(const Run *run, int position, int first)
{
    Operand operand = run->operand[position];
    return (Argument){operand.values + (operand.stride ? first : 0), !operand.stride};
}

/* A table in a branch that a point does not take must not see that point: it may be out of range.
 * So the function is called on each stretch of points where the guard holds. */
static Status run_call(Context *context, const Run *run, const Instruction *code, double *result)
{
    Argument guard = as_argument(run, code->operands[0], 0);
    for (int i = 0; i < run->groups * LANES; i++)
        result[i] = 1;
    for (int start = 0, end; start < run->count; start = end + 1) {
        for (end = start; end < run->count && argument_at(guard, end) != 0;)
            end++;
        const Argument arguments[] = {as_argument(run, code->operands[1], start),
                                      as_argument(run, code->operands[2], start)};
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

static Status run_varying(Context *context, const Run *run, int position)
{
    const Step *step = &run->program->steps[position];
    const int *operands = step->code.operands;
    double *result = run->store + (size_t)step->slot * run->program->block;
    run->operand[position] = (Operand){result, LANES};
    if (step->on_vectors)
        step->on_vectors(run->groups,
                         (const Operand *[]){&run->operand[operands[0]], &run->operand[operands[1]],
                                             &run->operand[operands[2]]},
                         result);
    else if (step->code.operation == OP_parameter)
        run->operand[position].values = load_parameter(run, (int)step->code.constant, result);
    else
        return run_call(context, run, &step->code, result);
    return STATUS_OK;
}

Status program_run(Context *context, const Program *program, int count, const Argument *arguments,
                   double *values)
{
    Operand operand[program->count];
    _Alignas(64) double lanes[program->count][LANES], store[STORE_SIZE];
    Run run = {program, arguments, .operand = operand, .lanes = lanes, .store = store};
    uint32_t varying = 0; /* a bit for each parameter that is not uniform */
    for (; run.first < count; run.first += program->block) {
        run.count = LESSER(count - run.first, program->block);
        run.groups = (run.count + LANES - 1) / LANES;
        for (int s = 0; s < program->count; s++) {
            const Step *step = &program->steps[s];
            if (step->code.operation == OP_parameter &&
                !arguments[(int)step->code.constant].uniform)
                varying |= step->parameters;
            if (step->parameters & varying)
                TRY(run_varying(context, &run, s));
            else if (run.first == 0)
                TRY(run_uniform(context, &run, s));
        }
        Argument result = as_argument(&run, program->count - 1, 0);
        if (!result.uniform)
            memcpy(values + run.first, result.values, run.count * sizeof *values);
        for (int i = 0; i < run.count && result.uniform; i++)
            values[run.first + i] = *result.values;
    }
    return STATUS_OK;
}

/* A table is bounded only at one point, as is a path that is given in time. */
static Interval bound_call(const Function *function, const Interval operands[MAX_OPERANDS])
{
    Interval guard = operands[0], b = operands[1], c = operands[2];
    double value = 1;
    if (guard.low == 0 && guard.high == 0)
        return (Interval){value, value};
    Context own = {0};
    const Argument arguments[] = {{&b.low, true}, {&c.low, true}};
    if (b.low != b.high || (function_arity(function) > 1 && c.low != c.high) ||
        function_evaluate(&own, function, 1, arguments, &value) != STATUS_OK)
        return UNBOUNDED;
    return (Interval){value, value};
}

Interval program_bounds(const Program *program, const Interval *arguments)
{
    Interval bounds[program->count], last = UNBOUNDED;
    for (int s = 0; s < program->count; bounds[s++] = last) {
        const Instruction *code = &program->steps[s].code;
        const int *of = code->operands;
        if (code->operation == OP_constant) {
            last = (Interval){code->constant, code->constant};
        } else if (code->operation == OP_parameter) {
            last = arguments[(int)code->constant];
        } else {
            const Interval operands[] = {bounds[of[0]], bounds[of[1]], bounds[of[2]]};
            last = code->operation == OP_call
                       ? bound_call(code->function, operands)
                       : operation_on_intervals(code->operation, operands, of[0] == of[1]);
            if (code->operation == OP_call && !is_bounded(last))
                break;
        }
    }
    return is_bounded(last) ? last : UNBOUNDED;
}
