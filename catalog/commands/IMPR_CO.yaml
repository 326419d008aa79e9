doc: Prints a summary of some objects, as print does.
example: |
  IMPR_CO{CONCEPT = _F{NOM = {MESH, MODEL}}}
keywords:
  CONCEPT:
    many: true
    required: true
    doc: The objects.
    keywords:
      NOM: {type: any, many: true, required: true, doc: The objects.}
  UNITE: {type: integer, no_effect: true, doc: The summary goes to the log.}
  NIVEAU: {type: integer, no_effect: true, doc: There is one level of detail.}
  ATTRIBUT: {type: yes_no, no_effect: true, doc: There is one level of detail.}
  CONTENU: {type: yes_no, no_effect: true, doc: There is one level of detail.}
  PERMUTATION: {type: yes_no, no_effect: true, doc: There is one level of detail.}
  BASE: {type: text, no_effect: true, doc: No database is kept.}
  CHAINE: {refused: "there is no database of named arrays; give the object as CONCEPT"}
  TOUT: {refused: "there is no database of named arrays; give the objects as CONCEPT"}
