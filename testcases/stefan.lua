-- The Stefan problem: water at 10 degrees freezes against a wall at -20. In Neumann's solution the
-- front is at 2 k sqrt(a_ice t), where k balances the latent heat against the two fluxes, and
--
--   T = T_wall (1 - erf(x / (2 sqrt(a_ice t))) / erf(k))                        in the ice,
--   T = T_0 (1 - erfc(x / (2 sqrt(a_water t))) / erfc(k sqrt(a_ice / a_water)))   in the water.
--
-- The latent heat is a steep rise of the enthalpy BETA. The front is known to half a cell, 0.25 mm,
-- which is 0.25 degrees at the gradient of the ice.
--
--   luaster testcases/stefan.lua

local wall, initial, latent, duration = -20, 10, 3.34e8, 2000
local ice = {lambda = 2.2, rho_cp = 1.9e6}
local water = {lambda = 0.6, rho_cp = 4.2e6}
local mushy = 0.05 -- half of the range of temperatures over which the water freezes

MESH = CREA_GRILLE{LONGUEUR = 0.001, NOMBRE = 1,
  COUCHE = {_F{EPAIS = 0.03, NOMBRE = 60}, _F{EPAIS = 0.07, NOMBRE = 24, PROGRESSION = 1.12}}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN_DIAG"}}
ENTHALPY = DEFI_FONCTION{NOM_PARA = "TEMP", VALE = {
  -50, -50 * ice.rho_cp,
  -mushy, -mushy * ice.rho_cp,
  mushy, latent + mushy * water.rho_cp,
  50, latent + 50 * water.rho_cp}}
CONDUCTIVITY = DEFI_FONCTION{NOM_PARA = "TEMP", VALE = {-mushy, ice.lambda, mushy, water.lambda},
  PROL_GAUCHE = "CONSTANT", PROL_DROITE = "CONSTANT"}
WATER = DEFI_MATERIAU{THER_NL = _F{LAMBDA = CONDUCTIVITY, BETA = ENTHALPY}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = WATER}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = wall}}
TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = duration, NOMBRE = 100}}
RESU = THER_NON_LINE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, PARM_THETA = 1,
  ETAT_INIT = _F{VALE = initial}, INCREMENT = _F{LIST_INST = TIMES}}

local erf = FORMULE{NOM_PARA = "X", VALE = "erf(X)"}
local a_ice, a_water = ice.lambda / ice.rho_cp, water.lambda / water.rho_cp
local ratio = math.sqrt(a_ice / a_water)

-- What leaves the front through the ice, less what the water brings and the freezing releases.
local function excess(k)
  local drawn = -wall * ice.lambda * math.exp(-k^2) / erf(k) / math.sqrt(a_ice)
  local brought = initial * water.lambda * math.exp(-(k * ratio)^2) / (1 - erf(k * ratio)) / math.sqrt(a_water)
  return (drawn - brought) / math.sqrt(math.pi) - latent * k * math.sqrt(a_ice)
end

local k, step = 0.5, 0.25
for _ = 1, 40 do
  k, step = k + (excess(k) > 0 and step or -step), step / 2
end

local function exact(x)
  local depth = x / (2 * math.sqrt(a_ice * duration))
  if depth < k then
    return wall * (1 - erf(depth) / erf(k))
  end
  return initial * (1 - (1 - erf(depth * ratio)) / (1 - erf(k * ratio)))
end

for _, x in ipairs{0.005, 0.01, 0.015, 0.025, 0.03, 0.04} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {x, 0}, VALE_REFE = exact(x),
    CRITERE = "ABSOLU", PRECISION = 0.25}}
end
