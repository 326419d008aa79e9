#include "analysis/system.h"

#include "assembly/matrix.h"
#include "assembly/vector.h"

struct System {
    const Problem *problem;
    Pattern *pattern;
    Matrix *matrix;
    bool has_capacity;
    ProblemSolver solver;
};

Status system_create(Context *context, const Problem *problem, System **system)
{
    OWNED(System) created = NULL;
    ALLOC(context, created, 1);
    created->problem = problem;
    TRY(pattern_create(context, problem->numbering, problem->domains, problem->domain_count,
                       &created->pattern));
    TRY(matrix_create(context, created->pattern, &created->matrix));
    *system = TAKE(created);
    return STATUS_OK;
}

void system_free(System *system)
{
    if (!system)
        return;
    problem_solver_close(&system->solver);
    matrix_free(system->matrix);
    pattern_free(system->pattern);
    free(system);
}

Status system_add(Context *context, System *system, const Request *request)
{
    TIMED(context, "assembly");
    system->has_capacity |= request->option->integrals[0].family == FAMILY_MASS;
    return assemble_matrix(context, request, system->matrix);
}

Status system_factorise(Context *context, System *system, const SolverSettings *settings)
{
    TRY(problem_solver_open(context, system->problem, settings, system->has_capacity, 1, 1,
                            &system->solver));
    return solver_set_matrix(context, system->solver.solver, &system->matrix->free);
}

Status system_solve(Context *context, System *system, const Field *powers, double time,
                    Field **temperature)
{
    const Numbering *numbering = system->problem->numbering;
    if (!system->solver.solver)
        return BAD_INPUT(context, "the matrix is not factorised; call FACTORISER first");
    AUTO double *offsets = NULL, *T = NULL, *F = NULL, *R = NULL;
    ALLOC(context, offsets, numbering->count - numbering->unknowns);
    ALLOC(context, T, numbering->count);
    ALLOC(context, F, numbering->count);
    ALLOC(context, R, numbering->count);
    TRY(numbering_gather(context, numbering, powers, F));
    TRY(elimination_offsets(context, numbering->elimination, time, offsets));
    numbering_complete(numbering, offsets, T);
    TRY(matrix_apply(context, system->matrix, -1, T, R));
    share_vector(context, numbering, R);
    for (Index dof = 0; dof < numbering->count; dof++)
        R[dof] += F[dof];
    numbering_condense(numbering, R);
    TRY(solver_solve(context, system->solver.solver, R, (Accuracy){0}, T));
    numbering_complete(numbering, offsets, T);
    return numbering_scatter(context, numbering, T, temperature);
}
