-- Times the searches between two walls of about 100,000 faces each.
--
--   luaster --quiet --threads 1 tests/bench/contact.lua

local function plate(prefix, x, count)
  return CREA_GRILLE{PREFIXE = prefix, ORIGINE = {x, 0, 0}, LONGUEUR = {0.01, 1, 1}, NOMBRE = {1, count, count}}
end

local WALLS = {ECHANGE_PAROI = _F{GROUP_MA_1 = "A_XMAX", GROUP_MA_2 = "B_XMIN", COEF_H = 1}}
local TIE = {LIAISON_MAIL = _F{GROUP_MA_MAIT = "A_BODY", GROUP_MA_ESCL = "B_XMIN"}}
local PAIRS = {LIAISON_GROUP = _F{GROUP_NO_1 = "A_XMAX", GROUP_NO_2 = "B_XMIN", COEF_MULT_1 = 1, COEF_MULT_2 = -1,
                                  COEF_IMPO = 0}}

for _, case in ipairs{
  {name = "Matching walls", load = WALLS, count = 317},
  {name = "The same, 300 cells apart", load = WALLS, count = 317, gap = 1},
  {name = "Projection", load = WALLS, count = 300},
  {name = "The same, 300 cells apart", load = WALLS, count = 300, gap = 1},
  {name = "Projection of distorted faces", load = WALLS, count = 300, flare = 0.3},
  {name = "LIAISON_MAIL", load = TIE, count = 300},
  {name = "LIAISON_GROUP", load = PAIRS, count = 317},
} do
  local mesh = ASSE_MAILLAGE{OPERATION = "SUPERPOSE",
    MAILLAGE_1 = plate("A_", 0, 317), MAILLAGE_2 = plate("B_", 0.01 + (case.gap or 0), case.count)}
  mesh:move(function(x, y, z) return x, y * (1 + (case.flare or 0) * z), z end)
  -- Walls along the axes would flatter a tree of boxes.
  MODI_MAILLAGE{MAILLAGE = mesh, ROTATION = _F{POIN_1 = {0, 0, 0}, DIR = {1, 2, 3}, ANGLE = 50}}
  case.load.MODELE = AFFE_MODELE{MAILLAGE = mesh,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
  collectgarbage()
  local start = os.clock()
  AFFE_CHAR_THER(case.load)
  print(("| %s | %.1f s |"):format(case.name, os.clock() - start))
end
