doc: Makes a function of the history at one place of a result, of two columns of a table, or of a nappe's curve.
search: history probe monitor thermocouple time series extract function
returns: function
example: |
  CORNER = RECU_FONCTION{RESULTAT = RESU, NOM_CHAM = "TEMP", NOM_CMP = "TEMP", GROUP_NO = "XMAX_YMAX"}
include: function/table
rules:
  - exactly_one: [RESULTAT, TABLE, NAPPE]
keywords:
  RESULTAT: {type: result, doc: A result. The function depends on INST.}
  TABLE: {type: table, doc: A table.}
  NAPPE: {type: function, doc: A nappe.}
  CHAM_GD: {refused: a field has no history; read it with its method `at`}
when:
  - if: {RESULTAT: present}
    include: states/many
    rules:
      - at_most_one: [NOEUD, GROUP_NO, POINT, COOR]
      - at_most_one: [MAILLE, GROUP_MA, COOR]
    keywords:
      NOM_CHAM: {type: text, default: TEMP, doc: The field.}
      NOM_CMP: {type: text, doc: "The component, if there are several."}
      NOM_PARA_RESU: {type: text, values: [INST, NUME_ORDRE], doc: "A parameter of the states, in place of a field."}
      GROUP_NO: {type: node_group, doc: A group of one node.}
      NOEUD: {type: node, doc: A node.}
      GROUP_MA: {type: cell_group, doc: "A group of one cell, for a field in cells."}
      MAILLE: {type: cell, doc: "A cell, for a field in cells."}
      POINT: {type: integer, positive: true, doc: The integration point or the node in that cell.}
      COOR: {type: real, many: [2, 3], extension: true, doc: Any point of the mesh.}
      TOUT_INST: {type: text, values: [OUI], doc: "Every state, which is the default."}
      INTERP_NUME: {type: text, values: [NON, LIN], doc: LIN interpolates between the stored instants.}
  - if: {TABLE: present}
    keywords:
      PARA_X: {type: text, required: true, doc: The column of the abscissae.}
      PARA_Y: {type: text, required: true, doc: The column of the values.}
      FILTRE: {like: table/FILTRE}
      NOM_PARA_TABL: {refused: cells never hold functions; give PARA_X and PARA_Y}
  - if: {NAPPE: present}
    keywords:
      VALE_PARA_FONC: {type: real, required: true, doc: The nappe's first parameter on the curve.}
      CRITERE: {type: text, values: [RELATIF, ABSOLU], default: RELATIF, doc: Whether PRECISION is relative.}
      PRECISION: {type: real, default: 1.0e-3, doc: How far the curve may be from VALE_PARA_FONC.}
