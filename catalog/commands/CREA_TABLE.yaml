doc: Makes a table from lists of values, from a function, or from the values of a field.
about: "Lua reads a table as t[3].TEMP (a cell), t.TEMP (a column) and #t (the number of rows)."
search: table create columns nodal values list
returns: table
example: |
  DATA = CREA_TABLE{LISTE = {_F{PARA = "INST", LISTE_R = {0, 60}}, _F{PARA = "STAGE", LISTE_K = {"cold", "hot"}}}}
  EDGE = CREA_TABLE{RESU = _F{RESULTAT = RESU, NOM_CHAM = "TEMP", GROUP_NO = "XMAX"}}
rules:
  - at_most_one: [LISTE, FONCTION, RESU]
keywords:
  LISTE:
    many: true
    doc: A column.
    rules:
      - exactly_one: [LISTE_R, LISTE_I, LISTE_K]
    keywords:
      PARA: {type: text, required: true, doc: Its name.}
      LISTE_R: {type: real, many: true, doc: Its reals.}
      LISTE_I: {type: integer, many: true, doc: Its integers.}
      LISTE_K: {type: text, many: true, doc: Its texts.}
      NUME_LIGN: {type: integer, many: true, positive: true, doc: The row of each value; the first rows by default.}
      TYPE_K: {type: text, no_effect: true, doc: Texts have any length.}
      LISTE_CO: {refused: cells hold numbers and texts; keep objects in a Lua table}
  FONCTION:
    doc: The points of a function.
    keywords:
      FONCTION: {type: function, required: true, doc: A table of values.}
      PARA: {type: text, many: 2, doc: The names of the two columns.}
  RESU:
    doc: A row for each node or point of a field, with its coordinates.
    include: [where/nodes, states/many]
    rules:
      - exactly_one: [RESULTAT, CHAM_GD]
      - at_most_one: [NOM_CMP, TOUT_CMP]
    keywords:
      RESULTAT: {type: result, doc: A result.}
      NOM_CHAM: {type: text, default: TEMP, doc: Its field.}
      CHAM_GD: {type: field, doc: A field.}
      NOM_CMP: {type: text, many: true, doc: The components.}
      TOUT_CMP: {type: text, values: [OUI], doc: "Every component, which is the default."}
      CARA_ELEM: {type: orientation, no_effect: true, doc: Coordinates do not depend on it.}
  TITRE: {type: text, doc: The title that IMPR_TABLE prints.}
  TYPE_TABLE: {type: text, no_effect: true, doc: All tables are of one type.}
