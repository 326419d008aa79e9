-- A transient that is saved half-way and taken up again from the file.
--
-- A slab at 100 has both faces brought to 0. Once the higher modes have died out, its middle is at
--
--   T(t) = (400 / pi) exp(-pi^2 a t / L^2),   a = lambda / rho_cp.
--
-- The mesh errs by (pi h / L)^2 / 12 = 5e-4 in the rate of decay, and the steps by 2e-4; the run
-- lasts two time constants.
-- MED keeps every digit, so the second half also matches a run that was never interrupted.
--
--   luaster testcases/restart.lua

local length, lambda, rho_cp = 0.1, 40, 4e6
local half_way, finish = 100, 200

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD4", LONGUEUR = {length, length / 10}, NOMBRE = {40, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN_DIAG"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
COLD = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = {"XMIN", "XMAX"}, TEMP = 0}}
TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = finish, NOMBRE = 800}}

local function solve(start, last)
  return THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = COLD},
    ETAT_INIT = start, INCREMENT = _F{LIST_INST = TIMES, INST_FIN = last}}
end

-- The first run saves its last state.
local file = os.tmpname()
FIRST = solve(_F{VALE = 100}, half_way)
IMPR_RESU{FICHIER = file, FORMAT = "MED", RESU = _F{RESULTAT = FIRST, INST = half_way}}

-- The second run could be another study, on another day. It starts at the instant of that state.
SAVED = LIRE_RESU{FICHIER = file, MODELE = MODEL}
SECOND = solve(_F{EVOL_THER = SAVED}, finish)
os.remove(file)

WHOLE = solve(_F{VALE = 100}, finish)
local middle = {length / 2, 0}
local exact = 400 / math.pi * math.exp(-math.pi ^ 2 * lambda / rho_cp * finish / length ^ 2)
TEST_RESU{RESU = {
  _F{RESULTAT = SECOND, INST = finish, COOR = middle, VALE_REFE = exact, PRECISION = 3e-3},
  _F{RESULTAT = SECOND, INST = finish, COOR = middle, VALE_REFE = WHOLE:field():at(middle),
     PRECISION = 1e-12},
}}
