# How a command names the states of a result. lua/luaster/post/states.lua reads these keywords.

tolerance:
  keywords:
    CRITERE:
      type: text
      values: [RELATIF, ABSOLU]
      default: RELATIF
      doc: Whether PRECISION is relative to the instant, or in seconds.
    PRECISION:
      type: real
      default: 1.0e-6
      range: [0, 1.0e+300]
      doc: How far a stored instant may be from the one asked for.

one:
  include: states/tolerance
  rules:
    - at_most_one: [NUME_ORDRE, INST]
  keywords:
    NUME_ORDRE: {type: integer, doc: The order number of the state. The last state by default.}
    INST: {type: real, unit: s, doc: The instant of the state.}

many:
  include: states/tolerance
  rules:
    - at_most_one: [TOUT_ORDRE, NUME_ORDRE, LIST_ORDRE, INST, LIST_INST]
  keywords:
    TOUT_ORDRE: {type: text, values: [OUI], doc: "Every state, which is the default."}
    NUME_ORDRE: {type: integer, many: true, doc: The order numbers of the states.}
    LIST_ORDRE: {type: list, doc: A list of order numbers.}
    INST: {type: real, many: true, unit: s, doc: The instants of the states.}
    LIST_INST: {type: [list, time_list], doc: A list of instants.}
