doc: Assembles elementary matrices.
search: assemble global matrix
returns: matrix
example: |
  K = CALC_MATR_ELEM{OPTION = "RIGI_THER", MODELE = MODEL, CHAM_MATER = FIELD, CHARGE = LOAD}
  A = ASSE_MATRICE{MATR_ELEM = K, NUME_DDL = NUME_DDL{MATR_RIGI = K}}
keywords:
  MATR_ELEM: {type: elementary_matrices, required: true, doc: The matrices.}
  NUME_DDL: {type: numbering, required: true, doc: The numbering.}
  CHAR_CINE: {type: load, many: true, doc: Further loads whose imposed temperatures are eliminated.}
  SYME: {refused: a matrix is assembled as it is}
