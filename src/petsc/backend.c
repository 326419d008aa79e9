/* Solves by PETSc. Every decision here rests on values that all ranks share. */
#include <stdio.h>

#include "base/team.h"
#include "petsc/module.h"
#include "petsc/recipe.h"
#include "petsc/stopping.h"
#include "petsc/system.h"
#include "solver/blas.h"
#include "solver/factor.h"

enum {
    OUR_ITERATIONS = 1000,
    THEIR_ITERATIONS = 100000,
    SET_UP_ITERATIONS = 15,
    GUESS_VECTORS = 12
};

/* Of the true residual, when no RESI_RELA is given and the error cannot be estimated. */
static const double RESIDUAL_TOLERANCE = 1e-12;

typedef struct {
    Context *context; /* of the call in progress */
    const SolverSettings *settings;
    const SystemTraits *traits;
    Recipe recipe;
    PetscOptions options;
    System system;
    KSP ksp;
    bool factored; /* the preconditioner is the whole solver */
    bool stale;    /* it was built for an earlier matrix */
    int fresh_iterations, wasted_iterations;
    long iterations;
    int solves;
} Petsc;

/* Keeps PETSc's first message, in place of its traceback. */
static PetscErrorCode on_error(MPI_Comm comm, int line, const char *function, const char *file,
                               PetscErrorCode code, PetscErrorType type, const char *message,
                               void *context)
{
    (void)comm, (void)line, (void)file;
    if (type == PETSC_ERROR_INITIAL && code == PETSC_ERR_MEM)
        set_message(context, "PETSc is out of memory; use more machines or a coarser mesh");
    else if (type == PETSC_ERROR_INITIAL)
        set_message(context, "PETSc, in %s: %s", function, message);
    return code;
}

static void enter(Context *context, Petsc *self)
{
    self->context = context;
    PetscPushErrorHandler(on_error, context);
    PetscOptionsPush(self->options);
}

/* Our own verdicts come back as PETSC_ERR_USER, with their message already set. */
static Status leave(Context *context, PetscErrorCode code)
{
    PetscOptionsPop();
    PetscPopErrorHandler();
    bool misused = code == PETSC_ERR_ARG_UNKNOWN_TYPE || code == PETSC_ERR_ARG_WRONG ||
                   code == PETSC_ERR_ARG_OUTOFRANGE || code == PETSC_ERR_SUP;
    Status status = code == 0 ? STATUS_OK : STATUS_FAILED;
    if (misused)
        status = BAD_INPUT(context, "%s; check SOLVEUR's ALGORITHME, PRE_COND and OPTION_PETSC",
                           context->message);
    return team_agree(context, status == STATUS_OK ? check_interrupt(context) : status);
}

#define VERDICT(self, ...) (set_message((self)->context, __VA_ARGS__), PETSC_ERR_USER)

static Status create(Context *context, const SolverSettings *settings, const SystemTraits *traits,
                     void **state)
{
    TRY(world_start(context));
    if (!PetscInitializeCalled &&
        (PetscOptionsSetValue(NULL, "-no_signal_handler", NULL) || PetscInitializeNoArguments()))
        return FAILED(context, "PETSc does not start");
    Petsc *self = NULL;
    ALLOC(context, self, 1);
    *self = (Petsc){.settings = settings, .traits = traits};
    self->system.comm = context->team ? PETSC_COMM_WORLD : PETSC_COMM_SELF;
    *state = self;
    return PetscOptionsCreate(&self->options) ? FAILED(context, "out of memory") : STATUS_OK;
}

static void destroy(void *state)
{
    Petsc *self = state;
    KSPDestroy(&self->ksp);
    system_clear(&self->system);
    PetscOptionsDestroy(&self->options);
    free(self);
}

static PetscErrorCode set_tolerances(Petsc *self, Accuracy accuracy)
{
    const SolverSettings *settings = self->settings;
    double relative = settings->tolerance > 0 ? settings->tolerance : RESIDUAL_TOLERANCE;
    double absolute = 1e-300;
    if (self->recipe.estimates_error) {
        PetscInt rows = 0;
        PetscCall(VecGetSize(self->system.x, &rows));
        relative =
            fmax(error_tolerance(settings, self->traits), accuracy.reduction) / ESTIMATE_MARGIN;
        absolute +=
            1e-3 * error_tolerance(settings, self->traits) * accuracy.magnitude * sqrt(rows);
    }
    int most = self->recipe.ours ? OUR_ITERATIONS : THEIR_ITERATIONS;
    return KSPSetTolerances(self->ksp, relative, absolute, PETSC_DEFAULT,
                            settings->max_iterations > 0 ? settings->max_iterations : most);
}

static PetscErrorCode guess_from_earlier_solutions(KSP ksp)
{
    KSPGuess guess = NULL;
    PetscCall(KSPGetGuess(ksp, &guess));
    PetscCall(KSPGuessSetType(guess, KSPGUESSFISCHER));
    return KSPGuessFischerSetModel(guess, 1, GUESS_VECTORS);
}

static PetscErrorCode create_ksp(Petsc *self, Recipe recipe)
{
    self->recipe = recipe;
    PetscCall(KSPDestroy(&self->ksp));
    PetscCall(PetscOptionsClear(self->options));
    PetscCall(recipe_write(&recipe, self->settings, self->traits, self->options));
    PetscCall(KSPCreate(self->system.comm, &self->ksp));
    PetscCall(KSPSetOperators(self->ksp, self->system.A, self->system.A));
    PetscCall(set_tolerances(self, (Accuracy){0}));
    PetscCall(KSPSetFromOptions(self->ksp));
    PetscBool factored = PETSC_FALSE, norm_given = PETSC_FALSE, residuals = PETSC_FALSE;
    PetscCall(PetscObjectTypeCompare((PetscObject)self->ksp, KSPCR, &residuals));
    PetscCall(PetscObjectTypeCompare((PetscObject)self->ksp, KSPPREONLY, &factored));
    PetscCall(PetscOptionsHasName(NULL, NULL, "-ksp_norm_type", &norm_given));
    self->factored = factored;
    if (factored)
        return 0;
    if (recipe.estimates_error)
        PetscCall(stop_by_pace(self->ksp));
    else if (!norm_given && !residuals) /* PETSc's CR breaks down with the true residual's norm */
        PetscCall(KSPSetNormType(self->ksp, KSP_NORM_UNPRECONDITIONED));
    return self->traits->expected_solves > 2 && self->traits->expected_matrices <= 1
               ? guess_from_earlier_solutions(self->ksp)
               : 0;
}

/* The response to a source of one sign shows a singular matrix, to a factor or a multigrid. */
static PetscErrorCode build_preconditioner(Petsc *self)
{
    self->stale = false;
    self->fresh_iterations = self->wasted_iterations = 0;
    PC pc = NULL;
    PCFailedReason reason = PC_NOERROR;
    PetscCall(KSPSetReusePreconditioner(self->ksp, PETSC_FALSE));
    PetscCall(KSPSetOperators(self->ksp, self->system.A, self->system.A));
    PetscCall(KSPSetUp(self->ksp));
    PetscCall(KSPSetUpOnBlocks(self->ksp));
    PetscCall(KSPSetReusePreconditioner(self->ksp, PETSC_TRUE));
    if (!self->factored && !self->recipe.estimates_error)
        return 0;
    PetscCall(KSPGetPC(self->ksp, &pc));
    PetscCall(PCGetFailedReason(pc, &reason));
    if (reason == PC_FACTOR_OUTMEMORY)
        return VERDICT(self, FACTOR_TOO_LARGE);
    double response = INFINITY;
    if (reason == PC_NOERROR) {
        PetscCall(PCApply(pc, self->system.diagonal, self->system.work));
        PetscCall(VecNorm(self->system.work, NORM_1, &response));
    }
    if (isfinite(response))
        PetscCall(VecNorm(self->system.work, NORM_INFINITY, &response));
    return response <= SINGULAR_CONDITION ? 0 : VERDICT(self, SINGULAR_MATRIX);
}

static PetscErrorCode take_matrix(Petsc *self, const Sparse *A)
{
    PetscCall(system_set_matrix(&self->system, self->traits, A));
    self->stale = self->ksp && !self->factored && self->wasted_iterations < SET_UP_ITERATIONS;
    if (!self->ksp)
        PetscCall(create_ksp(self, recipe_choose(self->settings, self->traits, A->rows)));
    return self->stale ? 0 : build_preconditioner(self);
}

static Status set_matrix(Context *context, void *state, const Sparse *A)
{
    LIMIT_THREADS(0);
    enter(context, state);
    return leave(context, take_matrix(state, A));
}

/* Solves; if that fails, again with a new preconditioner, and then by a factor if it may. */
static PetscErrorCode converge(Petsc *self, Accuracy accuracy)
{
    KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
    PetscInt iterations = 0;
    if (self->recipe.estimates_error)
        PetscCall(set_tolerances(self, accuracy));
    PetscCall(KSPSolve(self->ksp, self->system.b, self->system.x));
    PetscCall(KSPGetConvergedReason(self->ksp, &reason));
    PetscCall(KSPGetIterationNumber(self->ksp, &iterations));
    self->iterations += self->factored ? 0 : iterations;
    if (self->stale)
        self->wasted_iterations += GREATER(iterations - self->fresh_iterations, 0);
    else
        self->fresh_iterations = GREATER(self->fresh_iterations, iterations);
    if (reason > 0)
        return 0;
    if (!self->stale && !self->recipe.ours)
        return VERDICT(self,
                       "PETSc did not converge in %d iterations (%s); raise SOLVEUR's NMAX_ITER or "
                       "RESI_RELA, or change its PRE_COND or ALGORITHME",
                       iterations, KSPConvergedReasons[reason]);
    if (!self->stale) {
        note(self->context, NOTE_NOTICE,
             "multigrid did not converge in %d iterations (%s); using a direct solver instead",
             iterations, KSPConvergedReasons[reason]);
        PetscCall(create_ksp(self, recipe_direct(self->traits)));
    }
    PetscCall(build_preconditioner(self));
    return converge(self, accuracy);
}

/* The residual over the diagonal is a lower bound of the error, whatever the options were. */
static PetscErrorCode check_residual(Petsc *self, Accuracy accuracy)
{
    double residual = 0, size = 0, tolerance = 0;
    PetscCall(system_scaled_residual(&self->system, &residual));
    PetscCall(VecNorm(self->system.x, NORM_INFINITY, &size));
    PetscCall(KSPGetTolerances(self->ksp, &tolerance, NULL, NULL, NULL));
    double fraction = self->factored ? 1e-9 : fmax(1e-6, 1e3 * tolerance);
    if (residual <= fraction * fmax(size, accuracy.magnitude))
        return 0;
    return VERDICT(self, "PETSc leaves a large residual; lower SOLVEUR's RESI_RELA, or change its "
                         "PRE_COND or OPTION_PETSC");
}

static PetscErrorCode warn_of_unused_options(Petsc *self)
{
    PetscInt count = 0;
    char **names = NULL, **values = NULL;
    PetscCall(PetscOptionsLeftGet(self->options, &count, &names, &values));
    for (PetscInt i = 0; i < count; i++)
        if (strstr(self->settings->options, names[i]))
            note(self->context, NOTE_WARNING, "OPTION_PETSC: PETSc did not use -%s", names[i]);
    return PetscOptionsLeftRestore(self->options, &count, &names, &values);
}

static PetscErrorCode find_solution(Petsc *self, const double *b, Accuracy accuracy, double *x)
{
    PetscCall(system_set_load(&self->system, b));
    PetscCall(converge(self, accuracy));
    PetscCall(check_residual(self, accuracy));
    if (self->solves++ == 0 && self->settings->options)
        PetscCall(warn_of_unused_options(self));
    return system_gather_solution(&self->system, x);
}

static Status solve(Context *context, void *state, const double *b, Accuracy accuracy, double *x)
{
    LIMIT_THREADS(0);
    enter(context, state);
    return leave(context, find_solution(state, b, accuracy, x));
}

static void describe(const void *state, char *text, size_t size)
{
    const Petsc *self = state;
    const char *krylov = "", *preconditioner = "";
    PC pc = NULL;
    if (self->ksp && !KSPGetType(self->ksp, &krylov) && !KSPGetPC(self->ksp, &pc))
        PCGetType(pc, &preconditioner);
    int ranks = 1;
    MPI_Comm_size(self->system.comm, &ranks);
    int length = snprintf(text, size, "PETSc on %d rank%s, %s", ranks, ranks == 1 ? "" : "s",
                          self->factored ? preconditioner : krylov);
    if (!self->factored && (size_t)length < size)
        snprintf(text + length, size - (size_t)length, " with %s, %ld iteration%s", preconditioner,
                 self->iterations, self->iterations == 1 ? "" : "s");
}

const Backend PETSC_BACKEND = {create, set_matrix, solve, describe, destroy, NULL};
