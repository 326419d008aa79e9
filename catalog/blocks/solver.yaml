SOLVEUR:
  default: {}
  doc: The linear solver. Without it, the fastest for the study is chosen.
  search: linear solver direct iterative multigrid conjugate gradient preconditioner MPI
  keywords:
    METHODE:
      type: text
      default: AUTO
      values: [AUTO, MUMPS, MULT_FRONT, LDLT, CHOLMOD, UMFPACK, GCPC, PETSC]
      doc: The method.
      about: |
        MUMPS, MULT_FRONT, LDLT and CHOLMOD all factor the matrix: by Cholesky's method, or by
        UMFPACK if it is not symmetric positive definite. GCPC is conjugate gradients with multigrid.
        PETSC needs the parallel module. Under mpirun every method goes through PETSc, and the
        direct ones use MUMPS. AUTO, CHOLMOD and UMFPACK are extensions.
    RESI_RELA:
      type: real
      doc: Relative accuracy of an iterative solve; absent, zero or negative, about 1e-8.
      about: |
        With GCPC and AUTO it bounds the estimated error, relative to the largest temperature. With
        PETSC it bounds the residual, relative to the right-hand side. A direct solve is always
        accurate to round-off.
    NMAX_ITER:
      type: integer
      range: [0, 1000000000]
      doc: The most iterations in one solve; absent or zero, chosen from the size of the study.
    ALGORITHME:
      type: text
      values: [CG, CR, GMRES, FGMRES, GMRES_LMP, GCR, BCGS, BICG, TFQMR]
      doc: PETSc's Krylov method; absent, CG.
      about: |
        CG and CR become GMRES on a tangent that is not symmetric. BICG becomes BCGS with BOOMER
        and SOR, which have no transpose.
    PRE_COND:
      type: text
      values: [BOOMER, GAMG, ML, HPDDM, LDLT_INC, LDLT_SP, LDLT_DP, JACOBI, SOR, SANS, BLOC_LAGR,
               FIELDSPLIT, UTILISATEUR]
      doc: PETSc's preconditioner; absent, chosen from the study. GCPC always uses multigrid.
      about: |
        BOOMER is hypre's BoomerAMG. GAMG, ML and HPDDM are PETSc's smoothed aggregation. LDLT_INC
        is an incomplete factor on each rank; LDLT_SP and LDLT_DP are a complete one, by MUMPS.
        There is one field and no Lagrange multiplier, so BLOC_LAGR and FIELDSPLIT, like
        UTILISATEUR, leave the choice to OPTION_PETSC.
    OPTION_PETSC:
      type: text
      doc: Options as on PETSc's command line, such as "-pc_type gamg -ksp_monitor". They win.
    RENUM: {type: text, no_effect: true, doc: Ordering of the unknowns.}
    NPREC: {type: integer, no_effect: true, doc: Digits that a pivot may lose.}
    STOP_SINGULIER: {type: yes_no, no_effect: true, doc: A singular matrix always stops the study.}
    ELIM_LAGR:
      type: text
      aliases: [ELIM_LAGR2]
      no_effect: true
      doc: Constraints are always eliminated.
    SYME: {type: yes_no, no_effect: true, doc: Makes a tangent matrix symmetric.}
    TYPE_RESOL: {type: text, no_effect: true, doc: Symmetry that MUMPS assumes.}
    ACCELERATION: {type: text, no_effect: true, doc: Low-rank variant of MUMPS.}
    LOW_RANK_SEUIL: {type: real, no_effect: true, doc: Threshold of low-rank compression.}
    LOW_RANK_TAILLE: {type: real, no_effect: true, doc: Least front for low-rank compression.}
    REDUCTION_MPI: {type: integer, no_effect: true, doc: Fewer ranks for MUMPS.}
    NB_RHS: {type: integer, no_effect: true, doc: Right-hand sides that MUMPS solves at once.}
    PRETRAITEMENTS: {type: text, no_effect: true, doc: Scaling before a factorisation.}
    POSTTRAITEMENTS: {type: text, no_effect: true, doc: A solution is always refined if need be.}
    PCENT_PIVOT: {type: integer, no_effect: true, doc: Memory set aside for pivoting.}
    GESTION_MEMOIRE:
      type: text
      values: [AUTO, IN_CORE, OUT_OF_CORE]
      refused_values: {EVAL: "memory is not estimated without solving; use AUTO"}
      no_effect: true
      doc: Factors are always held in memory.
    OUT_OF_CORE: {type: yes_no, no_effect: true, doc: Factors are always held in memory.}
    FILTRAGE_MATRICE: {type: real, no_effect: true, doc: Drops small entries of a tangent matrix.}
    MIXER_PRECISION: {type: yes_no, no_effect: true, doc: Factors a tangent in single precision.}
    MATR_DISTRIBUEE: {type: yes_no, no_effect: true, doc: Under mpirun the matrix always is.}
    NIVE_REMPLISSAGE: {type: integer, no_effect: true, doc: Fill level of an incomplete factor.}
    REMPLISSAGE: {type: real, no_effect: true, doc: Memory set aside for an incomplete factor.}
    REAC_PRECOND: {type: integer, no_effect: true, doc: A preconditioner is kept while it serves.}
    RESI_RELA_PC: {type: real, no_effect: true, doc: Accuracy of a preconditioning solve.}
    NOM_CMP: {type: text, many: true, no_effect: true, doc: Components for FIELDSPLIT.}
    PARTITION_CMP: {type: integer, many: true, no_effect: true, doc: Blocks for FIELDSPLIT.}
    KSP_UTIL: {refused: "a petsc4py object cannot be used; give OPTION_PETSC instead"}
