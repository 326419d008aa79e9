/* The linear solvers, on finite-difference matrices whose solution is chosen beforehand. */
#include <math.h>
#include <omp.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "solver/solver.h"

enum { SIDE = 24, N = SIDE * SIDE * SIDE };

typedef struct {
    double capacity; /* on every diagonal */
    double exchange; /* on the face x = 0 */
    double drift;    /* makes the matrix unsymmetric */
    double unit;     /* multiplies it all; 0 for 1 */
} Physics;

typedef struct {
    Context context;
    int notices;
    Sparse *A;
    Solver *solver;
    double exact[N], b[N], x[N];
} Fixture;

static void count_notice(void *user, NoteLevel level, const char *text)
{
    ((Fixture *)user)->notices += level == NOTE_NOTICE && strstr(text, "direct solver");
}

static int set_up(void **state)
{
    Fixture *f = *state = calloc(1, sizeof *f);
    f->context = (Context){.on_note = count_notice, .user = f};
    return (int)sparse_create(&f->context, N, N, 7 * (Offset)N, &f->A);
}

static int tear_down(void **state)
{
    Fixture *f = *state;
    solver_free(f->solver);
    sparse_free(f->A);
    free(f);
    return 0;
}

/* Conduction has zero column sums, as in a Newton tangent. */
static Status set_matrix(Fixture *f, Physics physics)
{
    static const int STEPS[] = {-SIDE * SIDE, -SIDE, -1, 0, 1, SIDE, SIDE * SIDE};
    double unit = physics.unit ? physics.unit : 1;
    Offset k = 0;
    for (Index i = 0; i < N; i++) {
        Offset diagonal = 0;
        double sum = physics.capacity + (i % SIDE == 0 ? physics.exchange : 0);
        for (int s = 0; s < COUNT_OF(STEPS); s++) {
            int step = STEPS[s], sign = step > 0 ? 1 : -1;
            if (step == 0)
                diagonal = k;
            else if (i / abs(step) % SIDE == (step > 0 ? SIDE - 1 : 0))
                continue;
            double conductance = step ? 2 + sin(2 * i + step) : 0;
            f->A->column[k] = i + step;
            f->A->value[k++] = -unit * conductance * (1 + sign * physics.drift);
            sum += conductance * (1 - sign * physics.drift);
        }
        f->A->value[diagonal] = unit * sum;
        f->A->start[i + 1] = k;
    }
    return solver_set_matrix(&f->context, f->solver, f->A);
}

static Status start(Fixture *f, SolverSettings settings, Physics physics, int solves)
{
    SystemTraits traits = {
        .dimension = 3, .expected_solves = solves, .symmetric = physics.drift == 0, .end_row = N};
    solver_free(TAKE(f->solver));
    TRY(solver_create(&f->context, &settings, &traits, &f->solver));
    return set_matrix(f, physics);
}

static Status solve(Fixture *f, double time)
{
    for (Index i = 0; i < N; i++)
        f->exact[i] = 2 + cos(3.0 * i / N + time) + 0.1 * sin(i) * exp(-time);
    memset(f->b, 0, sizeof f->b);
    sparse_multiply_add(f->A, 1, f->exact, f->b);
    return solver_solve(&f->context, f->solver, f->b, (Accuracy){0}, f->x);
}

static void assert_solves(Fixture *f, double time, double tolerance)
{
    if (solve(f, time) != STATUS_OK)
        fail_msg("%s", f->context.message);
    for (Index i = 0; i < N; i++)
        if (!(fabs(f->x[i] - f->exact[i]) <= 3 * tolerance))
            fail_msg("unknown %d is off by %g", i, f->x[i] - f->exact[i]);
}

/* Fails unless the description holds the words; returns the number before them. */
static long described(const Fixture *f, const char *words)
{
    char text[200];
    solver_describe(f->solver, text, sizeof text);
    const char *at = strstr(text, words);
    if (!at)
        fail_msg("no \"%s\" in \"%s\"", words, text);
    while (at > text && at[-1] != ' ')
        at--;
    return at ? strtol(at, NULL, 10) : 0;
}

static const SolverSettings AUTOMATIC = {0}, MULTIGRID = {.method = METHOD_MULTIGRID};

static void multigrid_converges_fast_in_any_units(void **state)
{
    for (int power = -60; power <= 60; power += 60) {
        Physics physics = {.exchange = 1e-3, .unit = pow(10, power)};
        assert_int_equal(start(*state, AUTOMATIC, physics, 1), STATUS_OK);
        assert_solves(*state, 0, 1e-8);
        assert_in_range(described(*state, " iterations"), 5, 20);
    }
}

static void digits_repeat_at_each_thread_count(void **state)
{
    Fixture *f = *state;
    static double first[N];
    int usual = omp_get_max_threads();
    for (int threads = 1; threads <= 5; threads += 2) {
        omp_set_num_threads(threads);
        for (int run = 0; run < 2; run++) {
            memcpy(first, f->x, sizeof first);
            assert_int_equal(start(f, MULTIGRID, (Physics){.exchange = 1}, 1), STATUS_OK);
            assert_solves(f, 0, 1e-8);
        }
        assert_memory_equal(first, f->x, sizeof first);
    }
    omp_set_num_threads(usual);
}

static void unsymmetric_systems_are_solved(void **state)
{
    Physics physics = {.exchange = 1, .capacity = 1e-3, .drift = 0.02};
    assert_int_equal(start(*state, MULTIGRID, physics, 1), STATUS_OK);
    assert_solves(*state, 0, 1e-8);
    assert_in_range(described(*state, " iterations"), 5, 50);
    assert_int_equal(start(*state, (SolverSettings){.method = METHOD_CHOLMOD}, physics, 1), 0);
    assert_solves(*state, 0, 1e-11);
    described(*state, "UMFPACK");
}

static void a_singular_matrix_is_reported(void **state)
{
    Fixture *f = *state;
    assert_int_equal(start(f, MULTIGRID, (Physics){0}, 1), STATUS_FAILED);
    assert_non_null(strstr(f->context.message, "the matrix is singular"));
    assert_int_equal(start(f, AUTOMATIC, (Physics){0}, 1), STATUS_FAILED);
    assert_non_null(strstr(f->context.message, "the matrix is singular"));
}

static void an_indefinite_matrix_falls_back_with_a_notice(void **state)
{
    Fixture *f = *state;
    assert_int_equal(start(f, AUTOMATIC, (Physics){.exchange = -1}, 1), STATUS_OK);
    assert_solves(f, 0, 1e-9);
    assert_int_equal(f->notices, 1);
    described(f, "UMFPACK");
}

static void a_chosen_method_fails_rather_than_change(void **state)
{
    Fixture *f = *state;
    SolverSettings settings = {.method = METHOD_MULTIGRID, .max_iterations = 2};
    assert_int_equal(start(f, settings, (Physics){.exchange = 1}, 1), STATUS_OK);
    assert_int_equal(solve(f, 0), STATUS_FAILED);
    assert_non_null(strstr(f->context.message, "did not converge in 2 iterations"));
}

/* The solutions span four dimensions, so that after a few the guess needs next to nothing. */
static void earlier_solutions_make_the_first_guess(void **state)
{
    for (int heavy = 0; heavy < 2; heavy++) {
        Physics physics = {.capacity = heavy ? 5 : 1e-3};
        assert_int_equal(start(*state, MULTIGRID, physics, 60), STATUS_OK);
        assert_solves(*state, 0, 1e-8);
        long first = described(*state, " iterations");
        described(*state, heavy ? "the diagonal" : "multigrid");
        for (int step = 1; step < 60; step++)
            assert_solves(*state, 0.1 * step, 1e-8);
        assert_in_range(described(*state, " iterations"), first, 12 * first);
    }
}

static void a_multigrid_is_kept_while_it_serves(void **state)
{
    assert_int_equal(start(*state, MULTIGRID, (Physics){.capacity = 1e-2}, 10), STATUS_OK);
    for (int step = 0; step < 8; step++) {
        assert_solves(*state, step, 1e-8);
        assert_int_equal(set_matrix(*state, (Physics){.capacity = 1e-2 + 1e-4 * step}), 0);
    }
    assert_int_equal(described(*state, " set-up"), 1);
    for (int step = 0; step < 3; step++) {
        Physics physics = {.capacity = 1e-5, .exchange = 100 + step, .unit = 1e4};
        assert_int_equal(set_matrix(*state, physics), STATUS_OK);
        assert_solves(*state, step, 1e-8);
    }
    assert_int_equal(described(*state, " set-up"), 2);
}

static void an_interrupt_stops_the_iterations(void **state)
{
    Fixture *f = *state;
    assert_int_equal(start(f, AUTOMATIC, (Physics){.exchange = 1}, 1), STATUS_OK);
    f->context.interrupted = 1;
    assert_int_equal(solve(f, 0), STATUS_INTERRUPTED);
    assert_int_equal(f->notices, 0);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(multigrid_converges_fast_in_any_units),
        TEST(digits_repeat_at_each_thread_count),
        TEST(unsymmetric_systems_are_solved),
        TEST(a_singular_matrix_is_reported),
        TEST(an_indefinite_matrix_falls_back_with_a_notice),
        TEST(a_chosen_method_fails_rather_than_change),
        TEST(earlier_solutions_make_the_first_guess),
        TEST(a_multigrid_is_kept_while_it_serves),
        TEST(an_interrupt_stops_the_iterations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
