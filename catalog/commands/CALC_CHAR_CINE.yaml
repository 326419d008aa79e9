doc: Names the instant at which RESOUDRE takes the temperatures of kinematic loads.
returns: imposed_values
example: |
  HELD = AFFE_CHAR_CINE{MODELE = MODEL, THER_IMPO = _F{GROUP_MA = "XMIN", TEMP = 100}}
  VALUES = CALC_CHAR_CINE{NUME_DDL = NUME_DDL{MODELE = MODEL}, CHAR_CINE = HELD, INST = 0}
keywords:
  NUME_DDL: {type: numbering, no_effect: true, doc: The numbering is that of RESOUDRE's matrix.}
  CHAR_CINE: {type: load, many: true, required: true, doc: The loads.}
  INST: {type: real, default: 0, unit: s, doc: The instant.}
