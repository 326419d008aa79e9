-- A thick steel tube, with hot water inside and its outer face held cold. In AXIS, x is the radius.
--
--   T(r) = T_out + q ln(b / r) / (2 pi lambda),
--   q = (T_water - T_out) / (1 / (2 pi a h) + ln(b / a) / (2 pi lambda))   per metre of tube.
--
-- At the vertices of quadratic cells the error is of order (dr / r)^4 / 100, below 1e-6. The flux
-- is a derivative, so its error is of order (dr / r)^2 / 6, below 1e-3.
--
--   luaster testcases/hollow_cylinder.lua

local a, b, height, lambda, h, water, outside = 0.05, 0.1, 0.01, 45, 2000, 180, 30

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", ORIGINE = {a, 0}, LONGUEUR = {b - a, height}, NOMBRE = {10, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "AXIS"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  ECHANGE = _F{GROUP_MA = "XMIN", COEF_H = h, TEMP_EXT = water},
  TEMP_IMPO = _F{GROUP_MA = "XMAX", TEMP = outside}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}
CALC_CHAMP{reuse = RESU, RESULTAT = RESU, THERMIQUE = "FLUX_NOEU"}

local per_radian = (water - outside) / (1 / (a * h) + math.log(b / a) / lambda)
for _, r in ipairs{a, 0.06, 0.08} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {r, 0}, PRECISION = 1e-6,
    VALE_REFE = outside + per_radian * math.log(b / r) / lambda}}
end
TEST_RESU{RESU = _F{RESULTAT = RESU, NOM_CHAM = "FLUX_NOEU", NOM_CMP = "FLUX", COOR = {0.08, 0},
  VALE_REFE = per_radian / 0.08, PRECISION = 1e-3}}
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "TYPE", VALE_K = "ECHANGE"},
  VALE_REFE = 2 * math.pi * height * per_radian, PRECISION = 1e-6}
