doc: Reads a table from a text file, as IMPR_TABLE or a spreadsheet writes it.
about: |
  The first line names the columns; a second may give their types (I, R, K8...). An empty cell is "-", or
  nothing between two separators. Lines that start with # are the title, and end the table before them.
search: read import csv measured data table
returns: table
example: |
  IMPR_TABLE{TABLE = CREA_TABLE{RESU = _F{RESULTAT = RESU, GROUP_NO = "XMAX"}}, FICHIER = "edge.csv"}
  EDGE = LIRE_TABLE{FICHIER = "edge.csv"}
rules:
  - exactly_one: [FICHIER, UNITE]
keywords:
  FICHIER: {type: path, extension: true, doc: The file.}
  UNITE: {type: integer, doc: The file's unit.}
  FORMAT: {type: text, values: [TABLEAU, ASTER, LIBRE, CSV], no_effect: true, doc: The file's content decides.}
  SEPARATEUR: {type: text, doc: "Between columns. Spaces by default, and a comma in a .csv file."}
  NUME_TABLE: {type: integer, positive: true, default: 1, doc: Which of the file's tables.}
  RENOMME_PARA: {type: text, values: [UNIQUE], doc: "Gives a repeated name the suffix _1, _2..."}
  TITRE: {type: text, doc: "The title, if not the file's."}
