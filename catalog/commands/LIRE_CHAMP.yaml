doc: Reads one field from a MED file.
search: read import load field med initial temperature
returns: field
example: |
  IMPR_RESU{FICHIER = "wall.med", RESU = _F{RESULTAT = RESU}}
  START = LIRE_CHAMP{FICHIER = "wall.med", MAILLAGE = MESH, TYPE_CHAM = "NOEU_TEMP_R",
                     NOM_MED = "RESU____TEMP", NUME_ORDRE = 1}
include: [med/file, med/components, states/tolerance]
rules:
  - at_most_one: [NOM_CMP_IDEM, NOM_CMP]
  - at_most_one: [INST, NUME_ORDRE]
  - at_most_one: [INST, NUME_PT]
keywords:
  TYPE_CHAM: {type: text, required: true, doc: 'Where the values lie, and what they are: "NOEU_TEMP_R", "ELGA_FLUX_R"...'}
  NOM_MED: {type: text, required: true, doc: The name of the field in the file.}
  NOM_MAIL_MED: {type: text, doc: "The name of its mesh in the file, as a check."}
  NOM_CMP_IDEM: {type: text, values: [OUI], doc: "The components keep their names, which is the default."}
  INST: {type: real, unit: s, doc: The instant of the step.}
  NUME_PT: {type: integer, doc: The number of the step.}
  NUME_ORDRE: {type: integer, doc: The order number of the step.}
  PROL_ZERO: {type: yes_no, default: NON, doc: Puts 0 where the file has no value.}
