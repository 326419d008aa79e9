-- Builds a result from a formula with CREA_RESU, and starts a transient from its last state.
--
--   dT/dt = a T'' in a slab whose faces stay at 0:   T = 100 exp(-a (pi / L)^2 t) sin(pi x / L)
--
-- Run: luaster testcases/given_start.lua
local length, conductivity, capacity = 0.1, 50, 4e6
local wave = math.pi / length

local function exact(x, t)
  return 100 * math.exp(-conductivity / capacity * wave ^ 2 * t) * math.sin(wave * x)
end

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", LONGUEUR = {length, 0.01}, NOMBRE = {40, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = conductivity, RHO_CP = capacity}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = {"XMIN", "XMAX"}, TEMP = 0}}

-- 1. The first 30 s are known: store the formula's values at three instants.
KNOWN = FORMULE{NOM_PARA = {"X", "INST"}, VALE = exact}
SHAPE = CREA_CHAMP{OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_F", MODELE = MODEL,
                   AFFE = _F{TOUT = "OUI", NOM_CMP = "TEMP", VALE_F = KNOWN}}
RESU = CREA_RESU{OPERATION = "AFFE", TYPE_RESU = "EVOL_THER", NOM_CHAM = "TEMP",
                 AFFE = _F{CHAM_GD = SHAPE, INST = {0, 15, 30}, MODELE = MODEL, CHAM_MATER = FIELD}}

-- 2. Compute the next 60 s into the same result.
TIMES = DEFI_LIST_REEL{DEBUT = 30, INTERVALLE = _F{JUSQU_A = 90, NOMBRE = 60}}
RESU = THER_LINEAIRE{reuse = RESU, MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD},
                     ETAT_INIT = _F{EVOL_THER = RESU}, INCREMENT = _F{LIST_INST = TIMES}, PARM_THETA = 0.5}

-- 3. Given and computed states are read alike.
RESU = CALC_CHAMP{reuse = RESU, RESULTAT = RESU, THERMIQUE = "FLUX_NOEU"}
for _, t in ipairs{15, 90} do
  TEST_RESU{RESU = {
    _F{RESULTAT = RESU, INST = t, COOR = {length / 2, 0},
       VALE_REFE = exact(length / 2, t), PRECISION = 1e-4, REFERENCE = "ANALYTIQUE"},
    _F{RESULTAT = RESU, INST = t, NOM_CHAM = "FLUX_NOEU", NOM_CMP = "FLUX", GROUP_NO = "XMIN_YMIN",
       VALE_REFE = -conductivity * wave * exact(length / 2, t), PRECISION = 1e-3, REFERENCE = "ANALYTIQUE"},
  }}
end
