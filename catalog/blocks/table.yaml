# What the commands on tables share. lua/luaster/table/ reads these keywords.

filter:
  rules:
    - at_most_one: [VALE, VALE_I, VALE_K]
  keywords:
    NOM_PARA: {type: text, required: true, doc: The column that is looked at.}
    CRIT_COMP:
      type: text
      values: [EQ, NE, LT, LE, GT, GE, VIDE, NON_VIDE, MAXI, MINI, MAXI_ABS, MINI_ABS]
      value_aliases: {ABS_MAXI: MAXI_ABS, ABS_MINI: MINI_ABS}
      refused_values: {REGEXP: regular expressions are not implemented; list the texts in VALE_K}
      default: EQ
      doc: "Keeps the cells that compare so with the value, are empty (VIDE) or not, or hold the extreme."
    VALE: {type: real, many: true, doc: The value. EQ and NE accept several.}
    VALE_I: {type: integer, many: true, doc: "The value, if it is an integer."}
    VALE_K: {type: text, many: true, doc: "The value, if it is a text."}
    VALE_C: {refused: thermal results are real}
    CRITERE: {type: text, values: [RELATIF, ABSOLU], default: RELATIF, doc: Whether PRECISION is relative to VALE.}
    PRECISION: {type: real, default: 1.0e-3, range: [0, 1.0e+300], doc: How far from VALE a real still equals it.}

FILTRE:
  include: table/filter
  many: true
  doc: Keeps some of the rows. Filters apply in turn.
  search: filter select rows

sort:
  keywords:
    NOM_PARA: {type: text, many: true, required: true, doc: "The columns to sort by, the chief one first."}
    ORDRE: {type: text, values: [CROISSANT, DECROISSANT], default: CROISSANT, doc: Ascending or descending.}

FORMAT_R:
  type: text
  doc: How reals are written, as in Fortran. E12.5 by default, and every digit in CSV.

printing:
  include: picture/chart
  rules:
    - at_most_one: [FICHIER, UNITE]
  keywords:
    FICHIER: {type: path, doc: The file. Without it or UNITE a text goes to the terminal.}
    UNITE: {type: integer, doc: "The file's unit: 8 by default for a text, and 29 for curves."}
    PILOTE:
      type: text
      values: ["", PNG, SVG]
      value_aliases: {INTERACTIF: "", INTERACTIF_BG: ""}
      refused_values: {POSTSCRIPT: use SVG, EPS: use SVG, PDF: use SVG, MIF: use SVG, PNM: use PNG, JPEG: use PNG}
      doc: "Under XMGRACE, draws a picture of that format instead. Grace itself is never started."
    FORMAT_R: {like: table/FORMAT_R}
    SEPARATEUR: {type: text, doc: "Between columns. A space by default, and a comma in CSV."}
    COMMENTAIRE: {type: text, doc: "Starts the lines of the title; # by default."}
    COMM_PARA: {type: text, doc: Starts the line of the columns' names.}
    DEBUT_LIGNE: {type: text, doc: Starts each line.}
    FIN_LIGNE: {type: text, doc: Ends each line.}
    GRILLE_X: {type: real, no_effect: true, doc: The spacing of the grid is chosen automatically.}
    GRILLE_Y: {type: real, no_effect: true, doc: The spacing of the grid is chosen automatically.}

curve_style:
  keywords:
    LEGENDE: {type: text, doc: The curve's name.}
    COULEUR: {type: integer, no_effect: true, doc: Colours are chosen automatically.}
    FREQ_MARQUEUR: {type: integer, no_effect: true, doc: "Every point has a marker, or none has."}
