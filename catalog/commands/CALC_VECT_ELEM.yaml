doc: Computes the elementary vectors of an option.
about: CHAR_THER stands for every linear load. `F:cell("M1")` is a cell's vector as an array.
search: element vector right-hand side
returns: elementary_vectors
example: |
  F = CALC_VECT_ELEM{OPTION = "CHAR_THER", CHARGE = LOAD}
include: elementary/inputs
keywords:
  OPTION: {type: text, required: true, doc: "CHAR_THER, or any option that gives a vector."}
  DELTAT: {type: real, positive: true, default: 1, unit: s, extension: true, doc: The time step of CHAR_THER_EVOL.}
  PARM_THETA: {type: real, range: [0, 1], default: 0.57, extension: true, doc: The theta of CHAR_THER_EVOL.}
