doc: Computes a function from tables of values.
about: The result is a table too, exact at its abscissae and interpolated between them.
search: function derivative integral sum product inverse compose envelope combine
returns: function
example: |
  POWER = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 0,  10, 500,  60, 500}}
  ENERGY = CALC_FONCTION{INTEGRE = _F{FONCTION = POWER}}
include: function/table
rules:
  - exactly_one: [COMB, MULT, MOYENNE, ENVELOPPE, ABS, PUISSANCE, DERIVE, INTEGRE, INVERSE, COMPOSE, ASSE]
keywords:
  LIST_PARA:
    type: [list, time_list]
    doc: The abscissae of COMB, MULT, MOYENNE and ENVELOPPE; all those of the functions by default.
  COMB:
    many: true
    doc: A term of a linear combination.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      COEF: {type: real, required: true, doc: Its coefficient.}
  MULT:
    many: true
    doc: A factor of a product.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
  MOYENNE:
    doc: The mean of several functions.
    keywords:
      FONCTION: {type: function, many: true, required: true, doc: The functions.}
  ENVELOPPE:
    doc: The greatest or the least of several functions.
    keywords:
      FONCTION: {type: function, many: true, required: true, doc: The functions.}
      CRITERE: {type: text, values: [SUP, INF], default: SUP, doc: The greatest or the least.}
  ABS:
    doc: The absolute value.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
  PUISSANCE:
    doc: A power.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      EXPOSANT: {type: integer, default: 1, doc: The exponent.}
  DERIVE:
    doc: The derivative.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      METHODE: {type: text, values: [DIFF_CENTREE], doc: "Central differences, one-sided at the ends."}
  INTEGRE:
    doc: The integral from the first abscissa.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      METHODE:
        type: text
        values: [TRAPEZE]
        refused_values: {SIMPSON: "use TRAPEZE, which is exact for a straight table"}
        doc: Trapezoids.
      COEF: {type: real, default: 0, doc: The value at the first abscissa.}
  INVERSE:
    doc: The inverse of a function that only rises or only falls.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
  COMPOSE:
    doc: FONC_RESU(FONC_PARA(x)), at the abscissae of FONC_PARA.
    keywords:
      FONC_RESU: {type: function, required: true, doc: The outer function.}
      FONC_PARA: {type: function, required: true, doc: The inner function.}
  ASSE:
    doc: Two functions, end to end.
    keywords:
      FONCTION: {type: function, many: 2, required: true, doc: The functions.}
      SURCHARGE:
        type: text
        values: [DROITE, GAUCHE]
        default: DROITE
        doc: Whether the right or the left one is kept where they overlap.
  NOM_PARA_FONC: {refused: "operations apply to functions of one parameter; for a nappe, use FORMULE and CALC_FONC_INTERP"}
  INTERPOL_FONC: {refused: it goes with NOM_PARA_FONC}
  PROL_GAUCHE_FONC: {refused: it goes with NOM_PARA_FONC}
  PROL_DROITE_FONC: {refused: it goes with NOM_PARA_FONC}
  FFT: {refused: signal processing is not implemented}
  SPEC_OSCI: {refused: signal processing is not implemented}
  DSP: {refused: signal processing is not implemented}
  CORR_ACCE: {refused: signal processing is not implemented}
  LISS_ENVELOP: {refused: signal processing is not implemented}
  COMB_C: {refused: thermal data are real}
  EXTRACTION: {refused: thermal data are real}
  FRACTILE: {refused: statistics of functions are not implemented}
  REGR_POLYNOMIALE: {refused: statistics of functions are not implemented}
