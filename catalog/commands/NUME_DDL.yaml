doc: Numbers the unknowns. The temperatures that the loads impose or relate are eliminated.
search: numbering degrees of freedom
returns: numbering
example: |
  UNKNOWNS = NUME_DDL{MODELE = MODEL, CHARGE = LOAD}
rules:
  - exactly_one: [MATR_RIGI, MODELE]
keywords:
  MATR_RIGI: {type: elementary_matrices, many: true, doc: "Matrices, which stand for their model and their loads."}
  MODELE: {type: model, doc: The model.}
  CHARGE: {type: load, many: true, doc: The loads.}
  METHODE: {type: text, no_effect: true, doc: The solver is chosen in FACTORISER.}
  RENUM: {type: text, no_effect: true, doc: Each solver has its own ordering.}
