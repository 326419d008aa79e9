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
    include: [probe/site, states/many]
    keywords:
      NOM_CHAM: {type: text, default: TEMP, doc: The field.}
      NOM_PARA_RESU: {type: text, values: [INST, NUME_ORDRE], doc: "A parameter of the states, in place of a field."}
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
