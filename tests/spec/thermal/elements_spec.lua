local Case = require "thermal.case"
local catalog = require "luaster.catalog"
local support = require "support"

local sin = math.sin

local function bend(x, y, z)
  return x + 0.07 * sin(3 * y + 2 * z + 1) + 0.1 * x * y, y + 0.06 * sin(4 * x - z), z
end

local function warp(x, y, z)
  local bent_x, bent_y = bend(x, y, z)
  return bent_x, bent_y, z + 0.05 * sin(3 * x + 2 * y) + 0.1 * x * z
end

-- Quadratic cells are curved, but for PYRAM13: no rule of its 27 points is exact on a curved one.
local function distorted(cell_type)
  return function(env)
    local solid, pyramid = Case.is_solid(cell_type), cell_type == "PYRAM13"
    local mesh = env.CREA_GRILLE { TYPE_MAILLE = pyramid and "PYRAM5" or cell_type, NOMBRE = 3,
      LONGUEUR = { 1, 1, solid and 1 or nil } }:move(solid and warp or bend)
    return pyramid and env.CREA_MAILLAGE { MAILLAGE = mesh, LINE_QUAD = { TOUT = "OUI" } } or mesh
  end
end

describe("the patch test", function()
  for _, cell_type in ipairs(Case.TYPES) do
    for _, integration in ipairs { "COMPLETE", "REDUITE" } do
      it(("holds on distorted %s, %s"):format(cell_type, integration), function()
        local case = Case.new { type = cell_type, integration = integration, mesh = distorted(cell_type),
          material = { THER_ORTH = { LAMBDA_L = 3, LAMBDA_T = 1, LAMBDA_N = 0.5 } } }
        local axes = case.env.AFFE_CARA_ELEM { MODELE = case.model,
          MASSIF = { TOUT = "OUI", ANGL_REP = { 30, 20, 10 } } }
        local result = case:solve({ TEMP_IMPO = { GROUP_MA = Case.sides(cell_type),
          TEMP = case:space "1 + 2*X - 3*Y + Z" } },
          { CARA_ELEM = axes })
        Case.assert_field(result, function(x, y, z) return 1 + 2 * x - 3 * y + z end,
          cell_type == "PYRAM13" and 1e-8 or 1e-11)
      end)
    end
  end

  it("holds where tetrahedra, pyramids, prisms and a hexahedron meet", function()
    local nodes = { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { 1, 0, 1 }, { 1, 1, 1 },
      { 0, 1, 1 },
      { 0.4, 0.55, 1.6 }, { 1.8, 0, 0.5 }, { 1.8, 1, 0.5 }, { 0.5, -0.7, 1.5 } }
    local cells = { { "HEXA8", 1, 2, 3, 4, 5, 6, 7, 8 }, { "PYRAM5", 5, 6, 7, 8, 9 }, { "PENTA6", 2, 6, 10, 3, 7, 11 },
      { "TETRA4", 5, 6, 9, 12 } }
    local case = Case.new { modelling = "3D", mesh = function()
      return require("luaster.objects.mesh").build(nodes, cells, { nodes = { FIRST = { 1 } } })
    end }
    local result = case:solve { TEMP_IMPO = { GROUP_NO = "FIRST", TEMP = 0 },
      PRE_GRAD_TEMP = { TOUT = "OUI", FLUX_X = 2, FLUX_Y = -3, FLUX_Z = 1 } }
    Case.assert_field(result, function(x, y, z) return 2 * x - 3 * y + z end)
  end)
end)

describe("a manufactured solution", function()
  local EXACT = "sin(2*X + 1) * cos(Y + 0.5) * exp(Z)"

  -- The error in the L2 norm, by the midpoint rule on a lattice that no mesh is aligned with.
  local function error_on(cell_type, cells)
    local solid = Case.is_solid(cell_type)
    local case = Case.new { type = cell_type, cells = cells, move = solid and warp or bend }
    local exact = case:space(EXACT)
    local result = case:solve { TEMP_IMPO = { GROUP_MA = Case.sides(cell_type), TEMP = exact },
      SOURCE = { TOUT = "OUI", SOUR = case:space((solid and "4 * " or "5 * ") .. EXACT) } }
    local field, sum, count = result:field(), 0, solid and 7 or 19
    for i = 0, count ^ (solid and 3 or 2) - 1 do
      local x, y, z = (solid and warp or bend)((i % count + 0.5) / count, (i // count % count + 0.5) / count,
        solid and (i // count ^ 2 + 0.5) / count or 0)
      sum = sum + (field:at { x, y, z } - exact(x, y, z)) ^ 2
    end
    return math.sqrt(sum)
  end

  local function assert_rate(cell_type, expected)
    local coarse = cell_type:find "^HEXA" and 5 or Case.is_solid(cell_type) and 3 or 6
    support.near(expected, math.log(error_on(cell_type, coarse) / error_on(cell_type, 2 * coarse), 2), 0, 0.25)
  end

  for _, cell_type in ipairs(Case.TYPES) do
    it(("converges at the rate of theory on curved %s"):format(cell_type), function()
      assert_rate(cell_type, Case.LINEAR[cell_type] and 2 or 3)
    end)
  end
end)

describe("the integration points", function()
  local function points(cell_type, integration, modelling)
    local found = {}
    local case = Case.new { type = cell_type, cells = 1, integration = integration, modelling = modelling }
    for _, kind in ipairs(require("luaster.core.model").census(case.model)) do
      found[kind.role == "skin" and "skin " .. kind.type or kind.type] = kind.points
    end
    return found
  end

  -- Stiffness, capacity, then exchange and wall exchange on the skin.
  local REFERENCE = {
    TRIA3 = { 1, 3, SEG2 = { 4, 4 } }, TRIA6 = { 3, 6, SEG3 = { 4, 4 } }, QUAD4 = { 4, 4 }, QUAD8 = { 9, 9 },
    QUAD9 = { 9, 9 }, TETRA4 = { 4, 4, TRIA3 = { 3, 3 } }, TETRA10 = { 15, 15, TRIA6 = { 4, 4 } }, PENTA6 = { 6, 6 },
    PENTA15 = { 21, 21 }, HEXA8 = { 8, 8, QUAD4 = { 4, 4 } }, HEXA20 = { 27, 27, QUAD8 = { 9, 9 } },
    HEXA27 = { 27, 27, QUAD9 = { 9, 9 } },
  }
  local VERSION_15 = setmetatable({ TRIA3 = { 3, 3, SEG2 = { 4, 2 } }, TRIA6 = { 6, 6, SEG3 = { 4, 4 } },
    TETRA10 = { 15, 15, TRIA6 = { 6, 6 } }, PYRAM5 = { 5, 5 }, PYRAM13 = { 27, 27 } }, { __index = REFERENCE })

  for integration, counts in pairs { REDUITE = REFERENCE, COMPLETE = VERSION_15 } do
    it("are those of the tables, " .. integration, function()
      for _, cell_type in ipairs(Case.TYPES) do
        local expected, found = counts[cell_type] or VERSION_15[cell_type], points(cell_type, integration)
        assert.same({ expected[1], expected[2], expected[2] },
          { found[cell_type].RIGI, found[cell_type].MASS, found[cell_type].EVOL })
        for skin, pair in pairs(expected) do
          if type(skin) == "string" then
            assert.same(pair, { found["skin " .. skin].RIGI, found["skin " .. skin].PARO })
          end
        end
      end
    end)
  end
end)

describe("the _DIAG modellings", function()
  local function matrix(cell_type, modelling, option)
    local case = Case.new { type = cell_type, cells = 1, modelling = modelling, origin = 1 }
    return case.env.CALC_MATR_ELEM { OPTION = option, MODELE = case.model, CHAM_MATER = case.materials }
      :cell(case.mesh:group("cells", "BODY")[1]), case.mesh
  end

  it("lump the capacity by nodal quadrature", function()
    local shares = { TRIA3 = { 1 / 6 }, QUAD4 = { 1 / 4 }, TETRA4 = { 1 / 24 }, PENTA6 = { 1 / 12 }, HEXA8 = { 1 / 8 },
      TRIA6 = { 1 / 24, 1 / 24, 1 / 24, 1 / 8 },
      QUAD9 = { 1 / 16, 1 / 16, 1 / 16, 1 / 16, 1 / 8, 1 / 8, 1 / 8, 1 / 8, 1 / 4 } }
    for cell_type, share in pairs(shares) do
      for i, row in ipairs(matrix(cell_type, Case.is_solid(cell_type) and "3D_DIAG" or "PLAN_DIAG", "MASS_THER")) do
        for j, entry in ipairs(row) do
          support.near(i == j and (share[i] or share[#share]) or 0, entry, 0, 1e-15)
        end
      end
    end
  end)

  it("weigh each node by its radius in AXIS_DIAG", function()
    local M, mesh = matrix("QUAD4", "AXIS_DIAG", "MASS_THER")
    for i, node in ipairs(M.nodes) do
      support.near(mesh:position(node) / 4, M[i][i], 1e-14)
    end
  end)

  it("solve a quadratic mesh as the linear mesh of its nodes, exchange included", function()
    local function solve(cell_type, cells)
      local case = Case.new { type = cell_type, cells = cells, modelling = "PLAN_DIAG" }
      return case:solve({ ECHANGE = { GROUP_MA = "XMAX", COEF_H = 3, TEMP_EXT = case:space "100 * Y" },
        SOURCE = { TOUT = "OUI", SOUR = 7 } }, { ETAT_INIT = { VALE = 5 }, INCREMENT = case:steps(0.1, 3) }):field()
    end
    local linear = solve("QUAD4", 4)
    Case.assert_field(solve("QUAD9", 2), function(x, y) return linear:at { x, y } end)
  end)
end)

describe("the catalogue of options", function()
  it("agrees with the table of kernels", function()
    local declared, compiled = {}, {}
    for name, entry in pairs(catalog.document "options") do
      declared[name] = { name = name, term = entry.term, gives = entry.gives, points = { table.unpack(entry.points) } }
    end
    for _, option in ipairs(require("luaster.core.problem").options()) do
      compiled[option.name] = option
    end
    assert.same(declared, compiled)
  end)
end)
