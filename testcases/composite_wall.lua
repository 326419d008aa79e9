-- A wall of plaster, wool and brick, between a warm room and cold air. Resistances add:
--
--   q = (T_room - T_air) / (1 / h_room + sum of e / lambda + 1 / h_air).
--
-- T is linear in each layer, so the elements are exact. composite_wall.comm is the same study as a
-- Code_Aster command file.
--
--   luaster testcases/composite_wall.lua

local room, h_room, air, h_air = 20, 8, -5, 25
local layers = {
  {group = "PLASTER", thickness = 0.015, lambda = 0.35},
  {group = "WOOL", thickness = 0.1, lambda = 0.04},
  {group = "BRICK", thickness = 0.2, lambda = 0.8},
}

MESH = LIRE_MAILLAGE{FICHIER = "meshes/composite_wall.mail"}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}

local zones, resistance = {}, 1 / h_room + 1 / h_air
for i, layer in ipairs(layers) do
  zones[i] = _F{GROUP_MA = layer.group, MATER = DEFI_MATERIAU{THER = _F{LAMBDA = layer.lambda}}}
  resistance = resistance + layer.thickness / layer.lambda
end
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = zones}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
  ECHANGE = {_F{GROUP_MA = "INSIDE", COEF_H = h_room, TEMP_EXT = room},
             _F{GROUP_MA = "OUTSIDE", COEF_H = h_air, TEMP_EXT = air}}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

-- The temperature behind each layer.
local flux = (room - air) / resistance
local temperature = room - flux / h_room
for _, layer in ipairs(layers) do
  temperature = temperature - flux * layer.thickness / layer.lambda
  TEST_RESU{RESU = _F{RESULTAT = RESU, GROUP_NO = "BEHIND_" .. layer.group,
    VALE_REFE = temperature, PRECISION = 1e-8}}
end
