doc: Prints a table, writes it as text or CSV, or draws its columns as curves.
about: |
  Tables sent to one text file follow each other. In CSV a text is quoted where it has to be, and one that
  starts with =, +, - or @ gets an apostrophe, so that a spreadsheet does not run it.

  TABLEAU_CROISE takes three columns: the first labels the rows, the second the columns, the third fills them.
  For curves, NOM_PARA names the column of the abscissae and then the others.
search: print export write table csv spreadsheet excel plot chart
example: |
  DATA = CREA_TABLE{LISTE = {_F{PARA = "INST", LISTE_R = {0, 60, 120}}, _F{PARA = "TEMP", LISTE_R = {20, 71, 88}}}}
  IMPR_TABLE{TABLE = DATA}
  IMPR_TABLE{TABLE = DATA, FICHIER = "data.csv"}
include: [table/printing, table/curve_style]
keywords:
  TABLE: {type: table, required: true, doc: The table.}
  FORMAT:
    type: text
    values: [TABLEAU, TABLEAU_CROISE, ASTER, CSV, PNG, SVG, XMGRACE]
    refused_values:
      AGRAF: use XMGRACE, PNG or SVG
      NUMPY: use CSV, which numpy reads
    doc: By default it follows the file's extension, and is otherwise TABLEAU, columns of text.
  NOM_PARA: {type: text, many: true, doc: The columns; all by default.}
  FILTRE: {like: table/FILTRE}
  TRI: {include: table/sort, doc: Sorts the rows.}
  DEBUT_TABLE: {type: text, doc: A line before the table.}
  FIN_TABLE: {type: text, doc: A line after the table.}
  PAGINATION: {type: text, many: true, no_effect: true, doc: The table is printed in one piece.}
  IMPR_FONCTION: {type: yes_no, no_effect: true, doc: Cells never hold functions.}
  STYLE: {type: integer, no_effect: true, doc: Curves are solid lines.}
  MARQUEUR: {type: integer, no_effect: true, doc: Curves have no markers.}
