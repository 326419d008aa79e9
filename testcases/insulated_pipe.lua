-- A lagged steam pipe, which loses heat to the room by convection and radiation. Per radian and metre,
-- with R the resistance from the steam to the skin of radius c,
--
--   (T_steam - T_skin) / R = c [h (T_skin - T_room) + epsilon sigma (T_skin^4 - T_room^4)],
--
-- the powers of four being of kelvins. At the vertices of quadratic cells the error is of order
-- (dr / r)^4 / 100, below 1e-6.
--
--   luaster testcases/insulated_pipe.lua

local a, b, c, height = 0.05, 0.055, 0.105, 0.01
local steel, wool, steam, h_steam, room, h_room, emissivity = 45, 0.06, 350, 800, 20, 6, 0.9
local sigma, kelvin = 5.670374419e-8, 273.15

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", ORIGINE = {a, 0}, LONGUEUR = height, NOMBRE = 1,
  COUCHE = {_F{NOM = "PIPE", EPAIS = b - a, NOMBRE = 2}, _F{NOM = "LAGGING", EPAIS = c - b, NOMBRE = 12}}}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "AXIS"}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH,
  AFFE = {_F{GROUP_MA = "PIPE", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = steel}}},
          _F{GROUP_MA = "LAGGING", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = wool}}}}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  ECHANGE = {_F{GROUP_MA = "XMIN", COEF_H = h_steam, TEMP_EXT = steam},
             _F{GROUP_MA = "XMAX", COEF_H = h_room, TEMP_EXT = room}},
  RAYONNEMENT = _F{GROUP_MA = "XMAX", SIGMA = sigma, EPSILON = emissivity, TEMP_EXT = room}}
RESU = THER_NON_LINE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

local resistance = 1 / (a * h_steam) + math.log(b / a) / steel + math.log(c / b) / wool
local function convected(t) return c * h_room * (t - room) end
local function radiated(t) return c * emissivity * sigma * ((t + kelvin)^4 - (room + kelvin)^4) end

-- By bisection.
local skin, step = (steam + room) / 2, (steam - room) / 4
for _ = 1, 50 do
  local warms = (steam - skin) / resistance > convected(skin) + radiated(skin)
  skin, step = skin + (warms and step or -step), step / 2
end

TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {c, 0}, VALE_REFE = skin, PRECISION = 1e-6}}
BALANCE = CALC_BILAN{RESULTAT = RESU}

local function check_loss(keyword, per_radian)
  TEST_TABLE{TABLE = BALANCE, NOM_PARA = "PUISSANCE",
    FILTRE = {_F{NOM_PARA = "TYPE", VALE_K = keyword}, _F{NOM_PARA = "LIEU", VALE_K = "XMAX"}},
    VALE_REFE = -2 * math.pi * height * per_radian, PRECISION = 1e-6}
end
check_loss("ECHANGE", convected(skin))
check_loss("RAYONNEMENT", radiated(skin))
