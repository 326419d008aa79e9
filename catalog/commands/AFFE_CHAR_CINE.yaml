doc: Imposes temperatures. Unlike those of TEMP_IMPO, the values of several such loads add at a node.
returns: load
example: |
  HELD = AFFE_CHAR_CINE{MODELE = MODEL, THER_IMPO = _F{GROUP_MA = "XMIN", TEMP = 100}}
include: loads/kinematic
