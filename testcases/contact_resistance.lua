-- An aluminium block of hexahedra on a steel one of tetrahedra, three times finer. The faces do not
-- match, so they are coupled by projection. Resistances add, and T is linear in each block:
--
--   q = (T_hot - T_cold) / (e_1 / lambda_1 + 1 / h + e_2 / lambda_2).
--
-- Slid sideways and held at uniform temperatures, the blocks exchange h A (T_hot - T_cold) over the
-- area A that they still share.
--
--   luaster testcases/contact_resistance.lua

local side, thickness, aluminium, steel, h, hot, cold = 0.06, 0.02, 200, 45, 2500, 120, 20

---@param slide number of the steel block along y
---@param hot_group string
---@param cold_group string
local function solve(slide, hot_group, cold_group)
  local size = {thickness, side, side}
  local mesh = ASSE_MAILLAGE{OPERATION = "SUPERPOSE",
    MAILLAGE_1 = CREA_GRILLE{TYPE_MAILLE = "HEXA8", PREFIXE = "AL_", LONGUEUR = size, NOMBRE = 2},
    MAILLAGE_2 = CREA_GRILLE{TYPE_MAILLE = "TETRA4", PREFIXE = "ST_", LONGUEUR = size, NOMBRE = 6,
      ORIGINE = {thickness, slide, 0}}}
  local model = AFFE_MODELE{MAILLAGE = mesh,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
  local field = AFFE_MATERIAU{MAILLAGE = mesh,
    AFFE = {_F{GROUP_MA = "AL_BODY", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = aluminium}}},
            _F{GROUP_MA = "ST_BODY", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = steel}}}}}
  local load = AFFE_CHAR_THER{MODELE = model,
    TEMP_IMPO = {_F{GROUP_MA = hot_group, TEMP = hot}, _F{GROUP_MA = cold_group, TEMP = cold}},
    ECHANGE_PAROI = _F{GROUP_MA_1 = "AL_XMAX", GROUP_MA_2 = "ST_XMIN", COEF_H = h}}
  return THER_LINEAIRE{MODELE = model, CHAM_MATER = field, EXCIT = _F{CHARGE = load}}
end

local q = (hot - cold) / (thickness / aluminium + 1 / h + thickness / steel)
STACKED = solve(0, "AL_XMIN", "ST_XMAX")
TEST_RESU{RESU = {
  _F{RESULTAT = STACKED, GROUP_NO = "AL_XMAX_YMIN_ZMIN", VALE_REFE = hot - q * thickness / aluminium,
     PRECISION = 1e-9},
  _F{RESULTAT = STACKED, GROUP_NO = "ST_XMIN_YMAX_ZMIN", VALE_REFE = cold + q * thickness / steel,
     PRECISION = 1e-9}}}

-- The log names the steel faces that are left without a partner.
local slide = 0.025
SLID = solve(slide, "AL_BODY", "ST_BODY")
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = SLID}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "TYPE", VALE_K = "ECHANGE_PAROI"},
  VALE_REFE = h * (side - slide) * side * (hot - cold), PRECISION = 1e-9}
