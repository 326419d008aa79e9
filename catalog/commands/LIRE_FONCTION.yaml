doc: Reads a function, or a nappe, from columns of numbers in a text file.
about: |
  A block is a run of lines with equally many numbers. A heading or a # comment on a line of its own ends
  it. A column is named by the number of its block and its own, both from 1.
search: read import csv measured data file function
returns: function
example: |
  IMPR_FONCTION{FICHIER = "furnace.csv", COURBE = _F{ABSCISSE = {0, 600, 3600}, ORDONNEE = {20, 680, 945}}}
  FURNACE = LIRE_FONCTION{FICHIER = "furnace.csv", SEPAR = ",", NOM_PARA = "INST"}
include: function/table
rules:
  - exactly_one: [FICHIER, UNITE]
keywords:
  FICHIER: {type: path, doc: The file.}
  UNITE: {type: integer, doc: The file's unit.}
  NOM_PARA: {type: text, required: true, doc: "The parameter, such as INST (time), X, Y, Z or TEMP."}
  FORMAT: {type: text, values: [LIBRE], refused_values: {NUMPY: save the array as text}, doc: Text.}
  TYPE:
    type: text
    values: [FONCTION, NAPPE]
    refused_values: {FONCTION_C: thermal data are real}
    default: FONCTION
    doc: What is read.
  SEPAR:
    type: text
    values: [None, ",", ";", /]
    aliases: [SEPARATEUR]
    doc: Between columns; spaces and tabs by default.
  INDIC_PARA: {type: integer, many: 2, positive: true, default: [1, 1], doc: The block and column of NOM_PARA.}
  VERIF: {like: function/VERIF, default: CROISSANT}
when:
  - if: {TYPE: [FONCTION]}
    keywords:
      INDIC_RESU: {type: integer, many: 2, positive: true, default: [1, 2], doc: The block and column of the values.}
  - if: {TYPE: [NAPPE]}
    include: function/curves
    keywords:
      NOM_PARA_FONC: {type: text, required: true, doc: The parameter of the curves.}
      INDIC_ABSCISSE: {type: integer, many: 2, positive: true, required: true, doc: Its block and column.}
      DEFI_FONCTION:
        many: true
        required: true
        doc: One for each curve.
        keywords:
          INDIC_RESU: {type: integer, many: 2, positive: true, required: true, doc: The block and column of its values.}
