/* The public interface, through the shared library, against closed forms. */
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

#include "luaster/luaster.h"

enum { CELLS = 10, NODES = 3 * (2 * CELLS + 1) };

/* The unit square in a row of QUAD9, with no material yet. */
typedef struct {
    LuasterContext *context;
    LuasterMesh *mesh;
    LuasterProblem *problem;
    LuasterResult *result;
} Slab;

#define OK(call) assert_int_equal(call, LUASTER_OK)
#define NEAR(actual, expected, tolerance) assert_true(fabs((actual) - (expected)) <= (tolerance))
#define FAILS(slab, call, status, text)                                           \
    do {                                                                          \
        assert_int_equal(call, status);                                           \
        if (!strstr(luaster_message((slab)->context), text))                      \
            fail_msg("no \"%s\" in: %s", text, luaster_message((slab)->context)); \
    } while (0)
#define REFUSED(slab, call, text) FAILS(slab, call, LUASTER_BAD_INPUT, text)
#define N luaster_number

static int open_slab(void **state)
{
    static Slab slab;
    slab = (Slab){.context = luaster_context_create()};
    *state = &slab;
    return luaster_mesh_grid(slab.context, "QUAD9", (double[]){1, 1}, (int32_t[]){CELLS, 1},
                             &slab.mesh) ||
           luaster_problem_create(slab.mesh, "PLAN", &slab.problem);
}

static void empty(Slab *slab)
{
    luaster_result_free(slab->result);
    luaster_problem_free(slab->problem);
    luaster_mesh_free(slab->mesh);
    *slab = (Slab){.context = slab->context};
}

static int close_slab(void **state)
{
    empty(*state);
    luaster_context_free(((Slab *)*state)->context);
    return 0;
}

static double probe(const Slab *slab, int state, double x, double y)
{
    double temperature = NAN;
    OK(luaster_result_probe(slab->result, state, (double[]){x, y, 0}, &temperature));
    return temperature;
}

static double power(const Slab *slab, int state, const char *group)
{
    double watts = NAN;
    OK(luaster_result_power(slab->result, state, group, &watts));
    return watts;
}

static double rising(const LuasterPoint *at, void *user)
{
    (void)user;
    return at->x * at->x + 2 * at->time;
}

static double affine_in_temperature(const LuasterPoint *at, void *user)
{
    const double *c = user;
    return c[0] + c[1] * at->temperature;
}

/* T = 10 + 4 x - x^2, by each solver */
static void solves_a_steady_state(void **state)
{
    Slab *slab = *state;
    OK(luaster_impose_temperature(slab->problem, "XMIN", N(10)));
    OK(luaster_add_source(slab->problem, NULL, N(6)));
    OK(luaster_add_flux(slab->problem, "XMAX", N(2)));
    OK(luaster_add_convection(slab->problem, "XMAX", N(2), N(15)));
    OK(luaster_add_material(slab->problem, "BODY", N(3), N(1)));
    for (LuasterSolver solver = LUASTER_AUTOMATIC; solver <= LUASTER_MULTIGRID; solver++) {
        luaster_result_free(slab->result);
        OK(luaster_set_solver(slab->problem, solver, 1e-12));
        OK(luaster_solve_steady(slab->problem, 0, &slab->result));
        NEAR(probe(slab, 0, 0.33, 0.7), 10 + 4 * 0.33 - 0.33 * 0.33, 1e-9);
    }
    double xyz[NODES][3], T[NODES], flux[NODES][3];
    assert_int_equal(luaster_mesh_node_count(slab->mesh), NODES);
    luaster_mesh_coordinates(slab->mesh, &xyz[0][0]);
    OK(luaster_result_temperatures(slab->result, 0, T));
    OK(luaster_result_fluxes(slab->result, 0, &flux[0][0]));
    for (int i = 0; i < NODES; i++) {
        NEAR(T[i], 10 + xyz[i][0] * (4 - xyz[i][0]), 1e-9);
        NEAR(flux[i][0], -3 * (4 - 2 * xyz[i][0]), 1e-7);
        NEAR(fabs(flux[i][1]) + fabs(flux[i][2]), 0, 1e-7);
    }
    NEAR(power(slab, 0, "XMIN"), -12, 1e-7);
    NEAR(power(slab, 0, "XMAX"), 6, 1e-7);
    NEAR(power(slab, 0, NULL), 0, 1e-7);
}

/* T = x^2 + 2 t, which the elements and the scheme hold exactly */
static void start_rising(Slab *slab, double initial[NODES])
{
    double xyz[NODES][3];
    luaster_mesh_coordinates(slab->mesh, &xyz[0][0]);
    for (int i = 0; i < NODES; i++)
        initial[i] = xyz[i][0] * xyz[i][0];
    OK(luaster_add_material(slab->problem, NULL, N(5), N(5)));
    OK(luaster_impose_temperature(slab->problem, "XMAX",
                                  luaster_function(rising, LUASTER_TIME | LUASTER_SPACE, NULL)));
}

static void solves_a_transient_and_restarts_from_its_file(void **state)
{
    Slab *slab = *state;
    double T[NODES], time = 0;
    start_rising(slab, T);
    OK(luaster_solve_transient(slab->problem, 3, (double[]){0, 0.5, 2}, T, &slab->result));
    assert_int_equal(luaster_result_state_count(slab->result), 3);
    OK(luaster_result_time(slab->result, 1, &time));
    NEAR(time, 0.5, 0);
    NEAR(probe(slab, 2, 0.5, 0), 4.25, 1e-9);
    NEAR(power(slab, 2, "XMAX"), 10, 1e-8);
    REFUSED(slab, luaster_result_power(slab->result, 0, NULL, &time), "no heat balance");

    char path[] = "/tmp/luaster-api-XXXXXX", head[200] = "";
    close(mkstemp(path));
    OK(luaster_result_write_vtu(slab->result, 2, path));
    FILE *file = fopen(path, "r");
    assert_true(fread(head, 1, sizeof head - 1, file) > 0);
    fclose(file);
    assert_non_null(strstr(head, "UnstructuredGrid"));

    OK(luaster_result_write_med(slab->result, path));
    empty(slab);
    OK(luaster_mesh_read(slab->context, path, &slab->mesh));
    OK(luaster_problem_create(slab->mesh, "PLAN", &slab->problem));
    start_rising(slab, T);
    REFUSED(slab, luaster_read_temperatures(slab->mesh, path, "FLUX", 0, &time, T), "called FLUX");
    REFUSED(slab, luaster_read_temperatures(slab->mesh, path, NULL, 3, &time, T), "no state 3");
    OK(luaster_read_temperatures(slab->mesh, path, NULL, -1, &time, T));
    unlink(path);
    OK(luaster_solve_transient(slab->problem, 2, (double[]){time, 3}, T, &slab->result));
    NEAR(probe(slab, 1, 0.5, 0), 6.25, 1e-9);
}

/* With lambda = 1 + T / 100, U = T + T^2 / 200 is linear in x, and the cold face radiates q. */
static void solves_a_nonlinear_state(void **state)
{
    Slab *slab = *state;
    double lambda[] = {1, 0.01}, q = 500, sigma = 5.67e-8;
    OK(luaster_add_material(slab->problem, NULL,
                            luaster_function(affine_in_temperature, LUASTER_TEMPERATURE, lambda),
                            N(1)));
    OK(luaster_add_flux(slab->problem, "XMIN", N(q)));
    OK(luaster_add_radiation(slab->problem, "XMAX", sigma, N(0.5), N(20)));
    OK(luaster_set_newton(slab->problem, 1e-9, 50));
    OK(luaster_solve_steady(slab->problem, 0, &slab->result));
    double cold = pow(q / (0.5 * sigma) + pow(293.15, 4), 0.25) - 273.15;
    NEAR(probe(slab, 0, 1, 0), cold, 1e-6);
    NEAR(probe(slab, 0, 0, 0), 100 * (sqrt(1 + (cold + cold * cold / 200 + q) / 50) - 1), 1e-6);
}

/* 4 dT/dt = 8 - 2 T from T = 0: a backward Euler step of 1 gives 8 / 6. */
static void takes_an_enthalpy_and_a_nonlinear_source(void **state)
{
    Slab *slab = *state;
    double beta[] = {7, 4}, source[] = {8, -2}, T[NODES] = {0};
    OK(luaster_add_enthalpy_material(
        slab->problem, NULL, N(1),
        luaster_function(affine_in_temperature, LUASTER_TEMPERATURE, beta)));
    OK(luaster_add_source(slab->problem, "BODY",
                          luaster_function(affine_in_temperature, LUASTER_TEMPERATURE, source)));
    OK(luaster_set_theta(slab->problem, 1));
    OK(luaster_solve_transient(slab->problem, 2, (double[]){0, 1}, T, &slab->result));
    NEAR(probe(slab, 1, 0.5, 0.5), 8.0 / 6, 1e-7);
}

/* Two unit squares, of resistances 1/2 and 1/4 along x, with 1/4 between them. */
static void builds_a_mesh_with_a_contact(void **state)
{
    Slab *slab = *state;
    empty(slab);
    const double xyz[] = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 2, 0, 0, 2, 1, 0, 1, 1, 0};
    OK(luaster_mesh_create(slab->context, 8, xyz, &slab->mesh));
    OK(luaster_mesh_add_cells(slab->mesh, "QUAD4", 1, (int32_t[]){0, 1, 2, 3}, "LEFT"));
    OK(luaster_mesh_add_cells(slab->mesh, "TRIA3", 2, (int32_t[]){4, 5, 6, 4, 6, 7}, "RIGHT"));
    OK(luaster_mesh_add_cells(slab->mesh, "SEG2", 1, (int32_t[]){1, 2}, "WALL_1"));
    OK(luaster_mesh_add_cells(slab->mesh, "SEG2", 1, (int32_t[]){7, 4}, "WALL_2"));
    OK(luaster_mesh_add_cells(slab->mesh, "SEG2", 1, (int32_t[]){5, 6}, "COLD"));
    OK(luaster_mesh_add_to_group(slab->mesh, "HOT", 3, (int32_t[]){0, 3, 0}));
    REFUSED(slab, luaster_mesh_add_cells(slab->mesh, "SEG2", 1, (int32_t[]){0, 8}, NULL),
            "no node 8");
    REFUSED(slab, luaster_mesh_add_cells(slab->mesh, "SEG9", 1, (int32_t[]){0}, NULL), "SEG9");
    assert_int_equal(luaster_mesh_cell_count(slab->mesh), 6);
    const char *type;
    const int32_t *nodes;
    int count;
    OK(luaster_mesh_cell(slab->mesh, 2, &type, &count, &nodes));
    assert_string_equal(type, "TRIA3");
    assert_int_equal(nodes[count - 1], 7);

    REFUSED(slab, luaster_problem_create(slab->mesh, "3D", &slab->problem), "dimension 3");
    OK(luaster_problem_create(slab->mesh, "PLAN", &slab->problem));
    REFUSED(slab, luaster_mesh_add_cells(slab->mesh, "SEG2", 1, (int32_t[]){0, 1}, NULL),
            "has a problem");
    OK(luaster_add_material(slab->problem, "LEFT", N(2), N(1)));
    REFUSED(slab, luaster_solve_steady(slab->problem, 0, &slab->result), "M2 has no material");
    OK(luaster_add_orthotropic_material(slab->problem, "RIGHT", (LuasterValue[]){N(9), N(4), N(1)},
                                        (double[]){90, 0, 0}, N(1)));
    OK(luaster_add_contact(slab->problem, "WALL_1", "WALL_2", N(4)));
    OK(luaster_impose_temperature(slab->problem, "HOT", N(100)));
    OK(luaster_impose_temperature(slab->problem, "COLD", N(0)));
    OK(luaster_solve_steady(slab->problem, 0, &slab->result));
    NEAR(probe(slab, 0, 1.5, 0.5), 12.5, 1e-9);
    NEAR(power(slab, 0, "WALL_1"), -100, 1e-8);
    NEAR(power(slab, 0, "WALL_2"), 100, 1e-8);
    NEAR(power(slab, 0, NULL), 0, 1e-8);
}

static void refuses_bad_input(void **state)
{
    Slab *slab = *state;
    LuasterMesh *mesh;
    LuasterProblem *problem = slab->problem, *other;
    double value;
    REFUSED(slab, luaster_mesh_read(slab->context, "absent.msh", &mesh), "absent.msh");
    REFUSED(slab,
            luaster_mesh_grid(slab->context, "QUAD4", (double[]){1, NAN}, (int32_t[]){1, 1}, &mesh),
            "positive");
    REFUSED(slab, luaster_mesh_create(slab->context, 1, (double[]){0, INFINITY, 0}, &mesh), "N1");
    REFUSED(slab, luaster_problem_create(slab->mesh, "COQUE", &other), "COQUE");
    REFUSED(slab, luaster_add_flux(problem, "XMUX", N(1)), "no group of cells \"XMUX\"");
    REFUSED(slab, luaster_add_flux(problem, "BODY", N(1)), "dimension 1");
    REFUSED(slab, luaster_add_flux(problem, "XMIN", N(NAN)), "finite");
    REFUSED(slab, luaster_add_flux(problem, "XMIN", luaster_function(NULL, LUASTER_TIME, NULL)),
            "nor a function");
    REFUSED(slab, luaster_add_flux(problem, "XMIN", luaster_function(rising, 0, NULL)),
            "what it reads");
    REFUSED(slab,
            luaster_add_material(problem, NULL, N(1),
                                 luaster_function(rising, LUASTER_TEMPERATURE, NULL)),
            "may not depend on the temperature");
    REFUSED(slab, luaster_set_theta(problem, 1.4), "[0, 1]");
    OK(luaster_add_material(problem, NULL, N(1), N(1)));
    REFUSED(slab, luaster_solve_steady(problem, 0, &slab->result), "nothing fixes the temperature");
    REFUSED(slab, luaster_solve_transient(problem, 2, (double[]){1, 1}, NULL, &slab->result),
            "increase");
    assert_null(slab->result);

    OK(luaster_impose_temperature(problem, NULL, N(1)));
    OK(luaster_solve_steady(problem, 0, &slab->result));
    REFUSED(slab, luaster_result_time(slab->result, 1, &value), "no state 1");
    REFUSED(slab, luaster_result_probe(slab->result, 0, (double[]){2, 0, 0}, &value), "outside");
    REFUSED(slab, luaster_result_power(slab->result, 0, "XMAX", &value), "XMAX");
    assert_int_not_equal(luaster_result_write_vtu(slab->result, 0, "absent/a.vtu"), LUASTER_OK);

    LuasterResult *none;
    OK(luaster_add_material(problem, "BODY", N(1), N(1)));
    REFUSED(slab, luaster_solve_steady(problem, 0, &none), "has a material already");
    NEAR(probe(slab, 0, 0.5, 0.5), 1, 1e-12);
}

static double interrupts_late(const LuasterPoint *at, void *context)
{
    if (at->time > 2.5)
        luaster_interrupt(context);
    return 0;
}

static double undefined_late(const LuasterPoint *at, void *user)
{
    (void)user;
    return sqrt(1.5 - at->time);
}

static void keeps_the_states_before_a_failure(void **state)
{
    Slab *slab = *state;
    double T[NODES], times[] = {0, 1, 2, 3, 4, 5};
    start_rising(slab, T);
    OK(luaster_add_source(slab->problem, NULL,
                          luaster_function(interrupts_late, LUASTER_TIME, slab->context)));
    FAILS(slab, luaster_solve_transient(slab->problem, 6, times, T, &slab->result),
          LUASTER_INTERRUPTED, "interrupted");
    assert_in_range(luaster_result_state_count(slab->result), 3, 4);
    NEAR(probe(slab, 2, 0, 0), 4, 1e-9);
    luaster_result_free(slab->result);

    OK(luaster_add_flux(slab->problem, "XMIN",
                        luaster_function(undefined_late, LUASTER_TIME, NULL)));
    REFUSED(slab, luaster_solve_transient(slab->problem, 6, times, T, &slab->result),
            "the flux on XMIN");
    assert_int_equal(luaster_result_state_count(slab->result), 2);
}

static void count_warnings(LuasterLevel level, const char *text, void *count)
{
    *(int *)count += level == LUASTER_WARNING && strstr(text, "oscillates");
}

static void logs_a_warning(void **state)
{
    Slab *slab = *state;
    int warnings = 0;
    double T[NODES] = {0};
    luaster_set_logger(slab->context, count_warnings, &warnings);
    OK(luaster_add_material(slab->problem, NULL, N(1), N(1)));
    OK(luaster_add_convection(slab->problem, "XMAX", N(10), N(100)));
    OK(luaster_solve_transient(slab->problem, 6, (double[]){0, 9, 18, 27, 36, 45}, T,
                               &slab->result));
    assert_int_equal(warnings, 1);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_slab, close_slab)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(solves_a_steady_state),
        TEST(solves_a_transient_and_restarts_from_its_file),
        TEST(solves_a_nonlinear_state),
        TEST(takes_an_enthalpy_and_a_nonlinear_source),
        TEST(builds_a_mesh_with_a_contact),
        TEST(refuses_bad_input),
        TEST(keeps_the_states_before_a_failure),
        TEST(logs_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
