-- Where the heat goes: CALC_BILAN on a slab that makes heat, is held on one face and cooled on the other.
--
--   T = T_held + g x - s x^2 / (2 lambda),   with g such that -lambda T'(e) = h (T(e) - T_air).
--
-- Four linear cells are enough. The held face's power is a reaction, which is exact; from the
-- gradient of the first cell it would be 18% short. Then the slab is insulated, and stores all.
--
--   luaster testcases/heat_balance.lua

local e, width, lambda, rho_cp, source, held, h, air = 0.04, 0.1, 2, 2e6, 2e5, 40, 50, 20
local area = width^2

MESH = CREA_GRILLE{LONGUEUR = {e, width, width}, NOMBRE = {4, 1, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
RESIN = DEFI_MATERIAU{THER = _F{LAMBDA = lambda, RHO_CP = rho_cp}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = RESIN}}
HEATING = AFFE_CHAR_THER{MODELE = MODEL, SOURCE = _F{GROUP_MA = "BODY", SOUR = source}}
COOLING = AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = held},
  ECHANGE = _F{GROUP_MA = "XMAX", COEF_H = h, TEMP_EXT = air}}

local made = source * e * area
local function check(balance, row, watts)
  TEST_TABLE{TABLE = balance, NOM_PARA = "PUISSANCE", FILTRE = _F{NOM_PARA = "TYPE", VALE_K = row},
    VALE_REFE = watts, CRITERE = "ABSOLU", PRECISION = 1e-8 * made}
end

STEADY = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD,
  EXCIT = {_F{CHARGE = HEATING}, _F{CHARGE = COOLING}}}
BALANCE = CALC_BILAN{RESULTAT = STEADY}
IMPR_TABLE{TABLE = BALANCE}

local g = (source * e * (1 + h * e / (2 * lambda)) - h * (held - air)) / (lambda + h * e)
check(BALANCE, "SOURCE", made)
check(BALANCE, "TEMP_IMPO", -lambda * g * area)
check(BALANCE, "ECHANGE", lambda * g * area - made)
check(BALANCE, "ECART", 0)

INSULATED = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = HEATING},
  ETAT_INIT = _F{EVOL_THER = STEADY}, INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{VALE = {0, 30, 60}}}}
check(CALC_BILAN{RESULTAT = INSULATED, INST = 60}, "STOCKAGE", made)
