-- A rectangular plate that makes heat uniformly, with its four edges held at zero. With x and y from
-- the centre, and k = n pi / (2 a) for odd n,
--
--   T = s / (2 lambda) [a^2 - x^2 - 4 / a sum of sin(k a) cos(k x) cosh(k y) / (k^3 cosh(k b))].
--
-- A quarter is meshed, in quadratic triangles. Their vertices err by about (dx / a)^4, or 5e-5.
--
--   luaster testcases/plate_series.lua

local a, b, lambda, source = 0.1, 0.15, 20, 1e6

MESH = CREA_GRILLE{TYPE_MAILLE = "TRIA6", LONGUEUR = {a, b}, NOMBRE = {12, 18}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  SOURCE = _F{GROUP_MA = "BODY", SOUR = source},
  TEMP_IMPO = _F{GROUP_MA = {"XMAX", "YMAX"}, TEMP = 0}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local function cosh(x) return (math.exp(x) + math.exp(-x)) / 2 end

local function exact(x, y)
  local sum = 0
  for n = 1, 41, 2 do
    local k = n * math.pi / (2 * a)
    sum = sum + math.sin(k * a) * math.cos(k * x) * cosh(k * y) / (k^3 * cosh(k * b))
  end
  return source / (2 * lambda) * (a^2 - x^2 - 4 / a * sum)
end

for _, point in ipairs{{0, 0}, {0.05, 0}, {0, 0.1}, {0.05, 0.075}} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = point, VALE_REFE = exact(point[1], point[2]), PRECISION = 5e-5}}
end
