#include "analysis/solving.h"

#include "analysis/anchors.h"
#include "assembly/coarsening.h"

bool problem_is_symmetric(const Problem *problem)
{
    for (int t = 0; t < problem->term_count; t++)
        for (int c = COEF_LAMBDA_L; c <= COEF_LAMBDA_N; c++)
            if (coefficient_depends_on(&problem->terms[t].coefficient[c], "TEMP"))
                return false;
    return true;
}

Status problem_solver_open(Context *context, const Problem *problem, const SolverSettings *settings,
                           bool transient, int solves, int matrices, ProblemSolver *solver)
{
    TIMED(context, "numbering");
    const Numbering *numbering = problem->numbering;
    problem_solver_close(solver);
    TRY(check_anchors(context, problem, transient));
    if (!numbering->shared)
        TRY(interpolate_from_vertices(context, numbering, problem->domains, problem->domain_count,
                                      &solver->from_vertices));
    SystemTraits traits = {
        .dimension = problem->model->dimension,
        .expected_solves = solves,
        .expected_matrices = matrices,
        .symmetric = problem_is_symmetric(problem),
        .from_vertices = solver->from_vertices,
        .first_row = numbering->part_start[0],
        .end_row = numbering->part_start[numbering->parts],
    };
    return solver_create(context, settings, &traits, &solver->solver);
}

void problem_solver_close(ProblemSolver *solver)
{
    solver_free(solver->solver);
    sparse_free(solver->from_vertices);
    *solver = (ProblemSolver){0};
}
