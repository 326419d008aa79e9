/* Problems: their model and how they are to be solved. */
#include "api/handles.h"
#include "model/folds.h"

#define DEFAULT_THETA 0.57
enum { CUT_LEVELS = 5, CUT_PARTS = 4 };

DEFINE_OWNED(LuasterProblem, luaster_problem_free)

static Status create(LuasterMesh *mesh, const char *modelling, LuasterProblem **problem)
{
    Context *context = mesh->context;
    OWNED(LuasterProblem) created = NULL;
    ALLOC(context, created, 1);
    *created = (LuasterProblem){
        .context = context,
        .mesh = mesh,
        .settings = {.theta = DEFAULT_THETA, .cut_levels = CUT_LEVELS, .cut_parts = CUT_PARTS}};
    mesh->problem_count++;

    AUTO_LIST cells = {0};
    for (Index cell = 0; cell < mesh->core->cell_count; cell++)
        TRY(list_append(context, &cells, cell));
    TRY(model_create(context, mesh->core, INTEGRATION_DEFAULT, &created->model));
    TRY(model_assign(context, created->model, modelling, &cells));
    TRY(model_select(context, created->model, NULL, ROLE_BODY, &created->body));
    if (created->body.count == 0)
        return BAD_INPUT(context, "the mesh has no cell of dimension %d, which %s needs",
                         created->model->dimension, modelling);
    TRY(model_check_folds(context, created->model));
    *problem = TAKE(created);
    return STATUS_OK;
}

LuasterStatus luaster_problem_create(LuasterMesh *mesh, const char *modelling,
                                     LuasterProblem **problem)
{
    *problem = NULL;
    return PUBLISH(create(mesh, modelling, problem));
}

void luaster_problem_free(LuasterProblem *problem)
{
    if (!problem)
        return;
    for (int i = 0; i < problem->part_count; i++)
        part_free(problem->parts[i]);
    free(problem->parts);
    list_clear(&problem->body);
    model_free(problem->model);
    problem->mesh->problem_count--;
    free(problem);
}

static bool is_fraction(double value)
{
    return value >= 0 && value <= 1;
}

LuasterStatus luaster_set_solver(LuasterProblem *problem, LuasterSolver solver, double tolerance)
{
    static const Method METHODS[] = {[LUASTER_AUTOMATIC] = METHOD_AUTOMATIC,
                                     [LUASTER_CHOLMOD] = METHOD_CHOLMOD,
                                     [LUASTER_UMFPACK] = METHOD_UMFPACK,
                                     [LUASTER_MULTIGRID] = METHOD_MULTIGRID};
    if ((unsigned)solver >= COUNT_OF(METHODS) || !is_fraction(tolerance))
        return PUBLISH(BAD_INPUT(problem->context,
                                 "give one of LuasterSolver's values, and a tolerance in [0, 1]"));
    problem->settings.solver = (SolverSettings){.method = METHODS[solver], .tolerance = tolerance};
    return LUASTER_OK;
}

LuasterStatus luaster_set_newton(LuasterProblem *problem, double tolerance, int iterations)
{
    if (!is_fraction(tolerance) || iterations < 0)
        return PUBLISH(BAD_INPUT(
            problem->context,
            "give a tolerance in [0, 1], and a count of iterations that is not negative"));
    problem->settings.newton = (NewtonSettings){.relative = tolerance, .iterations = iterations};
    return LUASTER_OK;
}

LuasterStatus luaster_set_theta(LuasterProblem *problem, double theta)
{
    if (!is_fraction(theta))
        return PUBLISH(BAD_INPUT(problem->context, "theta is %g; use a value in [0, 1]", theta));
    problem->settings.theta = theta;
    return LUASTER_OK;
}
