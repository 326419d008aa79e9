-- The patch test of a tie. Two blocks share a face, cut 2 x 2 into quadrangles on one side and 3 x 3
-- into triangles on the other. With the outer skin held at
--
--   T = 10 + 3 x - 2 y + z,
--
-- that field must come out everywhere, on both sides of the tie.
--
--   luaster testcases/tied_parts.lua

LEFT = CREA_GRILLE{TYPE_MAILLE = "HEXA8", PREFIXE = "L_", LONGUEUR = {1, 1, 1}, NOMBRE = 2}
RIGHT = CREA_GRILLE{TYPE_MAILLE = "TETRA4", PREFIXE = "R_", LONGUEUR = {1, 1, 1}, NOMBRE = 3,
  ORIGINE = {1, 0, 0}}
MESH = ASSE_MAILLAGE{MAILLAGE_1 = LEFT, MAILLAGE_2 = RIGHT, OPERATION = "SUPERPOSE"}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 15}}}}

EXACT = FORMULE{NOM_PARA = {"X", "Y", "Z"}, VALE = "10 + 3 * X - 2 * Y + Z"}
LOAD = AFFE_CHAR_THER_F{MODELE = MODEL,
  TEMP_IMPO = _F{TEMP = EXACT, GROUP_MA = {"L_XMIN", "L_YMIN", "L_YMAX", "L_ZMIN", "L_ZMAX",
                                           "R_XMAX", "R_YMIN", "R_YMAX", "R_ZMIN", "R_ZMAX"}},
  LIAISON_MAIL = _F{GROUP_MA_MAIT = "L_BODY", GROUP_MA_ESCL = "R_XMIN"}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

for _, point in ipairs{{0.5, 0.5, 0.5}, {0.99, 0.5, 0.5}, {1.01, 1 / 3, 2 / 3}, {1.6, 0.3, 0.4}} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = point, VALE_REFE = EXACT(table.unpack(point)),
    PRECISION = 1e-10}}
end
