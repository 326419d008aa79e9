-- A refractory wall whose conductivity grows with temperature: lambda = lambda_0 (1 + c T).
-- Kirchhoff's transform makes the problem linear:
--
--   U = T + c T^2 / 2   is linear in x.
--
-- Linear cells integrate lambda(T) dT/dx exactly, so their nodes are exact, and the tolerance is
-- that of Newton's method.
--
--   luaster testcases/kirchhoff.lua

local thickness, lambda_0, c, hot, cold = 0.2, 0.8, 2e-3, 1200, 100

MESH = CREA_GRILLE{LONGUEUR = {thickness, 0.02}, NOMBRE = {10, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
CONDUCTIVITY = DEFI_FONCTION{NOM_PARA = "TEMP", VALE = {0, lambda_0, 1500, lambda_0 * (1 + 1500 * c)}}
BRICK = DEFI_MATERIAU{THER_NL = _F{LAMBDA = CONDUCTIVITY}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = BRICK}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = {_F{GROUP_MA = "XMIN", TEMP = hot}, _F{GROUP_MA = "XMAX", TEMP = cold}}}
RESU = THER_NON_LINE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local function transform(t) return t + c * t^2 / 2 end
local function inverse(u) return (math.sqrt(1 + 2 * c * u) - 1) / c end
local slope = (transform(cold) - transform(hot)) / thickness

for _, x in ipairs{0.04, 0.1, 0.16} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {x, 0}, VALE_REFE = inverse(transform(hot) + slope * x),
    PRECISION = 1e-6}}
end
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "LIEU", VALE_K = "XMIN"}, VALE_REFE = -lambda_0 * slope * 0.02, PRECISION = 1e-6}
