doc: Solves an assembled system for the temperature.
about: The matrix's imposed temperatures and relations are taken at the instant of the vector.
search: solve linear system
returns: field
example: |
  K = CALC_MATR_ELEM{OPTION = "RIGI_THER", MODELE = MODEL, CHAM_MATER = FIELD, CHARGE = LOAD}
  F = CALC_VECT_ELEM{OPTION = "CHAR_THER", CHARGE = LOAD}
  UNKNOWNS = NUME_DDL{MATR_RIGI = K}
  A = FACTORISER{MATR_ASSE = ASSE_MATRICE{MATR_ELEM = K, NUME_DDL = UNKNOWNS}}
  T = RESOUDRE{MATR = A, CHAM_NO = ASSE_VECTEUR{VECT_ELEM = F, NUME_DDL = UNKNOWNS}}
keywords:
  MATR: {type: matrix, required: true, doc: A factorised matrix.}
  CHAM_NO: {type: field, required: true, doc: The power that each node receives.}
  CHAM_CINE: {type: imposed_values, doc: The values of kinematic loads.}
  INST: {type: real, unit: s, extension: true, doc: "The instant of the constraints, if not the vector's."}
  reuse: {type: field, no_effect: true, doc: The answer is a new field.}
  MATR_PREC: {type: matrix, no_effect: true, doc: FACTORISER keeps the preconditioner with the matrix.}
  ALGORITHME: {type: text, no_effect: true, doc: The solver is set in FACTORISER.}
  RESI_RELA: {type: real, no_effect: true, doc: The solver is set in FACTORISER.}
  NMAX_ITER: {type: integer, no_effect: true, doc: The solver is set in FACTORISER.}
  POSTTRAITEMENTS: {type: text, no_effect: true, doc: The residual is always checked.}
