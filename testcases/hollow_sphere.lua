-- A hollow sphere with both faces held, on curved axisymmetric cells.
--
--   T(r) = T_out + (T_in - T_out) (1/r - 1/b) / (1/a - 1/b),
--   Q = 4 pi lambda (T_in - T_out) / (1/a - 1/b).
--
-- Parabolic edges follow the circle to within (angle of a cell)^4 / 500, or 1e-5 of its radius, and
-- the error of the elements is of the same order.
--
--   luaster testcases/hollow_sphere.lua

local a, b, lambda, inside, outside = 0.1, 0.2, 15, 300, 50

-- A rectangle in radius and latitude, bent into the northern half of the section.
MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD9", ORIGINE = {a, 0}, LONGUEUR = {b - a, math.pi / 2}, NOMBRE = {10, 8}}
MESH:move(function(r, latitude) return r * math.cos(latitude), r * math.sin(latitude) end)
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "AXIS"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = {_F{GROUP_MA = "XMIN", TEMP = inside}, _F{GROUP_MA = "XMAX", TEMP = outside}}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local scale = (inside - outside) / (1 / a - 1 / b)
for _, point in ipairs{{0.12, 0}, {0.15, math.pi / 4}, {0.18, math.pi / 2}} do
  local r, latitude = point[1], point[2]
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {r * math.cos(latitude), r * math.sin(latitude)},
    VALE_REFE = outside + scale * (1 / r - 1 / b), PRECISION = 1e-5}}
end
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "LIEU", VALE_K = "XMIN"},
  VALE_REFE = 4 * math.pi * lambda * scale / 2, PRECISION = 1e-5}
