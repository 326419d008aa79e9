-- A steel sleeve on a copper tube, with a contact conductance h between them. Per radian and metre,
--
--   q = (T_in - T_out) / (ln(b / a) / lambda_1 + 1 / (b h) + ln(c / b) / lambda_2).
--
-- The contact term carries the radius b, like every axisymmetric integral. At the vertices of
-- quadratic cells the error is of order (dr / r)^4 / 100, below 1e-6.
--
--   luaster testcases/shrink_fit.lua

local a, b, c, height = 0.02, 0.03, 0.05, 0.005
local copper, steel, h, inside, outside = 390, 45, 3000, 150, 20

TUBE = CREA_GRILLE{TYPE_MAILLE = "QUAD8", PREFIXE = "TUBE_",
  ORIGINE = {a, 0}, LONGUEUR = {b - a, height}, NOMBRE = {6, 1}}
SLEEVE = CREA_GRILLE{TYPE_MAILLE = "QUAD8", PREFIXE = "SLEEVE_",
  ORIGINE = {b, 0}, LONGUEUR = {c - b, height}, NOMBRE = {8, 1}}
MESH = ASSE_MAILLAGE{MAILLAGE_1 = TUBE, MAILLAGE_2 = SLEEVE, OPERATION = "SUPERPOSE"}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "AXIS"}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH,
  AFFE = {_F{GROUP_MA = "TUBE_BODY", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = copper}}},
          _F{GROUP_MA = "SLEEVE_BODY", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = steel}}}}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = {_F{GROUP_MA = "TUBE_XMIN", TEMP = inside}, _F{GROUP_MA = "SLEEVE_XMAX", TEMP = outside}},
  ECHANGE_PAROI = _F{GROUP_MA_1 = "TUBE_XMAX", GROUP_MA_2 = "SLEEVE_XMIN", COEF_H = h}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local of_tube, of_contact, of_sleeve = math.log(b / a) / copper, 1 / (b * h), math.log(c / b) / steel
local q = (inside - outside) / (of_tube + of_contact + of_sleeve)
TEST_RESU{RESU = {
  _F{RESULTAT = RESU, GROUP_NO = "TUBE_XMAX_YMIN", VALE_REFE = inside - q * of_tube, PRECISION = 1e-6},
  _F{RESULTAT = RESU, GROUP_NO = "SLEEVE_XMIN_YMIN", VALE_REFE = outside + q * of_sleeve, PRECISION = 1e-6}}}
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "TYPE", VALE_K = "ECHANGE_PAROI"},
  VALE_REFE = 2 * math.pi * height * q, PRECISION = 1e-6}
