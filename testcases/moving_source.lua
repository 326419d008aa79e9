-- A welding torch that travels along a thin plate, as a Gaussian source of width sigma. The heat laid
-- down an interval u ago has spread to a Gaussian of variance s = sigma^2 + 2 a u, so that
--
--   T - T_0 = integral over u of P / (2 pi rho_cp s) exp(-((x - v (t - u))^2 + y^2) / (2 s)).
--
-- Half of the plate is meshed. In a step the torch moves sigma / 4, which errs by about (1/4)^2 / 12,
-- or 0.5% of the peak; quadratic cells of 2 sigma / 3 err by less.
--
--   luaster testcases/moving_source.lua

local lambda, rho_cp, initial = 30, 4e6, 20
local power, sigma, speed, duration = 2.5e5, 0.003, 0.005, 6 -- the power is per metre of thickness

local function gaussian(x, y, variance)
  return math.exp(-(x^2 + y^2) / (2 * variance)) / (2 * math.pi * variance)
end

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", ORIGINE = {-0.03, 0}, LONGUEUR = {0.08, 0.04}, NOMBRE = {40, 10},
  PROGRESSION = {1, 1.2}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
TORCH = FORMULE{NOM_PARA = {"X", "Y", "INST"}, VALE = function(x, y, t)
  return power * gaussian(x - speed * t, y, sigma^2)
end}
LOAD = AFFE_CHAR_THER_F{MODELE = MODEL, SOURCE = _F{GROUP_MA = "BODY", SOUR = TORCH}}
TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = duration, PAS = sigma / (4 * speed)}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = 0.5,
  ETAT_INIT = _F{VALE = initial}, INCREMENT = _F{LIST_INST = TIMES}}

-- By the midpoint rule, on intervals far shorter than the steps.
local function exact(x, y, t)
  local sum, du = 0, t / 2000
  for i = 1, 2000 do
    local u = (i - 0.5) * du
    sum = sum + gaussian(x - speed * (t - u), y, sigma^2 + 2 * lambda / rho_cp * u) * du
  end
  return initial + power / rho_cp * sum
end

local torch = speed * duration
for _, point in ipairs{{torch, 0}, {torch + 0.004, 0}, {torch - 0.01, 0}, {0.01, 0.008}} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = point, VALE_REFE = exact(point[1], point[2], duration),
    CRITERE = "ABSOLU", PRECISION = 0.005 * exact(torch, 0, duration)}}
end
