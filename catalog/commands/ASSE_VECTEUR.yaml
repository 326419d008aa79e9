doc: Assembles elementary vectors into a nodal field of powers.
search: assemble right-hand side
returns: field
example: |
  POWERS = ASSE_VECTEUR{VECT_ELEM = CALC_VECT_ELEM{OPTION = "CHAR_THER", CHARGE = LOAD},
    NUME_DDL = NUME_DDL{MODELE = MODEL, CHARGE = LOAD}}
keywords:
  VECT_ELEM: {type: elementary_vectors, many: true, required: true, doc: "The vectors, which add."}
  NUME_DDL: {type: numbering, required: true, doc: The numbering.}
