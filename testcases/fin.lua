-- A straight aluminium fin, held hot at its root and cooled by air on both faces.
--
--   T - T_air = (T_root - T_air) cosh(m (L - x)) / cosh(m L),   m^2 = 2 h / (lambda t).
--
-- The formula takes T as uniform across the thickness t, which is true to within the Biot number
-- h t / (2 lambda) = 1.25e-4. That, and not the mesh, sets the tolerance.
--
--   luaster testcases/fin.lua

local length, thickness, lambda, h, root, air = 0.08, 0.002, 200, 25, 100, 20

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", LONGUEUR = {length, thickness}, NOMBRE = {16, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
ALUMINIUM = DEFI_MATERIAU{THER = _F{LAMBDA = lambda}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = ALUMINIUM}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = root},
  ECHANGE = _F{GROUP_MA = {"YMIN", "YMAX"}, COEF_H = h, TEMP_EXT = air}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local m = math.sqrt(2 * h / (lambda * thickness))
local biot = h * thickness / (2 * lambda)
local function cosh(x) return (math.exp(x) + math.exp(-x)) / 2 end
local function tanh(x) return 1 - 2 / (math.exp(2 * x) + 1) end

for _, x in ipairs{length / 4, length / 2, length} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {x, thickness / 2}, PRECISION = biot,
    VALE_REFE = air + (root - air) * cosh(m * (length - x)) / cosh(m * length)}}
end

-- The heat that the root supplies, per metre of width.
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "TYPE", VALE_K = "TEMP_IMPO"},
  VALE_REFE = lambda * thickness * m * (root - air) * tanh(m * length), PRECISION = biot}
