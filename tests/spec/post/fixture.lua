-- Small models that hold a temperature given by a formula, so that no solver is involved.
local support = require "support"

local fixture = {}

fixture.SURFACES = { "TRIA3", "TRIA6", "QUAD4", "QUAD8", "QUAD9" }
fixture.SOLIDS = { "TETRA4", "TETRA10", "PYRAM5", "PYRAM13", "PENTA6",
  "PENTA15", "HEXA8", "HEXA20", "HEXA27" }

local function is_solid(cell)
  return not (cell:find "^TRIA" or cell:find "^QUAD")
end

--- A nodal field of TEMP, from an expression of X, Y, Z and INST.
function fixture.formula_field(env, mesh, expression)
  local formula = env.FORMULE { NOM_PARA = { "X", "Y", "Z", "INST" }, VALE = expression }
  return env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_F", MAILLAGE = mesh,
    AFFE = { TOUT = "OUI", NOM_CMP = "TEMP", VALE_F = formula } }
end

--- A study with MESH (the unit square or cube), MODEL, FIELD (LAMBDA 2, RHO_CP 3) and RESU, whose
--- temperature is the expression. Options: cell, count, modelling, times, origin, move, loads.
function fixture.study(expression, options)
  options = options or {}
  local env, cell = support.study(), options.cell or "QUAD4"
  env.MESH = env.CREA_GRILLE { TYPE_MAILLE = cell, LONGUEUR = is_solid(cell) and { 1, 1, 1 } or { 1, 1 },
    NOMBRE = options.count or 2, ORIGINE = options.origin }
  if options.move then
    env.MESH:move(options.move)
  end
  env.MODEL = env.AFFE_MODELE { MAILLAGE = env.MESH, AFFE = { TOUT = "OUI", PHENOMENE = "THERMIQUE",
    MODELISATION = options.modelling or is_solid(cell) and "3D" or "PLAN" } }
  local material = env.DEFI_MATERIAU { THER = { LAMBDA = 2, RHO_CP = 3 } }
  env.FIELD = env.AFFE_MATERIAU { MAILLAGE = env.MESH, AFFE = { TOUT = "OUI", MATER = material } }
  local loads = options.loads
  if loads then
    loads.MODELE = env.MODEL
  end
  env.RESU = env.CREA_RESU { OPERATION = "AFFE", TYPE_RESU = "EVOL_THER",
    EXCIT = loads and { CHARGE = env.AFFE_CHAR_THER(loads) },
    AFFE = { CHAM_GD = fixture.formula_field(env, env.MESH, expression), INST = options.times or 0,
      MODELE = env.MODEL, CHAM_MATER = env.FIELD } }
  return env
end

function fixture.derive(env, ...)
  env.CALC_CHAMP { reuse = env.RESU, RESULTAT = env.RESU, THERMIQUE = { ... } }
  return env
end

--- Asserts that every value of a component is what a function of the position gives.
function fixture.everywhere(field, component, expected, tolerance)
  local values, positions = field:values(component), field:positions(component)
  assert(#values > 0, "the field has no value")
  for i, value in ipairs(values) do
    support.near(expected(table.unpack(positions[i])), value, 0, tolerance or 1e-10)
  end
end

function fixture.constant(value)
  return function()
    return value
  end
end

--- Asserts that an action is refused as bad input, with a message that holds a fragment.
function fixture.refused(fragment, action)
  local message, status = support.fails(action)
  support.contains(message, fragment)
  assert(status == 2, "the status is " .. status)
end

return fixture
