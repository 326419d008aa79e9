doc: Solves a heat problem with radiation, or with properties or loads that depend on the temperature.
about: |
  Each step is solved by Newton's method with a line search. A step that does not converge is cut
  into four, up to five times over; DEFI_LIST_INST/ECHEC changes that. The keywords of
  THER_LINEAIRE keep their meaning.
search: solve nonlinear newton radiation phase change
returns: result
example: |
  SKY = AFFE_CHAR_THER{MODELE = MODEL, FLUX_REP = _F{GROUP_MA = "XMIN", FLUN = 5000},
    RAYONNEMENT = _F{GROUP_MA = "XMAX", SIGMA = 5.67e-8, EPSILON = 0.8, TEMP_EXT = 20}}
  GLOWING = THER_NON_LINE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = SKY}}
include: analysis/solve
keywords:
  CONVERGENCE:
    doc: When a step has converged.
    about: Beside these tests, iterations go on until the error left in T is a thousandth of RESI_GLOB_RELA, relative.
    search: tolerance residual iterations
    keywords:
      RESI_GLOB_RELA: {type: real, positive: true, doc: "The residual, beside the step's first; 1e-6 unless RESI_GLOB_MAXI is given."}
      RESI_GLOB_MAXI: {type: real, positive: true, unit: W, doc: The largest residual at a node.}
      ITER_GLOB_MAXI: {type: integer, positive: true, default: 100, doc: The iterations allowed before a step is cut.}
  NEWTON:
    doc: The tangent matrix.
    keywords:
      REAC_ITER: {type: integer, range: [0, 1.0e+9], default: 0, doc: Renews it at least this often; with 0 only when convergence slows.}
      ITER_LINE_MAXI: {type: integer, range: [0, 1.0e+9], doc: The same as in RECH_LINEAIRE.}
      RESI_LINE_RELA: {type: real, no_effect: true, doc: The line search has its own criterion.}
      REAC_INCR: {type: integer, no_effect: true, doc: The tangent is kept from step to step for as long as it serves.}
      PREDICTION: {type: text, no_effect: true, doc: The first iteration is the prediction.}
      MATRICE: {type: text, values: [TANGENTE], no_effect: true, doc: The tangent matrix.}
  RECH_LINEAIRE:
    doc: The line search, which is always on.
    keywords:
      ITER_LINE_MAXI: {type: integer, range: [0, 1.0e+9], doc: "The trials allowed, if more than 20."}
      METHODE: {type: text, no_effect: true, doc: The search is a guarded secant.}
      RESI_LINE_RELA: {type: real, no_effect: true, doc: It has its own criterion.}
      RHO_MIN: {type: real, no_effect: true, doc: "Step lengths are in (0, 1]."}
      RHO_MAX: {type: real, no_effect: true, doc: "Step lengths are in (0, 1]."}
      RHO_EXCL: {type: real, no_effect: true, doc: "Step lengths are in (0, 1]."}
  AFFICHAGE:
    doc: Prints the residuals of each iteration.
    keywords:
      INFO_RESIDU: {type: yes_no, no_effect: true, doc: Residuals are always among what is printed.}
      INFO_TEMPS: {type: yes_no, doc: Prints the time spent too.}
      PAS: {type: integer, positive: true, doc: Prints one step in this many.}
      UNITE: {type: integer, doc: The unit of a CSV file of all the iterations.}
      FICHIER: {type: path, doc: That file.}
  METHODE:
    type: text
    values: [NEWTON, NEWTON_KRYLOV]
    default: NEWTON
    refused_values: {MODELE_REDUIT: reduced models are not implemented, RASPEN: use NEWTON}
    doc: Both are Newton's method, with inexact solves where the solver iterates.
  COMPORTEMENT:
    many: true
    aliases: [COMP_THER_NL]
    doc: The behaviour.
    include: where/cells
    keywords:
      RELATION:
        type: text
        values: [THER_NL]
        default: THER_NL
        refused_values:
          THER_HYDR: hydration of concrete is not implemented
          SECH_GRANGER: drying is not implemented
          SECH_MENSI: drying is not implemented
          SECH_BAZANT: drying is not implemented
          SECH_NAPPE: drying is not implemented
        doc: Heat conduction.
  EVOL_THER_SECH: {refused: drying is not implemented}
  OPTION: {refused: compute the fluxes with CALC_CHAMP}
