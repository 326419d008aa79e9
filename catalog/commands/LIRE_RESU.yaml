doc: Reads a thermal result from a MED file.
about: |
  The states keep their order numbers and instants, so a transient can restart from the result through
  ETAT_INIT. With CHAM_MATER, CALC_CHAMP can derive fields from it.
search: read import load restart resume result med
returns: result
example: |
  IMPR_RESU{FICHIER = "wall.med", RESU = _F{RESULTAT = RESU}}
  SAVED = LIRE_RESU{FICHIER = "wall.med", MODELE = MODEL}
include: [med/file, states/many]
keywords:
  TYPE_RESU: {type: text, values: [EVOL_THER, EVOL_VARC], no_effect: true, doc: Both are sequences of instants.}
  reuse: {type: result, doc: A result to add the states to.}
  RESULTAT: {type: result, doc: The same as reuse.}
  CHAM_MATER: {type: material_field, doc: The materials that go with the states.}
  CARA_ELEM: {type: orientation, doc: Their axes.}
  EXCIT: {like: derived/loads, doc: The loads that go with the states.}
  PROL_ZERO: {type: yes_no, default: OUI, doc: Puts 0 where the file has no value.}
  FORMAT_MED:
    many: true
    default: {}
    doc: The fields to read. By default the temperature.
    include: med/components
    rules:
      - at_most_one: [NOM_CHAM_MED, NOM_RESU]
    keywords:
      NOM_CHAM: {type: text, default: TEMP, doc: The name of the field in the result.}
      NOM_CHAM_MED: {type: text, doc: Its name in the file. By default the only one that ends in NOM_CHAM.}
      NOM_RESU: {type: text, doc: The name of the result that IMPR_RESU wrote.}
