-- TPLV101, modelling B: two solid domains that exchange heat across a gap, in six HEXA20.
--
--   -laplacian T = s,   T = x^2 + y^2 + z^2       on 0 < x < 1, where s = -6,
--                       T = x^2 / 2 + y^2 + z^2   on 2 < x < 3, where s = -5.
--
-- The flux across the gap is 2 and the jump is 1. Above y = 1 two wall exchanges with h = 1 add up to
-- carry it; below, a linear relation imposes the jump. Quadratic elements hold this solution exactly.
--
--   luaster testcases/tplv101b.lua

MESH = LIRE_MAILLAGE{FICHIER = "meshes/tplv101b.mail"}
UNIT = DEFI_MATERIAU{THER = _F{LAMBDA = 1, RHO_CP = 0}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = UNIT}}

-- x, y, z and the temperature.
local expected = {
  {1, 0, 0, 1.00}, {1, 0, 1, 2.00}, {1, 1, 1, 3.00}, {1, 0.5, 0, 1.25}, {1, 0.5, 1, 2.25},
  {1, 2, 0, 5.00}, {1, 1.5, 0, 3.25}, {1, 2, 0.5, 5.25}, {1, 3, 1, 11.00}, {1, 2.5, 1, 8.25},
  {2, 0, 0, 2.00}, {2, 0, 1, 3.00}, {2, 1, 0, 3.00}, {2, 1, 1, 4.00}, {2, 0.5, 0, 2.25},
  {2, 2, 0, 6.00}, {2, 1.5, 1, 5.25}, {2, 3, 0, 11.00}, {2, 2.5, 1, 9.25}, {2, 3, 0.5, 11.25},
}

for _, points in ipairs{"COMPLETE", "REDUITE"} do
  local model = AFFE_MODELE{MAILLAGE = MESH, INTEGRATION = points,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
  local half_of_exchange = _F{GROUP_MA_1 = "WALL_1", GROUP_MA_2 = "WALL_2", COEF_H = 1, TRAN = {1, 0, 0}}
  local load = AFFE_CHAR_THER{MODELE = model,
    TEMP_IMPO = {_F{GROUP_NO = "A1", TEMP = 0}, _F{GROUP_NO = "B2", TEMP = 4.5}},
    FLUX_REP = {_F{GROUP_MA = "RIGHT", FLUN = 3},
                _F{GROUP_MA = "TOP", FLUN = 6},
                _F{GROUP_MA = "FRONT", FLUN = 2}},
    SOURCE = {_F{GROUP_MA = "DOMAIN_1", SOUR = -6}, _F{GROUP_MA = "DOMAIN_2", SOUR = -5}},
    ECHANGE_PAROI = half_of_exchange,
    LIAISON_GROUP = _F{GROUP_MA_1 = "TIED_1", GROUP_MA_2 = "TIED_2", TRAN = {1, 0, 0},
      COEF_MULT_1 = 1, COEF_MULT_2 = -1, COEF_IMPO = -1}}
  local other_half = AFFE_CHAR_THER{MODELE = model, ECHANGE_PAROI = half_of_exchange}
  local result = THER_LINEAIRE{MODELE = model, CHAM_MATER = FIELD,
    EXCIT = {_F{CHARGE = load}, _F{CHARGE = other_half}},
    INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{VALE = {0, 1}}}}

  for _, row in ipairs(expected) do
    local x, y, z, temperature = table.unpack(row)
    TEST_RESU{RESU = _F{RESULTAT = result, COOR = {x, y, z}, VALE_REFE = temperature, PRECISION = 1e-8}}
  end
end
