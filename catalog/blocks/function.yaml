# How a table of values is read between and beyond its points. lua/luaster/formula/tabulation.lua reads
# these keywords, and supplies their defaults, since some commands inherit them from their input.

interpolation:
  keywords:
    INTERPOL:
      type: text
      many: [1, 2]
      values: [LIN, LOG, NON]
      doc: The scales of abscissae and ordinates in which the graph is straight; LIN by default.
      about: One value serves for both. With NON, only the abscissae themselves have values.
      search: interpolation logarithmic linear
    PROL_GAUCHE:
      type: text
      values: [EXCLU, CONSTANT, LINEAIRE]
      doc: "Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope."
      search: extrapolation extension left range
    PROL_DROITE:
      type: text
      values: [EXCLU, CONSTANT, LINEAIRE]
      doc: "After the last abscissa: an error (EXCLU, the default), the last value, or the last slope."
      search: extrapolation extension right range

table:
  include: function/interpolation
  keywords:
    NOM_PARA:
      type: text
      doc: The parameter, such as INST (time), X, Y, Z or TEMP.
    NOM_RESU: {type: text, doc: "What the values are; it labels tables and curves."}

curves:
  keywords:
    INTERPOL_FONC: {type: text, many: [1, 2], values: [LIN, LOG, NON], doc: INTERPOL for the curves of a nappe.}
    PROL_GAUCHE_FONC: {type: text, values: [EXCLU, CONSTANT, LINEAIRE], doc: PROL_GAUCHE for the curves of a nappe.}
    PROL_DROITE_FONC: {type: text, values: [EXCLU, CONSTANT, LINEAIRE], doc: PROL_DROITE for the curves of a nappe.}

VERIF:
  type: text
  values: [CROISSANT, NON]
  doc: CROISSANT demands increasing abscissae; NON sorts them.

mean:
  keywords:
    FONCTION: {type: function, required: true, doc: The function.}
    METHODE: {type: text, values: [TRAPEZE], refused_values: {SIMPSON: use TRAPEZE}, default: TRAPEZE, doc: Trapezoids.}
    INST_INIT: {type: real, doc: The start of the interval; the first abscissa by default.}
    INST_FIN: {type: real, doc: Its end; the last by default.}
    CRITERE: {type: text, no_effect: true, doc: The function is interpolated at both ends.}
    PRECISION: {type: real, no_effect: true, doc: The function is interpolated at both ends.}
