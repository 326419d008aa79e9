-- A thick steel block at 20 degrees, whose face is brought to 500 at once.
--
--   T(x, t) = T_face + (T_0 - T_face) erf(x / (2 sqrt(a t))),   a = lambda / rho_cp.
--
-- The lumped capacity of PLAN_DIAG and backward Euler keep every node between 20 and 500. The price
-- is an error of first order in time, about (T_face - T_0) dt / (7 t), or 0.35 degrees here.
--
--   luaster testcases/thermal_shock.lua

local lambda, rho_cp, initial, face, duration = 45, 3.6e6, 20, 500, 10

-- Heat reaches about 4 sqrt(a t) = 45 mm, so 80 mm stands for an infinite depth.
MESH = CREA_GRILLE{LONGUEUR = {0.08, 0.001}, NOMBRE = {160, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN_DIAG"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = face}}
TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = duration, NOMBRE = 200}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = 1,
  ETAT_INIT = _F{VALE = initial}, INCREMENT = _F{LIST_INST = TIMES}}

EXACT = FORMULE{NOM_PARA = {"X", "INST"}, VALE = "face + (initial - face) * erf(X / (2 * sqrt(a * INST)))",
  face = face, initial = initial, a = lambda / rho_cp}
for _, x in ipairs{0.002, 0.005, 0.01, 0.02, 0.03} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {x, 0}, VALE_REFE = EXACT(x, duration),
    CRITERE = "ABSOLU", PRECISION = 0.4}}
end

-- The first step is the one where a consistent capacity would undershoot.
TEST_RESU{RESU = _F{RESULTAT = RESU, NUME_ORDRE = 1, TYPE_TEST = "MIN",
  VALE_REFE = initial, PRECISION = 1e-8}}
