doc: Defines loads that vary in time or space. It is AFFE_CHAR_THER, which takes functions too.
returns: load
example: |
  SUN = AFFE_CHAR_THER_F{MODELE = MODEL, FLUX_REP = _F{GROUP_MA = "YMAX",
    FLUN = FORMULE{NOM_PARA = "INST", VALE = "800 * max(0, sin(2 * pi * INST / 86400))"}}}
include: loads/all
