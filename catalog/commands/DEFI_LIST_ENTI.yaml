doc: Defines an increasing list of integers, such as order numbers.
search: list integers orders range
returns: list
example: |
  EVEN = DEFI_LIST_ENTI{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 10, PAS = 2}}
keywords:
  OPERATION:
    type: text
    values: [DEFI, NUME_ORDRE]
    default: DEFI
    doc: DEFI lists the values; NUME_ORDRE takes the order numbers of some states of a result.
when:
  - if: {OPERATION: [DEFI]}
    rules:
      - exactly_one: [VALE, DEBUT]
      - at_most_one: [VALE, INTERVALLE]
    keywords:
      VALE: {type: integer, many: true, doc: The values.}
      DEBUT: {type: integer, doc: The first value.}
      INTERVALLE:
        many: true
        doc: Intervals of equal steps, one after the other.
        rules:
          - exactly_one: [NOMBRE, PAS]
        keywords:
          JUSQU_A: {type: integer, required: true, doc: The end of the interval.}
          NOMBRE: {type: integer, positive: true, doc: The number of steps.}
          PAS: {type: integer, positive: true, doc: The step.}
  - if: {OPERATION: [NUME_ORDRE]}
    keywords:
      RESULTAT: {type: result, required: true, doc: The result.}
      PARAMETRE: {type: text, values: [INST], required: true, doc: What the intervals bound.}
      INTERVALLE:
        many: true
        required: true
        doc: The states in any of these intervals are taken.
        keywords:
          VALE: {type: real, many: 2, required: true, unit: s, doc: The first and last instants.}
