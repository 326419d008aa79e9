doc: Takes a table out of a result, such as its observations.
search: observation monitor probe table instants
returns: table
example: |
  WATCHED = THER_NON_LINE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD},
    ETAT_INIT = _F{VALE = 20}, INCREMENT = _F{LIST_INST = TIMES},
    OBSERVATION = _F{NOM_CHAM = "TEMP", NOM_CMP = "TEMP", TOUT = "OUI", EVAL_CHAM = "MIN"}}
  COLDEST = RECU_TABLE{CO = WATCHED, NOM_TABLE = "OBSERVATION"}
rules:
  - exactly_one: [NOM_TABLE, NOM_PARA, TOUT_PARA]
keywords:
  CO: {type: result, required: true, doc: The result.}
  NOM_TABLE: {type: text, values: [OBSERVATION], doc: The table that OBSERVATION filled.}
  NOM_PARA: {type: text, many: true, values: [INST], doc: The instant of each stored state.}
  TOUT_PARA: {type: text, values: [OUI], doc: The same.}
