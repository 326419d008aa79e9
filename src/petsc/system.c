#include "petsc/system.h"

_Static_assert(sizeof(PetscInt) == sizeof(Index), "PETSc must have 32-bit indices");
_Static_assert(sizeof(PetscScalar) == sizeof(double), "PETSc must have real doubles");

static PetscErrorCode share_ranges(System *self)
{
    int ranks = 0;
    PetscCallMPI(MPI_Comm_size(self->comm, &ranks));
    PetscCall(PetscMalloc2(ranks, &self->firsts, ranks, &self->counts));
    PetscCallMPI(MPI_Allgather(&self->first, 1, MPI_INT, self->firsts, 1, MPI_INT, self->comm));
    PetscCallMPI(MPI_Allgather(&self->count, 1, MPI_INT, self->counts, 1, MPI_INT, self->comm));
    return 0;
}

/* PETSc stores apart the entries in this rank's own columns and those in the others'. */
static PetscErrorCode preallocate(System *self, const Sparse *A)
{
    PetscCheck(A->start[A->rows] <= PETSC_MAX_INT, PETSC_COMM_SELF, PETSC_ERR_SUP,
               "one rank has over 2^31 entries of the matrix; use more ranks");
    PetscInt *own = NULL, *other = NULL;
    PetscCall(PetscCalloc2(self->count, &own, self->count, &other));
    for (Index i = 0; i < self->count; i++) {
        const Offset *start = A->start + self->first + i;
        for (Offset k = start[0]; k < start[1]; k++)
            own[i] += A->column[k] >= self->first && A->column[k] < self->first + self->count;
        other[i] = (PetscInt)(start[1] - start[0]) - own[i];
    }
    PetscErrorCode code = MatXAIJSetPreallocation(self->A, 1, own, other, NULL, NULL);
    PetscCall(PetscFree2(own, other));
    return code;
}

static PetscErrorCode create(System *self, const SystemTraits *traits, const Sparse *A)
{
    self->first = traits->first_row;
    self->count = traits->end_row - traits->first_row;
    PetscCall(share_ranges(self));
    PetscCall(MatCreate(self->comm, &self->A));
    PetscCall(MatSetSizes(self->A, self->count, self->count, A->rows, A->rows));
    PetscCall(MatSetType(self->A, MATAIJ));
    PetscCall(preallocate(self, A));
    PetscCall(MatSetOption(self->A, MAT_NO_OFF_PROC_ENTRIES, PETSC_TRUE));
    PetscCall(MatSetOption(self->A, MAT_SYMMETRIC, (PetscBool)traits->symmetric));
    PetscCall(MatSetOption(self->A, MAT_SYMMETRY_ETERNAL, PETSC_TRUE));
    PetscCall(MatCreateVecs(self->A, &self->x, &self->b));
    PetscCall(MatCreateVecs(self->A, &self->work, &self->diagonal));
    return 0;
}

PetscErrorCode system_set_matrix(System *system, const SystemTraits *traits, const Sparse *A)
{
    if (!system->A)
        PetscCall(create(system, traits, A));
    for (Index i = system->first; i < system->first + system->count; i++) {
        Offset first = A->start[i];
        PetscCall(MatSetValues(system->A, 1, &i, (PetscInt)(A->start[i + 1] - first),
                               A->column + first, A->value + first, INSERT_VALUES));
    }
    PetscCall(MatAssemblyBegin(system->A, MAT_FINAL_ASSEMBLY));
    PetscCall(MatAssemblyEnd(system->A, MAT_FINAL_ASSEMBLY));
    PetscCall(MatGetDiagonal(system->A, system->diagonal));
    return VecAbs(system->diagonal);
}

void system_clear(System *system)
{
    MatDestroy(&system->A);
    VecDestroy(&system->b);
    VecDestroy(&system->x);
    VecDestroy(&system->work);
    VecDestroy(&system->diagonal);
    if (system->firsts)
        PetscFree2(system->firsts, system->counts);
}

PetscErrorCode system_set_load(System *system, const double *b)
{
    double *own = NULL;
    PetscCall(VecGetArrayWrite(system->b, &own));
    PetscCall(PetscArraycpy(own, b + system->first, system->count));
    return VecRestoreArrayWrite(system->b, &own);
}

PetscErrorCode system_gather_solution(System *system, double *x)
{
    const double *own = NULL;
    PetscCall(VecGetArrayRead(system->x, &own));
    PetscCallMPI(MPI_Allgatherv(own, system->count, MPI_DOUBLE, x, system->counts, system->firsts,
                                MPI_DOUBLE, system->comm));
    return VecRestoreArrayRead(system->x, &own);
}

PetscErrorCode system_scaled_residual(System *system, double *largest)
{
    PetscCall(MatResidual(system->A, system->b, system->x, system->work));
    PetscCall(VecPointwiseDivide(system->work, system->work, system->diagonal));
    return VecNorm(system->work, NORM_INFINITY, largest);
}
