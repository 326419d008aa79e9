/* What Lua cannot show of a compiled formula: that threads may share it, that a point's value does
 * not depend on the batch that it comes in, and that its bounds hold. */
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>

#include "function/formula.h"
#include "function/interval.h"
#include "function/table.h"

#include <cmocka.h>

enum { POINTS = 700, NONE = NO_INDEX };

static Status never_called(Context *context, void *user, int arity, const double *point,
                           double *value)
{
    (void)user, (void)arity;
    *value = *point;
    return FAILED(context, "the program was not used");
}

/* ramp(INST) exp(-X^2), with ramp(t) = 2 t */
static void make_gaussian(Function **ramp, Function **gaussian)
{
    Context context = {0};
    const Knots knots = {.count = 2, .abscissae = (double[]){0, 10}};
    assert_int_equal(STATUS_OK, function_table(&context, &(Signature){"ramp", 1, {"INST"}}, &knots,
                                               (double[]){0, 20}, ramp));
    assert_int_equal(STATUS_OK, function_formula(&context, &(Signature){"spot", 2, {"X", "INST"}},
                                                 never_called, NULL, gaussian));
    assert_false(function_is_thread_safe(*gaussian));
    const Instruction code[] = {
        {OP_parameter, {NONE, NONE, NONE}, 0, NULL},
        {OP_parameter, {NONE, NONE, NONE}, 1, NULL},
        {OP_constant, {NONE, NONE, NONE}, 1, NULL},
        {OP_call, {2, 1, NONE}, 0, *ramp},
        {OP_mul, {0, 0, NONE}, 0, NULL},
        {OP_negate, {4, NONE, NONE}, 0, NULL},
        {OP_exp, {5, NONE, NONE}, 0, NULL},
        {OP_mul, {3, 6, NONE}, 0, NULL},
    };
    assert_int_equal(STATUS_OK, formula_set_program(&context, *gaussian, code, COUNT_OF(code)));
    assert_true(function_is_thread_safe(*gaussian));
}

static void threads_and_batches_give_the_same_digits(void **state)
{
    (void)state;
    OWNED(Function) ramp = NULL;
    OWNED(Function) gaussian = NULL;
    make_gaussian(&ramp, &gaussian);
    double x[POINTS], whole[POINTS], time = 1.5;
    for (int i = 0; i < POINTS; i++)
        x[i] = i / 16.0;
    assert_int_equal(STATUS_OK, function_evaluate(&(Context){0}, gaussian, POINTS,
                                                  (Argument[]){{x, false}, {&time, true}}, whole));
    for (int i = 0; i < POINTS; i++)
        assert_true(fabs(whole[i] - 3 * exp(-x[i] * x[i])) <= 1e-15 * whole[i] + 1e-306);

    int faults = 0;
#pragma omp parallel for num_threads(4) schedule(static, 1) reduction(+ : faults)
    for (int count = 1; count <= POINTS / 2; count++) {
        double part[POINTS];
        faults +=
            function_evaluate(&(Context){0}, gaussian, count,
                              (Argument[]){{x + count, false}, {&time, true}}, part) != STATUS_OK;
        for (int i = 0; i < count; i++)
            faults += part[i] != whole[count + i];
    }
    assert_int_equal(0, faults);
}

static void a_malformed_program_is_refused(void **state)
{
    (void)state;
    OWNED(Function) ramp = NULL;
    OWNED(Function) gaussian = NULL;
    make_gaussian(&ramp, &gaussian);
    const Instruction faulty[] = {{OP_parameter, {NONE, NONE, NONE}, 2, NULL},
                                  {OP_negate, {0, NONE, NONE}, 0, NULL},
                                  {OP_negate, {NONE, NONE, NONE}, 0, NULL},
                                  {OP_call, {NONE, NONE, NONE}, 0, gaussian}};
    for (int i = 0; i < COUNT_OF(faulty); i++) {
        assert_int_equal(STATUS_BAD_INPUT,
                         formula_set_program(&(Context){0}, gaussian, &faulty[i], 1));
        assert_false(function_is_thread_safe(gaussian));
    }
}

static void bounds_are_those_of_the_ends(void **state)
{
    (void)state;
    OWNED(Function) ramp = NULL;
    OWNED(Function) gaussian = NULL;
    make_gaussian(&ramp, &gaussian);
    Interval across = function_bounds(gaussian, (Interval[]){{-1, 2}, {1.5, 1.5}});
    assert_true(fabs(across.low - 3 * exp(-4)) < 1e-15 && across.high == 3);
    /* Beyond the ramp's range there is an error to report, however small the Gaussian. */
    assert_false(is_bounded(function_bounds(gaussian, (Interval[]){{100, 101}, {11, 11}})));
}

static void every_operation_stays_within_its_bounds(void **state)
{
    (void)state;
    static const Interval SOME[] = {{-3, -2}, {-2, 0}, {-1, 4}, {0, 0},     {0, 1},
                                    {0.5, 3}, {2, 2},  {2, 7},  {-0.5, 0.5}};
    enum { N = COUNT_OF(SOME), STEPS = 8 };
    int bounded = 0;
    for (Operation operation = OP_add; operation < OP_COUNT; operation++)
        for (int k = 0; k < N * N * N; k++) {
            const Interval operands[] = {SOME[k % N], SOME[k / N % N], SOME[k / N / N]};
            Interval bounds = operation_on_intervals(operation, operands, false);
            bounded += is_bounded(bounds);
            for (int point = 0; is_bounded(bounds) && point < pow(STEPS + 1, MAX_OPERANDS);
                 point++) {
                double x[MAX_OPERANDS];
                for (int o = 0, rest = point; o < MAX_OPERANDS; o++, rest /= STEPS + 1)
                    x[o] = operands[o].low +
                           (operands[o].high - operands[o].low) * (rest % (STEPS + 1)) / STEPS;
                double value = operation_apply(operation, x[0], x[1], x[2]);
                assert_true(value >= bounds.low && value <= bounds.high);
            }
        }
    assert_true(bounded > 15 * N * N * N);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_and_batches_give_the_same_digits),
        cmocka_unit_test(a_malformed_program_is_refused),
        cmocka_unit_test(bounds_are_those_of_the_ends),
        cmocka_unit_test(every_operation_stays_within_its_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
