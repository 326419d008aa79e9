doc: Makes a linear combination of assembled matrices.
returns: matrix
example: |
  local unknowns = NUME_DDL{MODELE = MODEL, CHARGE = LOAD}
  local function assembled(option)
    return ASSE_MATRICE{NUME_DDL = unknowns,
      MATR_ELEM = CALC_MATR_ELEM{OPTION = option, CHAM_MATER = FIELD, CHARGE = LOAD}}
  end
  STEP = COMB_MATR_ASSE{COMB_R = {_F{MATR_ASSE = assembled "MASS_THER", COEF_R = 1 / 60},
                                  _F{MATR_ASSE = assembled "RIGI_THER", COEF_R = 0.57}}}
keywords:
  COMB_R:
    many: true
    required: true
    doc: The terms of the sum.
    keywords:
      MATR_ASSE: {type: matrix, required: true, doc: A matrix.}
      COEF_R: {type: real, required: true, doc: Its factor.}
  MATR_ASSE: {type: matrix, no_effect: true, doc: The matrix that the new one replaces.}
  SANS_CMP: {type: text, no_effect: true, doc: There are no Lagrange multipliers.}
  COMB_C: {refused: matrices are real}
