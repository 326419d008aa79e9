-- A small copper cube that cools in air, staying nearly uniform.
--
--   T(t) = T_air + (T_0 - T_air) exp(-t / tau),   tau = rho_cp V / (h A).
--
-- The formula holds to within the Biot number h side / (2 lambda) = 1.3e-4. Crank-Nicolson with
-- steps of tau / 50 errs by less, (dt / tau)^2 / 12 = 3e-5 for each tau. It would not damp the
-- quick modes of the first second, so that second has short steps.
--
--   luaster testcases/lumped_body.lua

local side, lambda, rho_cp, h, initial, air = 0.01, 390, 3.45e6, 10, 200, 20
local tau = rho_cp * side / (6 * h)

MESH = CREA_GRILLE{TYPE_MAILLE = "TETRA10", LONGUEUR = {side, side, side}, NOMBRE = 2}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
COPPER = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = COPPER}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  ECHANGE = _F{GROUP_MA = {"XMIN", "XMAX", "YMIN", "YMAX", "ZMIN", "ZMAX"}, COEF_H = h, TEMP_EXT = air}}
TIMES = DEFI_LIST_REEL{DEBUT = 0,
  INTERVALLE = {_F{JUSQU_A = 1, NOMBRE = 20}, _F{JUSQU_A = tau / 2, NOMBRE = 25},
                _F{JUSQU_A = 2 * tau, NOMBRE = 75}}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = 0.5,
  ETAT_INIT = _F{VALE = initial}, INCREMENT = _F{LIST_INST = TIMES}}

for _, t in ipairs{tau / 2, tau, 2 * tau} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, INST = t, COOR = {side / 2, side / 2, side / 2},
    VALE_REFE = air + (initial - air) * math.exp(-t / tau), PRECISION = h * side / (2 * lambda)}}
end
