doc: Keeps some states or some fields of a result.
about: The states keep their order numbers.
search: extract subset thin reduce instants
returns: result
example: |
  ENDS = EXTR_RESU{RESULTAT = RESU, ARCHIVAGE = _F{INST = {0, 4000}, NOM_CHAM = "TEMP"}}
keywords:
  RESULTAT: {type: result, required: true, doc: The result.}
  reuse: {type: result, doc: "RESULTAT again, to change it in place."}
  ARCHIVAGE:
    default: {}
    doc: What to keep; everything by default.
    include: states/many
    rules:
      - at_most_one: [PAS_ARCH, LIST_ARCH, NUME_ORDRE, LIST_ORDRE, INST, LIST_INST]
      - at_most_one: [NOM_CHAM, CHAM_EXCLU]
    keywords:
      PAS_ARCH: {type: integer, positive: true, doc: "The states whose place, from 1, is a multiple of this."}
      LIST_ARCH: {type: list, doc: "The places of the states, from 1."}
      NOM_CHAM: {type: text, many: true, doc: The fields to keep.}
      CHAM_EXCLU: {type: text, many: true, doc: The fields to drop.}
  RESTREINT: {refused: carry the result to the smaller mesh with PROJ_CHAMP}
