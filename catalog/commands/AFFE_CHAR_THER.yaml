doc: Defines loads and boundary conditions.
about: |
  A skin with no load is insulated. Within one keyword, the last occurrence wins on a cell or a
  node; different keywords and different loads add. A value may be a function of INST, X, Y, Z and,
  on cells, NEUT1.
search: load boundary condition
returns: load
example: |
  HEATING = AFFE_CHAR_THER{MODELE = MODEL,
    TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = 100},
    ECHANGE = _F{GROUP_MA = "XMAX", COEF_H = 25, TEMP_EXT = 20},
    SOURCE = _F{GROUP_MA = "BODY", SOUR = 1e3}}
include: loads/all
