-- A quarter of a wound ring, which conducts nine times better around than through.
--
--   lambda_r (r T_r)_r / r + lambda_t T_aa / r^2 = 0   has   T = r^n cos(2 a),
--
-- with a the angle and n = 2 sqrt(lambda_t / lambda_r) = 6. Both arcs are held at that temperature,
-- and the straight sides are planes of symmetry. The vertices of quadratic cells err by about
-- (n dr / r)^4 / 100, under 1e-4; with the axes left along x and y, the error would be of order 1.
--
--   luaster testcases/cylindrical_anisotropy.lua

local radial, tangential = 0.5, 4.5
local n = 2 * math.sqrt(tangential / radial)

EXACT = FORMULE{NOM_PARA = {"X", "Y"}, VALE = "(X^2 + Y^2)^(n / 2 - 1) * (X^2 - Y^2)", n = n}

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD9", ORIGINE = {1, 0}, LONGUEUR = {1, math.pi / 2}, NOMBRE = {16, 16}}
MESH:move(function(r, angle) return r * math.cos(angle), r * math.sin(angle) end)
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
WINDING = DEFI_MATERIAU{THER_ORTH = _F{LAMBDA_L = radial, LAMBDA_T = tangential}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = WINDING}}
AXES = AFFE_CARA_ELEM{MODELE = MODEL, MASSIF = _F{GROUP_MA = "BODY", ORIG_AXE = {0, 0}}}
LOAD = AFFE_CHAR_THER_F{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = {"XMIN", "XMAX"}, TEMP = EXACT}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, CARA_ELEM = AXES, EXCIT = _F{CHARGE = LOAD}}

for _, point in ipairs{{1.25, 0}, {1.5, math.pi / 8}, {1.75, 3 * math.pi / 8}} do
  local x, y = point[1] * math.cos(point[2]), point[1] * math.sin(point[2])
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {x, y}, VALE_REFE = EXACT(x, y), PRECISION = 1e-4}}
end
