#include "petsc/stopping.h"

#include "solver/krylov.h"

enum { TRUSTED_STEPS = 4 };

/* A greater margin would ask for digits that round-off has taken. */
static const double LARGEST_MARGIN = 1e4;

typedef struct {
    void *usual;          /* the state of PETSc's own test */
    double first, enough; /* norms of the residual; `enough` is 0 until the tolerances are met */
} Test;

static double margin(double reduction, PetscInt steps)
{
    return fmin(fmax(1 / eigenvalue_of_pace(reduction, steps), ESTIMATE_MARGIN), LARGEST_MARGIN);
}

static PetscErrorCode judge(KSP ksp, PetscInt step, PetscReal norm, KSPConvergedReason *reason,
                            void *state)
{
    Test *test = state;
    PetscCall(KSPConvergedDefault(ksp, step, norm, reason, test->usual));
    if (step == 0)
        *test = (Test){test->usual, .first = norm};
    if (*reason <= 0 || step < TRUSTED_STEPS)
        return 0;
    if (test->enough == 0)
        test->enough = norm * (ESTIMATE_MARGIN / margin(norm / test->first, step));
    if (norm > test->enough)
        *reason = KSP_CONVERGED_ITERATING;
    return 0;
}

static PetscErrorCode destroy(void *state)
{
    PetscCall(KSPConvergedDefaultDestroy(((Test *)state)->usual));
    return PetscFree(state);
}

PetscErrorCode stop_by_pace(KSP ksp)
{
    Test *test = NULL;
    PetscCall(PetscNew(&test));
    PetscCall(KSPConvergedDefaultCreate(&test->usual));
    return KSPSetConvergenceTest(ksp, judge, test, destroy);
}
