local Case = require "thermal.case"
local Mesh = require "luaster.objects.mesh"
local support = require "support"

local HELD = { GROUP_MA = "XMIN", TEMP = 0 }

local function refused(action, ...)
  local message, status = support.fails(action)
  assert.equal(2, status)
  for _, fragment in ipairs { ... } do
    support.contains(message, fragment)
  end
end

local function solve_on(nodes, cells, modelling)
  return function()
    Case.new { modelling = modelling, mesh = function() return Mesh.build(nodes, cells, { nodes = { A = { 1 } } }) end }
      :solve { TEMP_IMPO = { GROUP_NO = "A", TEMP = 0 } }
  end
end

describe("bad input:", function()
  it("an unknown group, with its place and a suggestion", function()
    refused([[
      MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 1}
      MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MODELISATION = "PLAN"}}
      AFFE_CHAR_THER{MODELE = MODEL, FLUX_REP = {_F{GROUP_MA = "XMIN", FLUN = 1}, _F{GROUP_MA = "XMXA", FLUN = 1}}}]],
      'study.lua:3: AFFE_CHAR_THER/FLUX_REP[2]/GROUP_MA: no group "XMXA"', 'did you mean "XMAX"?')
  end)

  it("a cell with no material, or with no thermal one", function()
    local case = Case.new { mesh = Case.pair("QUAD4", 1) }
    local steel = case.env.DEFI_MATERIAU { THER = { LAMBDA = 1 }, ELAS = { E = 2e11, NU = 0.3 } }
    case.materials = case.env.AFFE_MATERIAU { MODELE = case.model, AFFE = { GROUP_MA = "L_BODY", MATER = steel } }
    local first = case.mesh:cell_name(case.mesh:group("cells", "R_BODY")[1])
    refused(function() case:solve() end, ("no material is given to cell %s and 3 more"):format(first))
    refused(function() case:made_of { ELAS = { E = 2e11, NU = 0.3 } }:solve() end, "has no thermal behaviour")
  end)

  it("a flat or tangled cell", function()
    local square = { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 }, { 2, 0 }, { 0, 0, 1 } }
    refused(solve_on(square, { { "TRIA3", 1, 2, 3 }, { "TRIA3", 1, 2, 5 } }), "cell M2, a TRIA3", "flat or tangled")
    refused(solve_on(square, { { "QUAD4", 1, 2, 4, 3 } }), "cell M1, a QUAD4")
    refused(solve_on(square, { { "TRIA3", 1, 2, 3 }, { "TRIA3", 2, 2, 2 } }), "cell M2")
    refused(solve_on(square, { { "TETRA4", 1, 2, 4, 6 }, { "TETRA4", 1, 2, 3, 4 } }, "3D"), "cell M2, a TETRA4")
    solve_on(square, { { "TRIA3", 1, 2, 3 }, { "TRIA3", 1, 4, 3 } })() -- either way round is fine
  end)

  for _, cell_type in ipairs(Case.TYPES) do
    it("a layer of " .. cell_type .. " that folds back over the one before", function()
      local function folded(x, y, z) return math.min(x, 4 - x), y, z end
      local size = { 3, 1, Case.is_solid(cell_type) and 1 or nil }
      local grid = { type = cell_type, size = size, cells = 3, move = folded }
      refused(function() Case.new(grid) end, "AFFE_MODELE/MAILLAGE: cell M", "is tangled", "overlaps its neighbour M")
    end)
  end

  it("a node that has crossed the far side of its cell, unlike cells that only run the other way", function()
    local function fan(x) return { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 }, { x, 0.5 } } end
    local cells = { { "TRIA3", 1, 2, 5 }, { "TRIA3", 2, 3, 5 }, { "TRIA3", 3, 4, 5 }, { "TRIA3", 4, 1, 5 } }
    refused(solve_on(fan(1.2), cells), "cell M2, a TRIA3", "is tangled")
    cells[2] = { "TRIA3", 3, 2, 5 }
    solve_on(fan(0.8), cells)()
  end)

  it("a mesh that does not suit its modelling", function()
    refused(function() Case.new { modelling = "3D" } end, 'use "PLAN" or "AXIS"')
    refused(function() Case.new { type = "HEXA8", modelling = "PLAN" } end, "is a HEXA8", 'use "3D"')
    refused(function() Case.new { type = "QUAD8", modelling = "PLAN_DIAG" } end, "is a QUAD8", "QUAD9")
    refused(function() Case.new { modelling = "AXIS", origin = -0.5 }:solve { TEMP_IMPO = HELD } end, "x = -0.5",
      "radius")
    refused(function() Case.new { move = function(x, y) return x, 0, y end }:solve { TEMP_IMPO = HELD } end, "XY plane")
  end)

  it("a conductivity that is not positive", function()
    refused(function() Case.new { material = { THER = { LAMBDA = 0 } } } end, "DEFI_MATERIAU/THER/LAMBDA: is 0",
      "positive")
    refused(function() Case.new { material = { THER_ORTH = { LAMBDA_L = 1, LAMBDA_T = -2 } } } end, "LAMBDA_T: is -2")
    local case = Case.new {}
    case:made_of { THER_FO = { LAMBDA = case:formula("INST", "1 - INST"), RHO_CP = 1 } }
    refused(function() case:solve({ TEMP_IMPO = HELD }, { INCREMENT = case:steps(2, 1) }) end,
      "the conductivity is -1 in cell M", "at instant 2")
  end)

  it("a function outside its range, not finite, or of the wrong parameter", function()
    local case = Case.new {}
    local short = case.env.DEFI_FONCTION { NOM_PARA = "X", VALE = { 0, 1, 0.5, 1 } }
    refused(function() case:solve { TEMP_IMPO = HELD, SOURCE = { TOUT = "OUI", SOUR = short } } end,
      "AFFE_CHAR_THER_F/SOURCE", "PROL_DROITE")
    refused(function() case:solve { TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = case:space "1 / X" } } end,
      "AFFE_CHAR_THER_F/TEMP_IMPO")
    refused(function() case:load { SOURCE = { TOUT = "OUI", SOUR = case:formula("TEMP", "TEMP") } } end,
      "depends on TEMP", "use SOUR_NL")
    refused(function()
      case:solve { TEMP_IMPO = HELD, SOURCE = { TOUT = "OUI", SOUR = case:formula("NEUT1", "NEUT1") } }
    end, "AFFE_VARC")
  end)

  it("walls that do not pair", function()
    local case = Case.new { mesh = Case.pair("QUAD4", 1) }
    refused(function() case:load { ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_YMIN", COEF_H = 1 } } end,
      "ECHANGE_PAROI", case.mesh:cell_name(case.mesh:group("cells", "L_XMAX")[1]))
  end)

  it("contradictory temperatures or relations", function()
    local case = Case.new {}
    local corner = case.mesh:node_name(case.mesh:group("nodes", "XMIN_YMIN")[1])
    local loads = { { CHARGE = case:load { TEMP_IMPO = HELD } },
      { CHARGE = case:load { TEMP_IMPO = { GROUP_MA = "YMIN", TEMP = 5 } } } }
    refused(function() case:solve(nil, { EXCIT = loads }) end, ("node %s is held at 0 by"):format(corner),
      "and at 5 by")
    case:load { TEMP_IMPO = { HELD, { GROUP_MA = "YMAX", TEMP = 0 } } }
    assert.is_nil(case:output():find "notice")
    case:load { TEMP_IMPO = { HELD, { GROUP_MA = "YMIN", TEMP = 5 } } }
    support.contains(case:output(),
      ("TEMP_IMPO[1] and TEMP_IMPO[2] give different temperatures to node %s; the later one holds"):format(corner))
    refused(function()
      case:solve { TEMP_IMPO = { HELD, { GROUP_MA = "XMAX", TEMP = 1 } }, LIAISON_UNIF = { GROUP_MA = "YMIN" } }
    end, "LIAISON_UNIF", "contradicts")
  end)

  it("a load that lands on no element", function()
    local case = Case.new {}
    refused(function() case:load { FLUX_REP = { GROUP_MA = "BODY", FLUN = 1 } } end,
      "FLUX_REP: lands on no element at BODY", "edges")
    refused(function() case:load { SOURCE = { GROUP_MA = "XMIN", SOUR = 1 } } end,
      "SOURCE: lands on no element at XMIN")
    case:load { FLUX_REP = { GROUP_MA = { "XMIN", "BODY" }, FLUN = 1 } }
    support.contains(case:output(), 'does nothing on group "BODY"')
  end)

  it("a part that nothing holds", function()
    local case = Case.new { mesh = Case.pair("QUAD4", 1) }
    local left = { GROUP_MA = "L_XMIN", TEMP = 0 }
    refused(function() case:solve { TEMP_IMPO = left } end, 'a connected part of 9 nodes in group "R_BODY"')
    refused(function()
      case:solve { TEMP_IMPO = left, ECHANGE = { GROUP_MA = "R_XMAX", COEF_H = 0, TEMP_EXT = 0 },
        LIAISON_UNIF = { GROUP_MA = "R_XMIN" } }
    end, "nothing fixes the temperature")
    case:made_of { THER = { LAMBDA = 1, RHO_CP = 0 } }
    refused(function() case:solve({ TEMP_IMPO = left },
      { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(1, 1) }) end, "RHO_CP")
  end)

  it("slips in naming groups, loads and instants", function()
    local case = Case.new {}
    refused(function() case:load { TEMP_IMPO = { GROUP_MA = "XMIN, XMAX", TEMP = 0 } } end, '{"XMIN", "XMAX"}')
    refused(function() case:load { TEMP_IMPO = { GROUP_MA = 2, TEMP = 0 } } end, 'physical group 2 is "GM2"')
    refused(function() case:solve({ TEMP_IMPO = HELD }, { INCREMENT = { LIST_INST = { 0, 1 } } }) end,
      "make a list with DEFI_LIST_REEL")
    local load = case:load { TEMP_IMPO = HELD, SOURCE = { TOUT = "OUI", SOUR = 2 } }
    Case.assert_field(case:solve(nil, { EXCIT = { { CHARGE = load }, { CHARGE = load } } }),
      function(x) return 2 * x * (2 - x) end)
    support.contains(case:output(), "warning: THER_LINEAIRE/EXCIT[2] repeats load")
  end)

  it("an object left over from before its mesh was made again", function()
    refused(require "manual.prelude" .. [[
      MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 8}
      MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MODELISATION = "PLAN"}}
      THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD}]],
      "CHAM_MATER: FIELD was made for another mesh, also called MESH; make it again")
  end)

  it("a solve that lacks something", function()
    local case = Case.new { material = { THER = { LAMBDA = 1 } } }
    refused(function() case:solve({ TEMP_IMPO = HELD }, { INCREMENT = case:steps(1, 1) }) end, "give it RHO_CP")
    refused(function() case:solve({ TEMP_IMPO = HELD }, { ETAT_INIT = { VALE = 1 } }) end, "leaves no step")
    refused(function() case:solve { RAYONNEMENT = { GROUP_MA = "XMIN", SIGMA = 1, EPSILON = 1, TEMP_EXT = 0 } } end,
      "use THER_NON_LINE")
    local cooling = case:load { ECHANGE = { GROUP_MA = "XMIN", COEF_H = 1, TEMP_EXT = 0 } }
    refused(function() case:solve(nil, { EXCIT = { CHARGE = cooling, FONC_MULT = 2 } }) end,
      "EXCIT/FONC_MULT: cannot scale")
  end)
end)
