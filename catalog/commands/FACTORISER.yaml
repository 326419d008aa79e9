doc: Prepares an assembled matrix for RESOUDRE, in place.
search: factorise factorize cholesky
returns: matrix
example: |
  K = CALC_MATR_ELEM{OPTION = "RIGI_THER", MODELE = MODEL, CHAM_MATER = FIELD, CHARGE = LOAD}
  A = FACTORISER{MATR_ASSE = ASSE_MATRICE{MATR_ELEM = K, NUME_DDL = NUME_DDL{MATR_RIGI = K}}}
include: solver/SOLVEUR
keywords:
  MATR_ASSE: {type: matrix, required: true, doc: The matrix.}
  reuse: {type: matrix, no_effect: true, doc: The matrix is always changed in place.}
  BLOC_DEBUT: {refused: a matrix is factorised whole}
  BLOC_FIN: {refused: a matrix is factorised whole}
  DDL_DEBUT: {refused: a matrix is factorised whole}
  DDL_FIN: {refused: a matrix is factorised whole}
