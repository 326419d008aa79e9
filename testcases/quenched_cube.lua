-- A steel cube of side 2 L, dropped into oil. Its solution is the product of three slabs':
--
--   (T - T_oil) / (T_0 - T_oil) = S(x) S(y) S(z),   m tan m = h L / lambda,
--   S(x) = sum over m of 4 sin m / (2 m + sin 2 m) cos(m x / L) exp(-m^2 a t / L^2).
--
-- An eighth is meshed. With (dx / L)^4 / 10 = 4e-4 from the cells, and less from the steps, the error
-- is below 0.3 of the 780 degrees. The steps start short, to follow the first chill of the skin.
--
--   luaster testcases/quenched_cube.lua

local half, lambda, rho_cp, h, initial, oil = 0.025, 30, 4.5e6, 1200, 850, 70

MESH = CREA_GRILLE{TYPE_MAILLE = "HEXA20", LONGUEUR = {half, half, half}, NOMBRE = 4, PROGRESSION = 0.7}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  ECHANGE = _F{GROUP_MA = {"XMAX", "YMAX", "ZMAX"}, COEF_H = h, TEMP_EXT = oil}}
TIMES = DEFI_LIST_REEL{DEBUT = 0,
  INTERVALLE = {_F{JUSQU_A = 1, PAS = 0.1}, _F{JUSQU_A = 10, PAS = 0.5}, _F{JUSQU_A = 60, PAS = 1}}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = 0.5,
  ETAT_INIT = _F{VALE = initial}, INCREMENT = _F{LIST_INST = TIMES}}

-- The root of m tan m = Biot between n pi and (n + 1/2) pi, as a fixed point.
local function root(n)
  local m = n * math.pi + 1
  for _ = 1, 100 do
    m = n * math.pi + math.atan(h * half / lambda, m)
  end
  return m
end

local function slab(x, t)
  local sum, fourier = 0, lambda / rho_cp * t / half^2
  for n = 0, 10 do
    local m = root(n)
    local amplitude = 4 * math.sin(m) / (2 * m + math.sin(2 * m))
    sum = sum + amplitude * math.cos(m * x / half) * math.exp(-m^2 * fourier)
  end
  return sum
end

for _, t in ipairs{20, 60} do
  for _, p in ipairs{{0, 0, 0}, {half, 0, 0}, {half, half, half}} do
    TEST_RESU{RESU = _F{RESULTAT = RESU, INST = t, COOR = p, CRITERE = "ABSOLU", PRECISION = 0.3,
      VALE_REFE = oil + (initial - oil) * slab(p[1], t) * slab(p[2], t) * slab(p[3], t)}}
  end
end
