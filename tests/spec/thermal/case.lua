-- A small study in a few words: a grid, a model, one material, and what is asked of them.
local support = require "support"

local Case = {}
Case.__index = Case

Case.SURFACES = { "TRIA3", "TRIA6", "QUAD4", "QUAD8", "QUAD9" }
Case.SOLIDS = { "TETRA4", "TETRA10", "PENTA6", "PENTA15", "PYRAM5", "PYRAM13", "HEXA8", "HEXA20", "HEXA27" }
Case.TYPES = table.move(Case.SOLIDS, 1, #Case.SOLIDS, #Case.SURFACES + 1, { table.unpack(Case.SURFACES) })
Case.LINEAR = { TRIA3 = true, QUAD4 = true, TETRA4 = true, PENTA6 = true, PYRAM5 = true, HEXA8 = true }

function Case.held(group, temperature)
  return { GROUP_MA = group, TEMP = temperature }
end

function Case.is_solid(cell_type)
  return not (cell_type:find "^TRIA" or cell_type:find "^QUAD")
end

function Case.sides(cell_type)
  return { "XMIN", "XMAX", "YMIN", "YMAX", table.unpack(Case.is_solid(cell_type) and { "ZMIN", "ZMAX" } or {}) }
end

--- Keys: type, cells, size, origin, move, modelling, integration, material; or mesh = function(env).
function Case.new(given)
  local env, cell_type = support.study(), given.type or "QUAD4"
  local solid = Case.is_solid(cell_type)
  local mesh = given.mesh and given.mesh(env) or env.CREA_GRILLE { TYPE_MAILLE = cell_type, ORIGINE = given.origin,
    LONGUEUR = given.size or { 1, 1, solid and 1 or nil }, NOMBRE = given.cells or 2 }
  if given.move then
    mesh:move(given.move)
  end
  local case = setmetatable({ env = env, mesh = mesh }, Case)
  case.model = env.AFFE_MODELE { MAILLAGE = mesh, INTEGRATION = given.integration,
    AFFE = { TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = given.modelling or solid and "3D" or "PLAN" } }
  return case:made_of(given.material or { THER = { LAMBDA = 1, RHO_CP = 1 } })
end

--- Two grids side by side along x, L_ and R_, with `gap` between them. Each is a unit square or cube.
function Case.pair(cell_type, gap, first_x)
  return function(env)
    local function part(prefix, x)
      return env.CREA_GRILLE { TYPE_MAILLE = cell_type, PREFIXE = prefix, ORIGINE = x, NOMBRE = 2,
        LONGUEUR = { 1, 1, Case.is_solid(cell_type) and 1 or nil } }
    end
    return env.ASSE_MAILLAGE { MAILLAGE_1 = part("L_", first_x or 0), MAILLAGE_2 = part("R_", (first_x or 0) + 1 + gap),
      OPERATION = "SUPERPOSE" }
  end
end

function Case:made_of(material)
  self.materials = self.env.AFFE_MATERIAU { MAILLAGE = self.mesh,
    AFFE = { TOUT = "OUI", MATER = self.env.DEFI_MATERIAU(material) } }
  return self
end

function Case:formula(parameters, expression)
  return self.env.FORMULE { NOM_PARA = parameters, VALE = expression }
end

function Case:space(expression)
  return self:formula({ "X", "Y", "Z" }, expression)
end

function Case:load(keywords)
  keywords.MODELE = self.model
  return self.env.AFFE_CHAR_THER_F(keywords)
end

function Case:steps(duration, count)
  return { LIST_INST = self.env.DEFI_LIST_REEL { DEBUT = 0, INTERVALLE = { JUSQU_A = duration, NOMBRE = count } } }
end

function Case:solve(loads, keywords, command)
  keywords = keywords or {}
  keywords.MODELE, keywords.CHAM_MATER = self.model, self.materials
  keywords.EXCIT = keywords.EXCIT or loads and { CHARGE = self:load(loads) }
  return self.env[command or "THER_LINEAIRE"](keywords)
end

function Case:solve_nonlinear(loads, keywords)
  return self:solve(loads, keywords, "THER_NON_LINE")
end

--- A nodal temperature field from a formula of X, Y, Z.
function Case:field(expression)
  local env = self.env
  local functions = env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "NOEU_NEUT_F", MAILLAGE = self.mesh,
    AFFE = { TOUT = "OUI", NOM_CMP = "X1", VALE_F = self:space(expression) } }
  local values = env.CREA_CHAMP { OPERATION = "EVAL", TYPE_CHAM = "NOEU_NEUT_R", CHAM_F = functions,
    CHAM_PARA = env.CREA_CHAMP { OPERATION = "EXTR", TYPE_CHAM = "NOEU_GEOM_R", MAILLAGE = self.mesh,
      NOM_CHAM = "GEOMETRIE" } }
  return env.CREA_CHAMP { OPERATION = "ASSE", TYPE_CHAM = "NOEU_TEMP_R", MAILLAGE = self.mesh,
    ASSE = { TOUT = "OUI", CHAM_GD = values, NOM_CMP = "X1", NOM_CMP_RESU = "TEMP" } }
end

function Case:output()
  return support.output(self.env)
end

--- The largest difference at the nodes between a field, or a result's last state, and a function of x, y, z.
function Case.error(field, exact)
  field = field.states and field:field() or field
  local worst, positions = 0, field:positions()
  for i, value in ipairs(field:values()) do
    worst = math.max(worst, math.abs(value - exact(positions[i][1], positions[i][2], positions[i][3] or 0)))
  end
  return worst
end

function Case.assert_field(field, exact, tolerance)
  support.near(0, Case.error(field, exact), 0, tolerance or 1e-10)
end

return Case
