-- A current that heats a bent conductor, whose two terminals are kept cool. The potential obeys the
-- heat equation, so one solve finds it and SOUR_ELGA gives sigma |grad V|^2 to a second. For any shape,
--
--   T = T_0 + sigma V (U - V) / (2 lambda)   (Kohlrausch),
--
-- and in a quarter ring V is linear in the angle. SOUR_ELGA is uniform in each cell, which errs by
-- about (dr / r)^2 / 4, under 1e-3 of the rise.
--
--   luaster testcases/joule_heating.lua

local a, b, sigma, lambda, voltage, terminals = 0.02, 0.04, 5.8e7, 390, 0.1, 20

MESH = CREA_GRILLE{TYPE_MAILLE = "QUAD8", ORIGINE = {a, 0}, LONGUEUR = {b - a, math.pi / 2},
  NOMBRE = {16, 32}}
MESH:move(function(r, angle) return r * math.cos(angle), r * math.sin(angle) end)
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}

local function solve(conductivity, load)
  local material = DEFI_MATERIAU{THER = _F{LAMBDA = conductivity}}
  return THER_LINEAIRE{MODELE = MODEL, EXCIT = _F{CHARGE = load},
    CHAM_MATER = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = material}}}
end

POTENTIAL = solve(sigma, AFFE_CHAR_THER{MODELE = MODEL,
  TEMP_IMPO = {_F{GROUP_MA = "YMIN", TEMP = 0}, _F{GROUP_MA = "YMAX", TEMP = voltage}}})
CALC_CHAMP{reuse = POTENTIAL, RESULTAT = POTENTIAL, THERMIQUE = "SOUR_ELGA"}
LOSSES = CREA_CHAMP{OPERATION = "EXTR", TYPE_CHAM = "ELGA_SOUR_R", RESULTAT = POTENTIAL,
  NOM_CHAM = "SOUR_ELGA", NUME_ORDRE = 0}
RESU = solve(lambda, AFFE_CHAR_THER{MODELE = MODEL,
  SOURCE = _F{SOUR_CALCULEE = LOSSES},
  TEMP_IMPO = _F{GROUP_MA = {"YMIN", "YMAX"}, TEMP = terminals}})

for _, part in ipairs{1 / 4, 1 / 2} do
  local r, angle, v = 0.03, part * math.pi / 2, part * voltage
  TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {r * math.cos(angle), r * math.sin(angle)},
    VALE_REFE = terminals + sigma * v * (voltage - v) / (2 * lambda), PRECISION = 1e-3}}
end

-- The power is U^2 / R, per metre of depth.
TEST_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU}, NOM_PARA = "PUISSANCE",
  FILTRE = _F{NOM_PARA = "TYPE", VALE_K = "SOURCE"},
  VALE_REFE = voltage^2 * sigma * math.log(b / a) / (math.pi / 2), PRECISION = 1e-3}
