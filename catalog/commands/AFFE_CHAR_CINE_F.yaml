doc: Imposes temperatures that vary. It is AFFE_CHAR_CINE, which takes functions too.
returns: load
example: |
  RAMP = AFFE_CHAR_CINE_F{MODELE = MODEL,
    THER_IMPO = _F{GROUP_MA = "XMIN", TEMP = FORMULE{NOM_PARA = "INST", VALE = "20 + 5 * INST"}}}
include: loads/kinematic
