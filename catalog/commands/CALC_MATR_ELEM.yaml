doc: Computes the elementary matrices of an option.
about: |
  RIGI_THER includes the exchange matrices of the loads given. No matrix carries theta or a time step.
  `K:cell("M1")` is a cell's matrix as an array of rows, with the fields `option` and `nodes`.
search: element matrix stiffness
returns: elementary_matrices
example: |
  K = CALC_MATR_ELEM{OPTION = "RIGI_THER", MODELE = MODEL, CHAM_MATER = FIELD}
  print(K:cell(MESH:group("cells", "BODY")[1])[1][1])
include: elementary/inputs
keywords:
  INCR_INST: {refused: "no matrix holds a time step; divide MASS_THER by it in COMB_MATR_ASSE"}
  CALC_ELEM_MODELE: {type: yes_no, refused_values: {NON: name the load's own option instead}, doc: The model's cells count.}
  GROUP_MA: {refused: make a model of those cells}
  MAILLE: {refused: make a model of those cells}
  OPTION: {type: text, required: true, doc: "RIGI_THER, MASS_THER, or any option that gives a matrix."}
