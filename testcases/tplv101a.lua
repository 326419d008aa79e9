-- TPLV101, modelling A: two plane domains that exchange heat across a gap, in six QUAD8.
--
--   -laplacian T = s,   T = x^2 + y^2       on 0 < x < 1, where s = -4,
--                       T = x^2 / 2 + y^2   on 2 < x < 3, where s = -3.
--
-- The flux across the gap is 2 and the jump is 1. Above y = 1 a wall exchange with h = 2 carries it;
-- below, a linear relation imposes the jump. Quadratic elements hold this solution exactly.
--
--   luaster testcases/tplv101a.lua

MESH = LIRE_MAILLAGE{FICHIER = "meshes/tplv101a.mail"}
UNIT = DEFI_MATERIAU{THER = _F{LAMBDA = 1, RHO_CP = 0}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = UNIT}}

-- y, then the temperature on the wall x = 1 and on the wall x = 2.
local expected = {
  {0.0, 1.00, 2.00}, {0.5, 1.25, 2.25}, {1.0, 2.00, 3.00}, {1.5, 3.25, 4.25},
  {2.0, 5.00, 6.00}, {2.5, 7.25, 8.25}, {3.0, 10.00, 11.00},
}

for _, points in ipairs{"COMPLETE", "REDUITE"} do
  local model = AFFE_MODELE{MAILLAGE = MESH, INTEGRATION = points,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
  local load = AFFE_CHAR_THER{MODELE = model,
    TEMP_IMPO = {_F{GROUP_NO = "A1", TEMP = 0}, _F{GROUP_NO = "B2", TEMP = 4.5}},
    FLUX_REP = {_F{GROUP_MA = "RIGHT", FLUN = 3}, _F{GROUP_MA = "TOP", FLUN = 6}},
    SOURCE = {_F{GROUP_MA = "DOMAIN_1", SOUR = -4}, _F{GROUP_MA = "DOMAIN_2", SOUR = -3}},
    ECHANGE_PAROI = _F{GROUP_MA_1 = "WALL_1", GROUP_MA_2 = "WALL_2", COEF_H = 2, TRAN = {1, 0}},
    LIAISON_GROUP = _F{GROUP_MA_1 = "TIED_1", GROUP_MA_2 = "TIED_2", TRAN = {1, 0},
      COEF_MULT_1 = 1, COEF_MULT_2 = -1, COEF_IMPO = -1}}
  local result = THER_LINEAIRE{MODELE = model, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = load},
    INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{VALE = {0, 1}}}}

  for _, row in ipairs(expected) do
    TEST_RESU{RESU = {_F{RESULTAT = result, COOR = {1, row[1]}, VALE_REFE = row[2], PRECISION = 1e-8},
                      _F{RESULTAT = result, COOR = {2, row[1]}, VALE_REFE = row[3], PRECISION = 1e-8}}}
  end
end
