-- A heat shield that receives a flux q on one face and radiates it from the other. In kelvins,
--
--   T_cold = (q / (epsilon sigma) + T_sky^4)^(1/4),   T_hot = T_cold + q e / lambda.
--
-- Only radiation fixes the temperature. T is linear in x, so the elements are exact, and the
-- tolerance is that of Newton's method.
--
--   luaster testcases/radiating_wall.lua

local thickness, lambda, flux, emissivity, sky = 0.02, 1.5, 5e4, 0.85, 20
local sigma, kelvin = 5.670374419e-8, 273.15

MESH = CREA_GRILLE{LONGUEUR = {thickness, 0.01, 0.01}, NOMBRE = {4, 1, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
CERAMIC = DEFI_MATERIAU{THER = _F{LAMBDA = lambda}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = CERAMIC}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  FLUX_REP = _F{GROUP_MA = "XMIN", FLUN = flux},
  RAYONNEMENT = _F{GROUP_MA = "XMAX", SIGMA = sigma, EPSILON = emissivity, TEMP_EXT = sky}}
RESU = THER_NON_LINE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local cold = (flux / (emissivity * sigma) + (sky + kelvin)^4)^0.25 - kelvin
TEST_RESU{RESU = {
  _F{RESULTAT = RESU, COOR = {thickness, 0, 0}, VALE_REFE = cold, PRECISION = 1e-6},
  _F{RESULTAT = RESU, COOR = {0, 0, 0}, VALE_REFE = cold + flux * thickness / lambda, PRECISION = 1e-6}}}
