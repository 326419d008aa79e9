-- A slab held at 0 on one face and warmed by a fluid at 100 on the other, whose skin tends to 50.
-- In a step, the theta scheme multiplies a mode that decays at the rate k by
--
--   (1 - (1 - theta) k dt) / (1 + theta k dt),
--
-- which is negative for long steps. With the default theta of 0.57 the skin swings about 50, and
-- luaster warns of it. With theta = 1, the cure that the warning names, it rises steadily.
--
--   luaster testcases/oscillation.lua

local length, cells, lambda, rho_cp, h, fluid, dt = 100, 8, 0.05, 3.6e-3, 5e-4, 100, 360

MESH = CREA_GRILLE{LONGUEUR = {length, 10}, NOMBRE = {cells, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
SOLID = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = SOLID}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = 0},
  ECHANGE = _F{GROUP_MA = "XMAX", COEF_H = h, TEMP_EXT = fluid}}

local function solve(theta)
  return THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = theta,
    ETAT_INIT = _F{VALE = 0},
    INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 8 * dt, PAS = dt}}}}
end

-- The skin after each of the first steps, from the recurrence of the eight unknowns.
local function check(result, expected)
  for order, temperature in ipairs(expected) do
    TEST_RESU{RESU = _F{RESULTAT = result, NUME_ORDRE = order, COOR = {length, 0},
      VALE_REFE = temperature, CRITERE = "ABSOLU", PRECISION = 1e-4}}
  end
end

check(solve(0.57), {59.1216, 42.9877, 54.5286, 46.9834})
check(solve(1), {38.5614, 46.4626, 48.8593, 49.6291})
