doc: Compares values of a result, a field or a mesh with expected ones.
search: check assert verify validate compare
about: |
  Each comparison prints one line that starts with OK, NOOK or SKIP. The study goes on after a NOOK,
  and then ends with exit status 1.
example: |
  PLANE = CREA_CHAMP{OPERATION = "EXTR", TYPE_CHAM = "NOEU_GEOM_R", MAILLAGE = MESH, NOM_CHAM = "GEOMETRIE"}
  TEST_RESU{CHAM_NO = _F{CHAM_GD = PLANE, NOM_CMP = "X", COOR = {0.3, 0.6}, VALE_REFE = 0.3, PRECISION = 1e-9},
            RESU = _F{RESULTAT = RESU, NUME_ORDRE = 0, PARA = "INST", VALE_REFE = 0}}
rules:
  - at_least_one: [RESU, CHAM_NO, CHAM_ELEM, CARTE, MAILLAGE]
keywords:
  RESU:
    include: [probe/site, comparison/expected]
    many: true
    doc: A value of a result.
    rules:
      - at_most_one: [NUME_ORDRE, INST]
      - at_most_one: [NOM_CHAM, PARA]
    keywords:
      RESULTAT: {type: result, required: true, doc: The result.}
      NUME_ORDRE: {type: integer, doc: The order number of the state. The last state by default.}
      INST: {type: real, unit: s, doc: The instant of the state.}
      NOM_CHAM: {type: text, doc: "The field, TEMP by default."}
      PARA: {type: text, values: [INST, NUME_ORDRE, PARM_THETA], doc: "A parameter of the state, in place of a field."}
      TOLE_MACHINE:
        type: real
        many: [1, 2]
        default: 1.0e-6
        range: [0, 1.0e+300]
        doc: The tolerance on VALE_CALC, then that on INST; one value serves for both.
      CRITERE:
        type: text
        many: [1, 2]
        values: [RELATIF, ABSOLU]
        default: RELATIF
        doc: Whether the tolerances on values, then that on INST, are relative; one value serves for both.
  CHAM_NO: {like: probe/field, doc: A value of a field at nodes.}
  CHAM_ELEM: {like: probe/field, doc: A value of a field in cells.}
  CARTE: {like: probe/field, doc: A value of a field that is constant in each cell.}
  MAILLAGE:
    include: comparison/expected
    many: true
    doc: A count of a mesh.
    keywords:
      MAILLAGE: {type: mesh, required: true, doc: The mesh.}
      CARA:
        type: text
        required: true
        values: [NB_NOEUD, NB_MAILLE, NB_GROUP_MA, NB_GROUP_NO, NB_MA_GROUP_MA, NB_NO_GROUP_NO]
        doc: "What is counted: nodes, cells, groups, or the members of one group."
      NOM_GROUP_MA: {type: cell_group, doc: The group of NB_MA_GROUP_MA.}
      NOM_GROUP_NO: {type: node_group, doc: The group of NB_NO_GROUP_NO.}
  GENE: {refused: generalised results belong to mechanics}
  OBJET: {refused: Code_Aster's internal objects do not exist here}
  TEST_NAN: {refused: it tests Code_Aster's own trapping of NaN}
