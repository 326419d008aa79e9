doc: Defines a list of numbers, such as the instants of a transient.
about: Lua reads it as an array, or through its field `values`.
search: list times instants steps range real
returns: list
example: |
  INSTANTS = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = {_F{JUSQU_A = 10, PAS = 0.5}, _F{JUSQU_A = 100, NOMBRE = 9}}}
rules:
  - exactly_one: [VALE, DEBUT]
  - together: [DEBUT, INTERVALLE]
keywords:
  VALE: {type: real, many: true, doc: The values.}
  DEBUT: {type: real, doc: The first value.}
  INTERVALLE:
    many: true
    doc: Intervals of equal steps, one after the other.
    rules:
      - exactly_one: [NOMBRE, PAS]
    keywords:
      JUSQU_A: {type: real, required: true, doc: The end of the interval.}
      NOMBRE: {type: integer, positive: true, doc: The number of steps.}
      PAS: {type: real, positive: true, doc: The step. The last is shorter if it does not divide the interval.}
