doc: Defines a function of two parameters by a family of curves.
about: |
  Each value of the first parameter, NOM_PARA, has a curve in the second. A point is read on the two
  nearest curves, then interpolated between them.
search: surface family two-dimensional table bilinear function
returns: function
example: |
  COLD = DEFI_FONCTION{NOM_PARA = "X", VALE = {0, 20,  1, 20}}
  HOT = DEFI_FONCTION{NOM_PARA = "X", VALE = {0, 300,  1, 100}}
  PROFILE = DEFI_NAPPE{NOM_PARA = "INST", PARA = {0, 60}, FONCTION = {COLD, HOT}}
include: function/table
rules:
  - exactly_one: [FONCTION, DEFI_FONCTION]
  - together: [DEFI_FONCTION, NOM_PARA_FONC]
keywords:
  NOM_PARA: {type: text, required: true, doc: The parameter that goes from curve to curve.}
  PARA: {type: real, many: true, required: true, doc: Its value on each curve.}
  FONCTION: {type: function, many: true, doc: The curves.}
  NOM_PARA_FONC: {type: text, doc: The parameter of the curves of DEFI_FONCTION.}
  DEFI_FONCTION:
    many: true
    doc: The curves, defined in place.
    include: function/interpolation
    keywords:
      VALE: {type: real, many: true, required: true, doc: "The points, as x1, y1, x2, y2..."}
  VERIF: {like: function/VERIF, default: NON}
