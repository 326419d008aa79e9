doc: Solves a linear heat problem, steady or transient.
about: |
  The initial or steady state has order 0, and the stored steps follow. If the solve fails or is
  interrupted, the error's `result` holds the states reached.
search: solve steady transient linear conduction
returns: result
example: |
  STEADY = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}
  WARMING = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD},
    ETAT_INIT = _F{VALE = 20}, INCREMENT = _F{LIST_INST = TIMES}}
include: analysis/solve
