doc: Samples a formula, or another function, into a table or a nappe.
search: tabulate sample interpolate formula discretise
returns: function
example: |
  DECAY = FORMULE{NOM_PARA = "INST", VALE = "100 * exp(-INST / 30)"}
  SAMPLED = CALC_FONC_INTERP{FONCTION = DECAY, VALE_PARA = {0, 10, 30, 90}, PROL_DROITE = "CONSTANT"}
include: function/table
rules:
  - exactly_one: [VALE_PARA, LIST_PARA]
keywords:
  FONCTION: {type: function, required: true, doc: A function of one or two parameters.}
  VALE_PARA: {type: real, many: true, doc: The abscissae.}
  LIST_PARA: {type: [list, time_list], doc: "The abscissae, as a list."}
  NOM_PARA_FONC: {type: text, doc: "For a nappe, the parameter of its curves."}
when:
  - if: {NOM_PARA_FONC: present}
    include: function/curves
    rules:
      - exactly_one: [VALE_PARA_FONC, LIST_PARA_FONC]
    keywords:
      VALE_PARA_FONC: {type: real, many: true, doc: The abscissae of the curves.}
      LIST_PARA_FONC: {type: [list, time_list], doc: "The abscissae of the curves, as a list."}
