-- Two rings in contact at r = b, meshed apart. Inside, T = x = r cos(angle). Outside,
--
--   T = (A r + B / r) cos(angle),
--
-- where A and B carry the flux lambda_1 cos(angle) across r = b, with the jump flux / h. Halving
-- the cells divides the largest error by 4 with linear cells, and by 8 with quadratic ones.
--
--   luaster testcases/curved_contact.lua

local b, lambda_1, lambda_2, h = 2, 2, 5, 8
local at_contact, slope = b + lambda_1 / h, lambda_1 / lambda_2
local A, B = (at_contact / b + slope) / 2, (at_contact - slope * b) * b / 2
local exact = {
  IN_ = FORMULE{NOM_PARA = {"X", "Y"}, VALE = "X"},
  OUT_ = FORMULE{NOM_PARA = {"X", "Y"}, VALE = function(x, y) return (A + B / (x * x + y * y)) * x end},
}

-- A quarter ring, from a grid of radius and angle.
local function ring(cell, prefix, radius, across, around)
  local grid = CREA_GRILLE{TYPE_MAILLE = cell, PREFIXE = prefix, ORIGINE = {radius, 0},
    LONGUEUR = {1, math.pi / 2}, NOMBRE = {across, around}}
  return grid:move(function(r, angle) return r * math.cos(angle), r * math.sin(angle) end)
end

local function largest_error(cell, n)
  local mesh = ASSE_MAILLAGE{OPERATION = "SUPERPOSE",
    MAILLAGE_1 = ring(cell, "IN_", b - 1, n, 2 * n), MAILLAGE_2 = ring(cell, "OUT_", b, n, 3 * n)}
  local model = AFFE_MODELE{MAILLAGE = mesh,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
  local field = AFFE_MATERIAU{MAILLAGE = mesh,
    AFFE = {_F{GROUP_MA = "IN_BODY", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = lambda_1}}},
            _F{GROUP_MA = "OUT_BODY", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = lambda_2}}}}}
  local load = AFFE_CHAR_THER_F{MODELE = model,
    TEMP_IMPO = {_F{GROUP_MA = {"IN_XMIN", "IN_YMAX"}, TEMP = exact.IN_},
                 _F{GROUP_MA = {"OUT_XMAX", "OUT_YMAX"}, TEMP = exact.OUT_}},
    ECHANGE_PAROI = _F{GROUP_MA_1 = "IN_XMAX", GROUP_MA_2 = "OUT_XMIN", COEF_H = h}}
  local T = THER_LINEAIRE{MODELE = model, CHAM_MATER = field, EXCIT = _F{CHARGE = load}}:values()
  local largest = 0
  for prefix, formula in pairs(exact) do
    for _, node in ipairs(mesh:group("nodes", prefix .. "BODY")) do
      local x, y = mesh:position(node)
      largest = math.max(largest, math.abs(T[node] - formula(x, y)))
    end
  end
  return largest
end

for _, case in ipairs{{cell = "QUAD4", order = 2}, {cell = "TRIA6", order = 3}} do
  local coarse, fine = largest_error(case.cell, 8), largest_error(case.cell, 16)
  print(("%s: largest error %.2e, then %.2e"):format(case.cell, coarse, fine))
  TEST_TABLE{TABLE = CREA_TABLE{LISTE = _F{PARA = "ORDER", LISTE_R = math.log(coarse / fine, 2)}},
    NOM_PARA = "ORDER", VALE_REFE = case.order, CRITERE = "ABSOLU", PRECISION = 0.2}
end
