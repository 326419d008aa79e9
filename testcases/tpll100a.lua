-- TPLL100, modelling A: an anisotropic wall, in four hexahedra.
--
--   div(lambda grad T) = 0,   lambda = diag(1, 0.5, 2) in axes at 45 degrees to the side CD.
--
-- With s the distance along CD, T = 100 - 1600 s. The flux is then 1200 along CD and 400 across it,
-- or (720, 1040) in the axes x, y. The elements hold this solution exactly. A step of a transient
-- follows the steady state, to show that the capacity terms leave it as it is.
--
--   luaster testcases/tpll100a.lua

MESH = LIRE_MAILLAGE{FICHIER = "meshes/tpll100a.mail"}
PLY = DEFI_MATERIAU{THER_ORTH = _F{LAMBDA_L = 1, LAMBDA_T = 0.5, LAMBDA_N = 2, RHO_CP = 2}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = PLY}}
local angle_of_cd = math.deg(math.atan(3, 4))

for _, points in ipairs{"COMPLETE", "REDUITE"} do
  local model = AFFE_MODELE{MAILLAGE = MESH, INTEGRATION = points,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
  local axes = AFFE_CARA_ELEM{MODELE = model,
    MASSIF = _F{GROUP_MA = "WALL", ANGL_REP = {angle_of_cd + 45, 0, 0}}}
  local load = AFFE_CHAR_THER{MODELE = model,
    TEMP_IMPO = _F{GROUP_MA = "FCHK", TEMP = 100},
    FLUX_REP = {_F{GROUP_MA = "CDIH", FLUN = 400},
                _F{GROUP_MA = "FEJK", FLUN = -400},
                _F{GROUP_MA = "EDIJ", FLUN = -1200}}}
  local result = THER_LINEAIRE{MODELE = model, CHAM_MATER = FIELD, CARA_ELEM = axes,
    EXCIT = _F{CHARGE = load}, PARM_THETA = 1,
    INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{VALE = {0, 1}}}}
  CALC_CHAMP{reuse = result, RESULTAT = result, THERMIQUE = "FLUX_NOEU"}

  for order = 0, 1 do
    local function check(field, component, node, expected)
      TEST_RESU{RESU = _F{RESULTAT = result, NUME_ORDRE = order, NOM_CHAM = field, NOM_CMP = component,
        GROUP_NO = node, VALE_REFE = expected, PRECISION = 1e-8}}
    end
    check("TEMP", "TEMP", "A", 100)
    check("TEMP", "TEMP", "B", 20)
    check("TEMP", "TEMP", "G", 60)
    check("FLUX_NOEU", "FLUX", "G", 720)
    check("FLUX_NOEU", "FLUY", "G", 1040)
  end
end
