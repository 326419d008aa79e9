doc: Compares values of functions with what is expected.
search: test check verify assert function
example: |
  RAMP = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 20,  60, 80}}
  TEST_FONCTION{VALEUR = _F{FONCTION = RAMP, VALE_PARA = 30, VALE_REFE = 50}}
keywords:
  VALEUR:
    many: true
    required: true
    doc: A comparison.
    include: comparison/expected
    keywords:
      FONCTION: {type: function, required: true, doc: The function.}
      VALE_PARA: {type: real, many: true, required: true, doc: The value of each parameter.}
      NOM_PARA: {type: text, many: true, doc: The parameters that VALE_PARA gives; all in order by default.}
      INTERVALLE: {refused: tests over an interval are not implemented; give VALE_PARA}
  ATTRIBUT: {refused: "print the function, or read its fields from Lua"}
