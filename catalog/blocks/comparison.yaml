# The expected values of a check. lua/luaster/comparison.lua reads these keywords.

expected:
  rules:
    - at_least_one: [VALE_CALC, VALE_CALC_I, VALE_CALC_K, VALE_REFE, VALE_REFE_I, VALE_REFE_K]
    - at_most_one: [VALE_CALC, VALE_CALC_I, VALE_CALC_K]
    - at_most_one: [VALE_REFE, VALE_REFE_I, VALE_REFE_K]
  keywords:
    VALE_REFE:
      type: real
      many: true
      doc: The reference value, compared within PRECISION. Of several, the nearest counts.
      search: expected analytical exact
    VALE_REFE_I: {type: integer, many: true, doc: "The reference value, if it is an integer."}
    VALE_REFE_K: {type: text, many: true, doc: "The reference value, if it is a text."}
    VALE_REFE_C: {refused: thermal results are real}
    PRECISION: {type: real, default: 1.0e-3, range: [0, 1.0e+300], doc: The tolerance on VALE_REFE.}
    REFERENCE:
      type: text
      values: [ANALYTIQUE, SOURCE_EXTERNE, AUTRE_ASTER, NON_DEFINI]
      doc: Where VALE_REFE comes from; it is only printed.
    VALE_CALC:
      type: real
      many: true
      doc: The value of an earlier run, compared within TOLE_MACHINE. Of several, the nearest counts.
      search: regression
    VALE_CALC_I: {type: integer, many: true, doc: "The value of an earlier run, if it is an integer."}
    VALE_CALC_K: {type: text, many: true, doc: "The value of an earlier run, if it is a text."}
    VALE_CALC_C: {refused: thermal results are real}
    TOLE_MACHINE: {type: real, default: 1.0e-6, range: [0, 1.0e+300], doc: The tolerance on VALE_CALC.}
    CRITERE:
      type: text
      values: [RELATIF, ABSOLU]
      default: RELATIF
      doc: Whether both tolerances are relative to the expected value, or absolute.
    ORDRE_GRANDEUR:
      type: real
      doc: Multiplies the tolerance on a VALE_CALC of zero, which is skipped without it.
    VALE_ABS: {type: yes_no, default: NON, doc: Compares magnitudes.}
    LEGENDE: {type: text, doc: A label for the printed line.}
