doc: Compares a cell of a table, or a sum or extreme of a column, with what is expected.
search: test check verify assert table
example: |
  DATA = CREA_TABLE{LISTE = {_F{PARA = "INST", LISTE_R = {0, 60}}, _F{PARA = "TEMP", LISTE_R = {20, 71}}}}
  TEST_TABLE{TABLE = DATA, NOM_PARA = "TEMP", FILTRE = _F{NOM_PARA = "INST", VALE = 60}, VALE_REFE = 71}
include: comparison/expected
keywords:
  TABLE: {type: table, required: true, doc: The table.}
  NOM_PARA: {type: text, required: true, doc: The column.}
  FILTRE: {like: table/FILTRE}
  TYPE_TEST:
    type: text
    values: [SOMM, SOMM_ABS, MAX, MIN]
    doc: Reduces the column to one value. Without it the filters must leave one row.
