doc: Prints functions as columns, or draws them as curves.
search: plot chart graph curve print function history png svg csv
example: |
  CORNER = RESU:history{1, 1}
  IMPR_FONCTION{FICHIER = "corner.svg", COURBE = _F{FONCTION = CORNER, LEGENDE = "Corner"}, TITRE = "Warming up"}
include: table/printing
keywords:
  FORMAT:
    type: text
    values: [TABLEAU, CSV, PNG, SVG, XMGRACE]
    refused_values:
      AGRAF: use XMGRACE, PNG or SVG
      LISS_ENVELOP: response spectra are not thermal
    doc: By default it follows the file's extension, and is otherwise TABLEAU, columns of text.
  COURBE:
    many: true
    required: true
    doc: The curves.
    include: table/curve_style
    rules:
      - exactly_one: [FONCTION, LIST_RESU, FONC_X, ABSCISSE]
      - together: [ABSCISSE, ORDONNEE]
      - together: [FONC_X, FONC_Y]
      - first_needs: [LIST_RESU, LIST_PARA]
    keywords:
      FONCTION: {type: function, doc: A function. A nappe gives each of its curves.}
      LIST_PARA: {type: [list, time_list], doc: The abscissae; the function's own by default.}
      LIST_RESU: {type: list, doc: The values at LIST_PARA.}
      FONC_X: {type: function, doc: The abscissae of a parametric curve.}
      FONC_Y: {type: function, doc: Its ordinates.}
      ABSCISSE: {type: real, many: true, doc: The abscissae of some points.}
      ORDONNEE: {type: real, many: true, doc: Their ordinates.}
      PARTIE: {type: text, values: [REEL], no_effect: true, doc: Every function is real.}
      STYLE: {type: integer, doc: 0 draws the points without a line.}
      MARQUEUR: {type: integer, doc: Any value but 0 marks the points.}
      TRI: {type: text, values: ["N", X, "Y", XY, YX], default: "N", doc: Sorts the points by abscissa or ordinate.}
