local Case = require "thermal.case"
local support = require "support"

local held = Case.held

describe("a load", function()
  it("gives two SOURCE functions each to its own cells, in one load or in two", function()
    local case = Case.new { type = "QUAD8", mesh = Case.pair("QUAD8", 1) }
    local left = { GROUP_MA = "L_BODY", SOUR = case:formula("INST", "2 + INST") }
    local right = { GROUP_MA = "R_BODY", SOUR = case:formula("X", "-6 + 0 * X") }
    local ends = held({ "L_XMIN", "L_XMAX", "R_XMIN", "R_XMAX" }, 0)
    local function exact(x) return x < 1.5 and x * (1 - x) or -3 * (x - 2) * (3 - x) end
    Case.assert_field(case:solve { TEMP_IMPO = ends, SOURCE = { left, right } }, exact)
    Case.assert_field(case:solve(nil, { EXCIT = { { CHARGE = case:load { TEMP_IMPO = ends, SOURCE = left } },
      { CHARGE = case:load { SOURCE = right } } } }), exact)
  end)

  it("lets the last occurrence win, and adds loads", function()
    local case = Case.new {}
    local first = case:load { TEMP_IMPO = { held("XMIN", 50), held("XMIN", 10) },
      FLUX_REP = { { GROUP_MA = "XMAX", FLUN = 100 }, { GROUP_MA = "XMAX", FLUN = 3 } } }
    local second = case:load { TEMP_IMPO = held("XMIN", 10), FLUX_REP = { GROUP_MA = "XMAX", FLUN = 4 } }
    Case.assert_field(case:solve(nil, { EXCIT = { { CHARGE = first }, { CHARGE = second } } }),
      function(x) return 10 + 7 * x end)
  end)

  it("adds kinematic loads at a node", function()
    local case = Case.new {}
    local function kinematic(value)
      return { CHARGE = case.env.AFFE_CHAR_CINE { MODELE = case.model, THER_IMPO = held("XMIN", value) } }
    end
    Case.assert_field(case:solve(nil, { EXCIT = { kinematic(3), kinematic(4) } }), function() return 7 end)
  end)

  it("imposes a result's history where it has values", function()
    local case = Case.new { type = "QUAD8" }
    local env, exact = case.env, case:formula({ "X", "Y", "INST" }, "X^2 + Y + 2 * INST")
    local function history(times)
      local rim = env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_F", MODELE = case.model,
        AFFE = { GROUP_MA = Case.sides "QUAD8", NOM_CMP = "TEMP", VALE_F = exact } }
      return { CHARGE = env.AFFE_CHAR_CINE { MODELE = case.model,
        EVOL_IMPO = env.CREA_RESU { OPERATION = "AFFE", AFFE = { CHAM_GD = rim, INST = times } } } }
    end
    local function solve(times)
      return case:solve(nil, { EXCIT = history(times), ETAT_INIT = { CHAM_NO = case:field "X^2 + Y" },
        INCREMENT = case:steps(3, 4) })
    end
    local result = solve { 5, 0 }
    Case.assert_field(result, function(x, y) return x * x + y + 6 end)
    local balance = env.CALC_BILAN { RESULTAT = result, INST = 3 }
    assert.equal("EVOL_IMPO", balance[1].TYPE)
    support.near(2, balance[1].PUISSANCE, 1e-10)
    support.contains(support.fails(function() solve { 0, 2 } end), "AFFE_CHAR_CINE")
  end)

  for _, cell_type in ipairs { "TRIA6", "QUAD4", "TETRA4", "HEXA20" } do
    it("takes a flux vector along the outward normal of " .. cell_type, function()
      local case = Case.new { type = cell_type, move = function(x, y, z) return x + 0.3 * y * y, y + 0.2 * x, z end }
      local solid = Case.is_solid(cell_type)
      local result = case:solve { TEMP_IMPO = { GROUP_NO = solid and "XMIN_YMIN_ZMIN" or "XMIN_YMIN", TEMP = 0 },
        FLUX_REP = { GROUP_MA = Case.sides(cell_type), FLUX_X = 2, FLUX_Y = -1, FLUX_Z = 5 } }
      Case.assert_field(result, function(x, y, z) return 2 * x - y + 5 * z end)
    end)
  end

  it("takes COEF_H and TEMP_EXT as functions of space", function()
    local case = Case.new { type = "QUAD9" } -- T = x y, so that at x = 1 the flux in is y
    local result = case:solve { TEMP_IMPO = held({ "XMIN", "YMIN", "YMAX" }, case:space "X * Y"),
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = case:space "1 + Y", TEMP_EXT = case:space "Y + Y / (1 + Y)" } }
    Case.assert_field(result, function(x, y) return x * y end)
  end)

  it("reads NEUT1 and SOUR_CALCULEE from fields", function()
    local case = Case.new { type = "QUAD8" }
    local field, ends = case:field "6 * X", held({ "XMIN", "XMAX" }, 0)
    local function exact(x) return x - x ^ 3 end
    local function on_nodes(result)
      for _, x in ipairs { 0.25, 0.5 } do -- a quadratic cell is exact at its ends and, for a cubic, in its middle
        support.near(exact(x), result:at { x, 0.5 }, 1e-10)
      end
    end
    on_nodes(case:solve { TEMP_IMPO = ends, SOURCE = { SOUR_CALCULEE = field } })
    case.materials = case.env.AFFE_MATERIAU { MODELE = case.model,
      AFFE = { TOUT = "OUI", MATER = case.env.DEFI_MATERIAU { THER = { LAMBDA = 2 } } },
      AFFE_VARC = { NOM_VARC = "NEUT1", CHAM_GD = field } }
    on_nodes(case:solve { TEMP_IMPO = ends, SOURCE = { TOUT = "OUI", SOUR = case:formula("NEUT1", "2 * NEUT1") } })
  end)
end)

describe("a wall exchange", function()
  for _, cell_type in ipairs { "QUAD4", "TRIA6", "TETRA4", "TETRA10", "HEXA8", "HEXA20", "HEXA27" } do
    it("is a resistance in series between " .. cell_type, function()
      local case = Case.new { type = cell_type, mesh = Case.pair(cell_type, 0.5) }
      local result = case:solve { TEMP_IMPO = { held("L_XMIN", 90), held("R_XMAX", 0) },
        ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = 4, TRAN = { 0.5, 0 } } }
      Case.assert_field(result, function(x) return x < 1.25 and 90 - 40 * x or 40 * (2.5 - x) end)
    end)
  end

  it("may face skin cells that are off the body, if something fixes their temperature", function()
    local case = Case.new { mesh = function()
      return require("luaster.objects.mesh").build({ { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 }, { 2, 0 }, { 2, 1 },
        { 5, 5 }, { 6, 5 } },
        { { "QUAD4", 1, 2, 3, 4 }, { "SEG2", 4, 1 }, { "SEG2", 2, 3 }, { "SEG2", 5, 6 }, { "SEG2", 7, 8 } })
    end }
    local result = case:solve { TEMP_IMPO = { { MAILLE = "M2", TEMP = 0 }, { MAILLE = "M4", TEMP = 30 } },
      ECHANGE_PAROI = { MAILLE_1 = "M3", MAILLE_2 = "M4", COEF_H = 2 } }
    Case.assert_field(result, function(x) return math.min(20 * x, 30) end)
    assert.equal(6, #result:values())
    support.contains(support.fails(function()
      case:solve { TEMP_IMPO = { MAILLE = "M2", TEMP = 0 }, FLUX_REP = { MAILLE = "M5", FLUN = 1 } }
    end), "node N7, which is on a skin cell but not on the body")
  end)

  it("keeps the symmetry of a crack whose lips share their tip", function()
    local case = Case.new { mesh = function()
      return require("luaster.objects.mesh").build(
        { { 0, -1 }, { 1, -1 }, { 2, -1 }, { 0, 0 }, { 0, 0 }, { 1, 0 }, { 2, 0 }, { 0, 1 }, { 1, 1 }, { 2, 1 } },
        { { "SEG2", 4, 6 }, { "SEG2", 6, 5 }, { "QUAD4", 1, 2, 6, 4 }, { "QUAD4", 2, 3, 7, 6 }, { "QUAD4", 5, 6, 9, 8 },
          { "QUAD4", 6, 7, 10, 9 } })
    end }
    local result = case:solve { ECHANGE_PAROI = { MAILLE_1 = "M1", MAILLE_2 = "M2", COEF_H = 2 },
      TEMP_IMPO = { { NOEUD = { "N1", "N2", "N3" }, TEMP = 100 }, { NOEUD = { "N8", "N9", "N10" }, TEMP = 300 } } }
    local values = result:values()
    support.near(200, values[6], 1e-13)
    support.near(175, values[4], 1e-13) -- by hand: (2/3 + 4/3) (200 - T) = (1/6 + 1/3) x 100
  end)

  it("carries the radius in AXIS", function()
    local case = Case.new { modelling = "AXIS", mesh = function(env)
      local function ring(prefix, radius)
        return env.CREA_GRILLE { TYPE_MAILLE = "QUAD8", PREFIXE = prefix, ORIGINE = radius, LONGUEUR = { 1, 1 },
          NOMBRE = { 20, 1 } }
      end
      return env.ASSE_MAILLAGE { MAILLAGE_1 = ring("L_", 1), MAILLAGE_2 = ring("R_", 2), OPERATION = "SUPERPOSE" }
    end }
    local result = case:solve { TEMP_IMPO = { held("L_XMIN", 100), held("R_XMAX", 0) },
      ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = 1.5 } }
    local power = 100 / (math.log(3) + 1 / (1.5 * 2)) -- per radian
    support.near(100 - power * math.log(2), result:field():values("TEMP", "L_XMAX")[1], 1e-7)
    support.near(power * math.log(1.5), result:field():values("TEMP", "R_XMIN")[1], 1e-7)
  end)
end)

describe("material axes", function()
  local ORTHOTROPIC = { THER_ORTH = { LAMBDA_L = 4, LAMBDA_T = 1, LAMBDA_N = 9 } }

  it("follow nautical and Euler angles", function()
    for _, given in ipairs { { ANGL_REP = { 90, 0, 90 } }, { ANGL_EULER = { 90, 90, 0 } } } do -- L, T, N = y, z, x
      for side, lambda in pairs { X = 9, Y = 4, Z = 1 } do
        local case = Case.new { type = "HEXA8", material = ORTHOTROPIC }
        given.TOUT = "OUI"
        local result = case:solve({ TEMP_IMPO = held(side .. "MIN", 0),
          FLUX_REP = { GROUP_MA = side .. "MAX", FLUN = 36 } },
          { CARA_ELEM = case.env.AFFE_CARA_ELEM { MODELE = case.model, MASSIF = given } })
        support.near(36 / lambda, result:at { 1, 1, 1 }, 1e-12)
      end
    end
  end)

  -- T = r^k cos(a) solves the equation when k^2 is the tangential conductivity over the radial.
  it("turn about a point in 2D, with L radial", function()
    local case = Case.new { type = "QUAD9", cells = 12, origin = 1, material = ORTHOTROPIC,
      move = function(r, a) return 3 + r * math.cos(a), -2 + r * math.sin(a) end }
    local exact = case:space "(X - 3) * ((X - 3)^2 + (Y + 2)^2)^-0.25"
    local axes = case.env.AFFE_CARA_ELEM { MODELE = case.model, MASSIF = { TOUT = "OUI", ORIG_AXE = { 3, -2 } } }
    Case.assert_field(case:solve({ TEMP_IMPO = held(Case.sides "QUAD9", exact) }, { CARA_ELEM = axes }), exact, 1e-6)
  end)

  it("turn about an axis in 3D, with L axial and N radial", function()
    local case = Case.new { type = "HEXA27", cells = { 6, 6, 2 }, origin = 1, material = ORTHOTROPIC,
      move = function(r, a, along) return 1 + r * math.sin(a), along, r * math.cos(a) end }
    local exact = case:space "Z * ((X - 1)^2 + Z^2)^(-1/3) + Y^2 - ((X - 1)^2 + Z^2) * 2 / 9"
    local axes = case.env.AFFE_CARA_ELEM { MODELE = case.model,
      MASSIF = { TOUT = "OUI", ANGL_AXE = { 90, 0 }, ORIG_AXE = { 1, 5, 0 } } }
    Case.assert_field(case:solve({ TEMP_IMPO = held(Case.sides "HEXA27", exact) }, { CARA_ELEM = axes }), exact, 2e-5)
  end)
end)

describe("linear relations", function()
  it("make a periodic cell with a jump, corners included", function()
    local case = Case.new { type = "TRIA6", cells = 3 }
    local function periodic(axis, shift, jump)
      return { GROUP_MA_1 = axis .. "MIN", GROUP_MA_2 = axis .. "MAX", TRAN = shift, COEF_MULT_1 = -1, COEF_MULT_2 = 1,
        COEF_IMPO = jump }
    end
    local result = case:solve { TEMP_IMPO = { GROUP_NO = "XMAX_YMAX", TEMP = 8 },
      LIAISON_GROUP = { periodic("X", { 1, 0 }, 3), periodic("Y", { 0, 1 }, 5) } }
    Case.assert_field(result, function(x, y) return 3 * x + 5 * y end)
  end)

  it("spread a flux over a face of uniform temperature", function()
    local case = Case.new { type = "HEXA8", cells = { 2, 14, 14 } } -- the master's row is a long one
    local result = case:solve { TEMP_IMPO = held("XMIN", 1), LIAISON_UNIF = { GROUP_MA = "XMAX" },
      FLUX_REP = { GROUP_MA = "XMAX", FLUN = case:space "8 * Y * Z" } }
    Case.assert_field(result, function(x) return 1 + 2 * x end)
  end)

  it("fix the level of a body that has only fluxes", function()
    local case = Case.new {}
    local result = case:solve { FLUX_REP = { { GROUP_MA = "XMIN", FLUN = -2 }, { GROUP_MA = "XMAX", FLUN = 2 } },
      LIAISON_DDL = { GROUP_NO = { "XMIN_YMIN", "XMAX_YMAX", "XMIN_YMIN" }, COEF_MULT = { 1, 3, 1 }, COEF_IMPO = 56 } }
    Case.assert_field(result, function(x) return 10 + 2 * x end)
  end)

  it("take their coefficients from a field", function()
    local case = Case.new {}
    local result = case:solve { FLUX_REP = { { GROUP_MA = "XMIN", FLUN = -2 }, { GROUP_MA = "XMAX", FLUN = 2 } },
      LIAISON_CHAMNO = { CHAM_NO = case:field "X", COEF_IMPO = 3 * (0.5 * 11 + 12) } }
    Case.assert_field(result, function(x) return 10 + 2 * x end)
  end)

  it("may form a long chain, in any order", function()
    local case, relations = Case.new { cells = { 300, 1 } }, {}
    local nodes = case.mesh:group("nodes", "BODY")
    math.randomseed(7)
    for i = 2, #nodes do
      local a, b = case.mesh:position(nodes[i - 1]), case.mesh:position(nodes[i])
      table.insert(relations, math.random(#relations + 1), { COEF_MULT = { -1, 1 }, COEF_IMPO = b * b - a * a,
        NOEUD = { case.mesh:node_name(nodes[i - 1]), case.mesh:node_name(nodes[i]) } })
    end
    Case.assert_field(case:solve { LIAISON_DDL = relations, TEMP_IMPO = held("XMIN", 0) }, function(x) return x * x end)
  end)

  it("hold in a transient whose initial state breaks them", function()
    local case = Case.new { cells = 4 }
    local result = case:solve({ LIAISON_UNIF = { TOUT = "OUI" } },
      { ETAT_INIT = { CHAM_NO = case:field "6 * X" }, INCREMENT = case:steps(1, 2) })
    Case.assert_field(result, function() return 3 end) -- the heat is kept, and shared out
  end)
end)
