/* luaster: finite-element heat conduction, from C.
 *
 * Handles are opaque. Each borrows the one that it was made from, so free them in the reverse
 * order: result, problem, mesh, context. Destructors accept null. A call that fails changes
 * nothing, and leaves its reason in luaster_message. A context and its objects belong to one thread
 * at a time; separate contexts are independent.
 *
 * Nodes, cells and states are numbered from 0. Units are any consistent set, but for radiation,
 * whose temperatures are degrees Celsius. */
#ifndef LUASTER_LUASTER_H
#define LUASTER_LUASTER_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

typedef struct LuasterContext LuasterContext;
typedef struct LuasterMesh LuasterMesh;
typedef struct LuasterProblem LuasterProblem;
typedef struct LuasterResult LuasterResult;

/* The values are the exit statuses of the program. */
typedef enum {
    LUASTER_OK = 0,
    LUASTER_BAD_INPUT = 2,
    LUASTER_FAILED = 3, /* singular, not converged, out of memory, cannot write */
    LUASTER_INTERRUPTED = 130
} LuasterStatus;

const char *luaster_version(void);

/* ---- Contexts ---- */

typedef enum { LUASTER_INFO, LUASTER_NOTICE, LUASTER_WARNING } LuasterLevel;
typedef void LuasterLogger(LuasterLevel level, const char *text, void *user);

/* Null when memory is short. */
LuasterContext *luaster_context_create(void);
void luaster_context_free(LuasterContext *context);

/* Why the last call that failed did. */
const char *luaster_message(const LuasterContext *context);

/* The library prints nothing; a logger receives its notices and warnings. */
void luaster_set_logger(LuasterContext *context, LuasterLogger *logger, void *user);

/* Makes the solve in progress return LUASTER_INTERRUPTED. A signal handler may call it. */
void luaster_interrupt(LuasterContext *context);

/* ---- Meshes ---- */

/* Reads an Aster, Gmsh, MED or IDEAS file, known by its content. */
LuasterStatus luaster_mesh_read(LuasterContext *context, const char *path, LuasterMesh **mesh);

/* A rectangle or a box from the origin, of cells such as "QUAD8" or "TETRA4"; a rectangle reads two
 * sizes and two counts. Its groups are BODY, XMIN, XMAX, YMIN, YMAX, ZMIN and ZMAX. */
LuasterStatus luaster_mesh_grid(LuasterContext *context, const char *cell_type, const double *sizes,
                                const int32_t *counts, LuasterMesh **mesh);

/* A mesh with no cell yet, from x, y and z of each node. */
LuasterStatus luaster_mesh_create(LuasterContext *context, int32_t node_count,
                                  const double *coordinates, LuasterMesh **mesh);

/* Appends cells, and adds them to a group unless that is null. Each has its nodes in Code_Aster's
 * order. Refused while the mesh has a problem. */
LuasterStatus luaster_mesh_add_cells(LuasterMesh *mesh, const char *cell_type, int32_t count,
                                     const int32_t *nodes, const char *group);

/* Adds nodes to a group, which is created if it is new. */
LuasterStatus luaster_mesh_add_to_group(LuasterMesh *mesh, const char *group, int32_t count,
                                        const int32_t *nodes);

void luaster_mesh_free(LuasterMesh *mesh);

int32_t luaster_mesh_node_count(const LuasterMesh *mesh);
int32_t luaster_mesh_cell_count(const LuasterMesh *mesh);

/* Writes x, y and z of each node. */
void luaster_mesh_coordinates(const LuasterMesh *mesh, double *coordinates);

/* A cell's type and nodes. They are valid until cells are added. */
LuasterStatus luaster_mesh_cell(const LuasterMesh *mesh, int32_t cell, const char **cell_type,
                                int *node_count, const int32_t **nodes);

/* ---- Values: numbers or functions ---- */

/* What a function reads; the rest of its LuasterPoint is NaN. Depending on the time may cost a
 * factorisation at each step, and depending on the temperature makes the problem nonlinear. */
enum { LUASTER_TIME = 1, LUASTER_SPACE = 2, LUASTER_TEMPERATURE = 4 };

typedef struct {
    double time, x, y, z, temperature;
} LuasterPoint;

/* Called only by the thread that called the library. A value that is not finite stops the solve. */
typedef double LuasterFunction(const LuasterPoint *at, void *user);

typedef struct {
    double number;
    LuasterFunction *function; /* null for a number */
    void *user;
    unsigned reads;
} LuasterValue;

LuasterValue luaster_number(double number);
LuasterValue luaster_function(LuasterFunction *function, unsigned reads, void *user);

/* ---- Problems ---- */

/* Models the whole mesh as "3D", "PLAN" or "AXIS", or as one of their "_DIAG" forms. */
LuasterStatus luaster_problem_create(LuasterMesh *mesh, const char *modelling,
                                     LuasterProblem **problem);
void luaster_problem_free(LuasterProblem *problem);

/* Each cell of the body needs exactly one material. A null group is the whole body. The capacity is
 * density times specific heat; a steady solve does not read it. */
LuasterStatus luaster_add_material(LuasterProblem *problem, const char *group,
                                   LuasterValue conductivity, LuasterValue capacity);

/* The principal axes are the columns of Rz(degrees[0]) Ry(degrees[1]) Rx(degrees[2]). */
LuasterStatus luaster_add_orthotropic_material(LuasterProblem *problem, const char *group,
                                               const LuasterValue conductivities[3],
                                               const double degrees[3], LuasterValue capacity);

/* For a capacity that depends on the temperature, or a latent heat: the enthalpy per volume is an
 * increasing function of the temperature. */
LuasterStatus luaster_add_enthalpy_material(LuasterProblem *problem, const char *group,
                                            LuasterValue conductivity, LuasterValue enthalpy);

/* Loads add, and positive ones heat. A null group is the whole body or the whole skin. */
LuasterStatus luaster_add_source(LuasterProblem *problem, const char *group, LuasterValue power);
LuasterStatus luaster_add_flux(LuasterProblem *problem, const char *group, LuasterValue flux);
LuasterStatus luaster_add_convection(LuasterProblem *problem, const char *group,
                                     LuasterValue coefficient, LuasterValue fluid);

/* `sigma` is the Stefan-Boltzmann constant, 5.670374419e-8 in SI units. */
LuasterStatus luaster_add_radiation(LuasterProblem *problem, const char *group, double sigma,
                                    LuasterValue emissivity, LuasterValue surroundings);

/* A conductance between two walls that face each other, whether or not their nodes match. */
LuasterStatus luaster_add_contact(LuasterProblem *problem, const char *wall_1, const char *wall_2,
                                  LuasterValue conductance);

/* On a group of nodes, or else of cells. Temperatures that are imposed on one node must agree. */
LuasterStatus luaster_impose_temperature(LuasterProblem *problem, const char *group,
                                         LuasterValue temperature);

/* ---- Solving ---- */

typedef enum {
    LUASTER_AUTOMATIC,
    LUASTER_CHOLMOD,
    LUASTER_UMFPACK,
    LUASTER_MULTIGRID
} LuasterSolver;

/* The tolerances are relative. For them and for the count of iterations, 0 is the default. */
LuasterStatus luaster_set_solver(LuasterProblem *problem, LuasterSolver solver, double tolerance);
LuasterStatus luaster_set_newton(LuasterProblem *problem, double tolerance, int iterations);

/* The weight of a step's end: 0.57 by default, 1 for backward Euler, 0.5 for Crank-Nicolson. */
LuasterStatus luaster_set_theta(LuasterProblem *problem, double theta);

/* One state. Newton's method is used where the problem is nonlinear. */
LuasterStatus luaster_solve_steady(LuasterProblem *problem, double time, LuasterResult **result);

/* One state for each of the increasing times. The first is `initial`, one temperature per node, or
 * the steady state if that is null. If a step fails, *result holds the states before it, and is to
 * be freed all the same; if there are none, it is null. */
LuasterStatus luaster_solve_transient(LuasterProblem *problem, int count, const double *times,
                                      const double *initial, LuasterResult **result);

/* ---- Results ---- */

void luaster_result_free(LuasterResult *result);

int luaster_result_state_count(const LuasterResult *result);
LuasterStatus luaster_result_time(const LuasterResult *result, int state, double *time);

/* One value per node; NaN at a node that belongs to no cell of the body. */
LuasterStatus luaster_result_temperatures(const LuasterResult *result, int state, double *values);

/* Likewise x, y and z of -lambda grad T, as the mean of the cells around each node. */
LuasterStatus luaster_result_fluxes(const LuasterResult *result, int state, double *values);

/* The temperature at x, y, z, a point of the body. */
LuasterStatus luaster_result_probe(LuasterResult *result, int state, const double point[3],
                                   double *temperature);

/* What the loads, contacts and imposed temperatures that were given to a group bring into the body;
 * with a null group, all of them. In AXIS it is for the whole revolution, in PLAN per unit depth,
 * and in a transient over the step that ends at the state. */
LuasterStatus luaster_result_power(const LuasterResult *result, int state, const char *group,
                                   double *power);

/* The mesh with the temperature: of all states for Salome, or of one for ParaView. A file is
 * replaced whole or not at all. */
LuasterStatus luaster_result_write_med(const LuasterResult *result, const char *path);
LuasterStatus luaster_result_write_vtu(const LuasterResult *result, int state, const char *path);

/* Reads one state of a MED file's nodal field, one value per node: for a restart, say. A null name
 * is the first field that has a component TEMP, and state -1 is the last. */
LuasterStatus luaster_read_temperatures(const LuasterMesh *mesh, const char *path, const char *name,
                                        int state, double *time, double *values);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
