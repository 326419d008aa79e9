-- The daily temperature wave in the ground, which weakens and lags with depth.
--
--   T(x, t) = T_mean + A exp(-x / d) cos(w t - x / d),   d = sqrt(2 lambda / (rho_cp w)).
--
-- The study starts from that wave and follows it for a day. Crank-Nicolson with 96 steps errs by
-- (w dt)^2 / 12 = 4e-4 of the amplitude at most, or 0.004 degrees.
--
--   luaster testcases/periodic_heating.lua

local lambda, rho_cp, mean, amplitude, day = 1.2, 2.2e6, 12, 10, 86400
local w = 2 * math.pi / day
local depth = math.sqrt(2 * lambda / (rho_cp * w))

WAVE = FORMULE{NOM_PARA = {"X", "INST"}, VALE = function(x, t)
  return mean + amplitude * math.exp(-x / depth) * math.cos(w * t - x / depth)
end}

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", LONGUEUR = {10 * depth, depth}, NOMBRE = {40, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
SOIL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = SOIL}}
LOAD = AFFE_CHAR_THER_F{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = WAVE}}

AT_NOON = FORMULE{NOM_PARA = "X", VALE = "WAVE(X, 0)"}
SHAPE = CREA_CHAMP{OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_F", MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", NOM_CMP = "TEMP", VALE_F = AT_NOON}}
START = CREA_CHAMP{OPERATION = "EVAL", TYPE_CHAM = "NOEU_TEMP_R", CHAM_F = SHAPE}
TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = day, NOMBRE = 96}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = 0.5,
  ETAT_INIT = _F{CHAM_NO = START}, INCREMENT = _F{LIST_INST = TIMES}}

for _, t in ipairs{day / 4, day / 2, day} do
  for _, x in ipairs{depth / 2, depth, 3 * depth} do
    TEST_RESU{RESU = _F{RESULTAT = RESU, INST = t, COOR = {x, 0}, VALE_REFE = WAVE(x, t),
      CRITERE = "ABSOLU", PRECISION = 0.004}}
  end
end
