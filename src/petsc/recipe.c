#include "petsc/recipe.h"

/* Up to these many unknowns, MUMPS is about as fast as multigrid. */
enum { SMALL_SOLID = 5000, SMALL_PLANE = 20000 };

static bool is(const char *name, const char *other)
{
    return strcmp(name, other) == 0;
}

Recipe recipe_direct(const SystemTraits *traits)
{
    return (Recipe){.krylov = KSPPREONLY, .preconditioner = traits->symmetric ? PCCHOLESKY : PCLU};
}

/* The method asked for, or its nearest kin that suits the matrix and the preconditioner. */
static const char *krylov_method(const char *asked, const char *preconditioner, bool symmetric)
{
    const char *method = asked ? asked : KSPCG;
    if (!symmetric && (is(method, KSPCG) || is(method, KSPCR)))
        return KSPGMRES;
    bool transposable = !is(preconditioner, PCHYPRE) && !is(preconditioner, PCSOR);
    return is(method, KSPBICG) && !transposable ? KSPBCGS : method;
}

Recipe recipe_choose(const SolverSettings *settings, const SystemTraits *traits, Index rows)
{
    bool ours = settings->method != METHOD_MULTIGRID && !settings->krylov &&
                !settings->preconditioner && !settings->options && settings->max_iterations == 0;
    bool small = rows <= (traits->dimension == 3 ? SMALL_SOLID : SMALL_PLANE);
    if (settings->method == METHOD_CHOLMOD || settings->method == METHOD_UMFPACK || (ours && small))
        return recipe_direct(traits);
    Recipe recipe = {.preconditioner =
                         settings->preconditioner ? settings->preconditioner : PCHYPRE,
                     .ours = ours};
    recipe.krylov = krylov_method(settings->krylov, recipe.preconditioner, traits->symmetric);
    bool multigrid = is(recipe.preconditioner, PCHYPRE) || is(recipe.preconditioner, PCGAMG);
    bool residual_asked = settings->method == METHOD_PETSC && settings->tolerance > 0;
    recipe.estimates_error = multigrid && !residual_asked && !settings->options &&
                             (is(recipe.krylov, KSPCG) || is(recipe.krylov, KSPGMRES));
    return recipe;
}

static const char *preconditioner_options(const char *name, const SystemTraits *traits)
{
#define BOOMER " -pc_hypre_boomeramg_"
#define LEAN_BOOMER                                                                  \
    BOOMER "coarsen_type HMIS" BOOMER "interp_type ext+i" BOOMER "P_max 4" BOOMER    \
           "agg_nl 1" BOOMER "no_CF" BOOMER "relax_type_down l1-Gauss-Seidel" BOOMER \
           "relax_type_up backward-l1-Gauss-Seidel"
    if (is(name, PCHYPRE))
        return traits->dimension == 3 ? LEAN_BOOMER BOOMER "strong_threshold 0.5"
                                      : LEAN_BOOMER BOOMER "strong_threshold 0.3";
    if (is(name, PCLU) || is(name, PCCHOLESKY))
        return "-pc_factor_mat_solver_type mumps -mat_mumps_icntl_14 100";
    if (is(name, PCBJACOBI) && traits->symmetric)
        return "-sub_pc_type icc";
    return "";
}

PetscErrorCode recipe_write(const Recipe *recipe, const SolverSettings *settings,
                            const SystemTraits *traits, PetscOptions options)
{
    PetscCall(PetscOptionsSetValue(options, "-ksp_type", recipe->krylov));
    PetscCall(PetscOptionsSetValue(options, "-pc_type", recipe->preconditioner));
    PetscCall(
        PetscOptionsInsertString(options, preconditioner_options(recipe->preconditioner, traits)));
    return settings->options ? PetscOptionsInsertString(options, settings->options) : 0;
}
