doc: Defines a function of one parameter by a table of values.
about: The result can be called, as in RAMP(30), and drawn, as in plot(RAMP).
search: function table piecewise linear curve ramp amplitude time-dependent temperature-dependent
returns: function
example: |
  RAMP = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 20,  60, 400}, PROL_DROITE = "CONSTANT"}
include: function/table
rules:
  - exactly_one: [VALE, ABSCISSE, VALE_PARA]
  - together: [ABSCISSE, ORDONNEE]
  - together: [VALE_PARA, VALE_FONC]
keywords:
  NOM_PARA: {type: text, required: true, doc: "The parameter, such as INST (time), X, Y, Z or TEMP."}
  VALE: {type: real, many: true, doc: "The points, as x1, y1, x2, y2..."}
  ABSCISSE: {type: real, many: true, doc: The abscissae.}
  ORDONNEE: {type: real, many: true, doc: The values at ABSCISSE.}
  VALE_PARA: {type: [list, time_list], doc: "The abscissae, as a list."}
  VALE_FONC: {type: list, doc: "The values at VALE_PARA, as a list."}
  VERIF: {like: function/VERIF, default: CROISSANT}
  VALE_C: {refused: thermal data are real}
  NOEUD_PARA: {refused: "functions of a beam's curvilinear abscissa are not implemented; use X, Y or Z"}
