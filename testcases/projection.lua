-- Carries the temperature of a pipe from an axisymmetric model to a 3D mesh, as one would before a
-- stress analysis.
--
--   (r T')' = 0,  T(a) = 300,  T(b) = 50:   T = 300 - 250 ln(r / a) / ln(b / a)
--
-- Run: luaster testcases/projection.lua
local a, b, height = 0.05, 0.10, 0.2

local function exact(r)
  return 300 - 250 * math.log(r / a) / math.log(b / a)
end

-- 1. Solve on a section of the wall.
SECTION = CREA_GRILLE{TYPE_MAILLE = "QUAD8", ORIGINE = {a, 0}, LONGUEUR = {b - a, height}, NOMBRE = {20, 2}}
MODEL = AFFE_MODELE{MAILLAGE = SECTION,
                    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "AXIS"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = 45}}
FIELD = AFFE_MATERIAU{MAILLAGE = SECTION, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL,
                      TEMP_IMPO = {_F{GROUP_MA = "XMIN", TEMP = 300}, _F{GROUP_MA = "XMAX", TEMP = 50}}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}

-- 2. Mesh a quarter of the pipe, with nodes that have nothing to do with the section's.
PIPE = CREA_GRILLE{TYPE_MAILLE = "HEXA20", ORIGINE = {a, 0, 0}, LONGUEUR = {b - a, math.pi / 2, height},
                   NOMBRE = {7, 8, 3}}
PIPE:move(function(r, angle, z) return r * math.cos(angle), r * math.sin(angle), z end)

-- 3. Each node of the pipe reads the section at its own radius and height.
RADIUS = FORMULE{NOM_PARA = {"X", "Y"}, VALE = "sqrt(X^2 + Y^2)"}
HEIGHT = FORMULE{NOM_PARA = "Z", VALE = "Z"}
CARRIED = PROJ_CHAMP{RESULTAT = RESU, MODELE_1 = MODEL, MAILLAGE_2 = PIPE, TRANSF_GEOM_2 = {RADIUS, HEIGHT}}

-- 4. Check points between the nodes of both meshes.
for _, r in ipairs{0.053, 0.071, 0.096} do
  TEST_RESU{RESU = _F{RESULTAT = CARRIED, COOR = {0.6 * r, 0.8 * r, 0.13},
                      VALE_REFE = exact(r), PRECISION = 1e-4, REFERENCE = "ANALYTIQUE"}}
end
