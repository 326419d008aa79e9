doc: Tabulates the extremes, the mean or the root mean square of a table of values.
search: function maximum minimum peak mean deviation rms
returns: table
example: |
  PEAK = INFO_FONCTION{MAX = _F{FONCTION = RESU:history{1, 1}}}
rules:
  - exactly_one: [MAX, RMS, ECART_TYPE]
keywords:
  MAX:
    doc: A row of TYPE MINI or MAXI for each point at which an extreme is reached.
    keywords:
      FONCTION: {type: function, many: true, required: true, doc: The functions.}
      INTERVALLE: {type: real, many: true, doc: "Intervals to search one by one, as start, end, start, end..."}
  RMS: {like: function/mean, many: true, doc: "RMS, the root of the mean of the square."}
  ECART_TYPE: {like: function/mean, doc: "MOYENNE, the mean, and ECART_TYPE, the standard deviation."}
  NORME: {refused: signal processing is not implemented}
  NOCI_SEISME: {refused: signal processing is not implemented}
