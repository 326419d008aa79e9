doc: Compares values of functions with what is expected.
search: test check verify assert function
example: |
  RAMP = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 20,  60, 80}}
  TEST_FONCTION{VALEUR = _F{FONCTION = RAMP, VALE_PARA = 30, VALE_REFE = 50}}
rules:
  - at_least_one: [VALEUR, ATTRIBUT]
keywords:
  VALEUR:
    many: true
    doc: A comparison.
    include: comparison/expected
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      VALE_PARA: {type: real, many: true, required: true, doc: The value of each parameter.}
      NOM_PARA: {type: text, many: true, doc: The parameters that VALE_PARA gives; all in order by default.}
      TYPE_TEST: {refused: "for an extreme, test the table of INFO_FONCTION"}
      INTERVALLE: {refused: tests over an interval are not implemented; give VALE_PARA}
  ATTRIBUT:
    many: true
    doc: A comparison of how a table of values or a nappe is defined.
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      ATTR:
        type: text
        required: true
        values: [NOM_PARA, NOM_RESU, INTERPOL, PROL_GAUCHE, PROL_DROITE, NOM_PARA_FONC, INTERPOL_FONC,
                 PROL_GAUCHE_FONC, PROL_DROITE_FONC]
        doc: The keyword; with _FONC, that of a nappe's curve.
      ATTR_REFE: {type: text, required: true, doc: 'Its expected value, such as "EXCLU" or "LIN LIN".'}
      PARA: {type: real, doc: The nappe's first parameter on that curve.}
      PREC_PARA: {type: real, default: 1.0e-3, doc: How far the curve may be from PARA.}
      CRIT_PARA: {type: text, values: [RELATIF, ABSOLU], default: RELATIF, doc: Whether PREC_PARA is relative.}
      REFERENCE: {like: comparison/expected/REFERENCE}
