#include <math.h>
#include <setjmp.h>
#include <stdarg.h>

#include "analysis/predictor.h"

#include <cmocka.h>

enum { SIZE = 20 };

/* Two modes that decay, and one that rings. */
static void state_at(int step, double T[SIZE])
{
    for (int i = 0; i < SIZE; i++)
        T[i] = 20 + pow(0.95, step) + sin(i) * pow(0.6, step) + cos(3 * i) * pow(-0.75, step);
}

static double error_of_guess(const Predictor *predictor, double length, const double *expected)
{
    double change[SIZE], error = 0;
    assert_true(predictor_guess(predictor, length, change));
    for (int i = 0; i < SIZE; i++)
        error = fmax(error, fabs(change[i] - expected[i]));
    return error;
}

static void a_few_modes_are_foretold_exactly(void **state)
{
    (void)state;
    Context context = {0};
    Predictor *predictor = NULL;
    assert_int_equal(STATUS_OK, predictor_create(&context, SIZE, &predictor));
    double start[SIZE], end[SIZE], change[SIZE];
    assert_false(predictor_guess(predictor, 1, change));
    for (int step = 0; step < 12; step++) {
        state_at(step, start);
        state_at(step + 1, end);
        for (int i = 0; i < SIZE; i++)
            change[i] = end[i] - start[i];
        assert_true(step < 4 || error_of_guess(predictor, 1, change) < 1e-9);
        assert_int_equal(STATUS_OK, predictor_learn(&context, predictor, 1, start, end));
    }
    for (int i = 0; i < SIZE; i++) /* a step of another length keeps the last rate */
        change[i] *= 3;
    assert_true(error_of_guess(predictor, 3, change) < 1e-14);
    predictor_free(predictor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_few_modes_are_foretold_exactly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
