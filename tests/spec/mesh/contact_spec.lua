-- Two parts, meshed apart, that meet across a wall exchange or a tie.
local support = require "support"

local LAMBDA_A, LAMBDA_B, H = 2, 5, 8

local function is_solid(name) return not (name:find "^QUAD" or name:find "^TRIA") end

--- Unit squares or cubes A_ and B_; each part is {type, boxes along the interface, origin?}.
local function two_parts(env, a, b)
  local function part(prefix, name, count, origin)
    return env.CREA_GRILLE {
      TYPE_MAILLE = name, ORIGINE = origin, PREFIXE = prefix,
      LONGUEUR = { 1, 1, is_solid(name) and 1 or nil },
      NOMBRE = { a.across or 2, count, is_solid(name) and count or nil },
    }
  end
  return env.ASSE_MAILLAGE {
    MAILLAGE_1 = part("A_", a[1], a[2], a[3] or { 1, 0 }),
    MAILLAGE_2 = part("B_", b[1], b[2], b[3] or { 2, 0 }),
    OPERATION = "SUPERPOSE",
  }
end

local function solve(env, mesh, modelling, loads, lambda_b)
  local model = env.AFFE_MODELE {
    MAILLAGE = mesh, AFFE = { TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = modelling },
  }
  local materials = env.AFFE_MATERIAU {
    MAILLAGE = mesh,
    AFFE = {
      { GROUP_MA = "A_BODY", MATER = env.DEFI_MATERIAU { THER = { LAMBDA = LAMBDA_A } } },
      { GROUP_MA = "B_BODY", MATER = env.DEFI_MATERIAU { THER = { LAMBDA = lambda_b or LAMBDA_B } } },
    },
  }
  loads.MODELE = model
  local load = env.AFFE_CHAR_THER_F(loads)
  return env.THER_LINEAIRE { MODELE = model, CHAM_MATER = materials, EXCIT = { CHARGE = load } }
end

--- The largest error at a node; `exact` takes the part's prefix and the coordinates.
local function largest_error(mesh, result, exact)
  local temperatures, worst = result:values(), 0
  for _, prefix in ipairs { "A_", "B_" } do
    for _, node in ipairs(mesh:group("nodes", prefix .. "BODY")) do
      worst = math.max(worst, math.abs(temperatures[node] - exact(prefix, mesh:position(node))))
    end
  end
  return worst
end

local function powers(env, result)
  local by_place = {}
  for _, row in ipairs(env.CALC_BILAN { RESULTAT = result }.rows) do
    by_place[row.TYPE == "TEMP_IMPO" and row.LIEU or row.TYPE] = row.PUISSANCE
  end
  return by_place
end

local function held(first, last)
  return { { GROUP_MA = first or "A_XMIN", TEMP = 100 }, { GROUP_MA = last or "B_XMAX", TEMP = 0 } }
end

local function wall(first, second)
  return { GROUP_MA_1 = first or "A_XMAX", GROUP_MA_2 = second or "B_XMIN", COEF_H = H }
end

--- The exact profile of two unit layers and a contact in series, at a depth into part A or B.
local function in_series(resistance, prefix, depth)
  local flux = 100 / (1 / LAMBDA_A + resistance + 1 / LAMBDA_B)
  return prefix == "A_" and 100 - flux * depth / LAMBDA_A or flux * (2 - depth) / LAMBDA_B
end

local PAIRS = {
  { { "QUAD4", 2 }, { "QUAD4", 6 } }, { { "QUAD4", 6 }, { "TRIA3", 2 } }, { { "TRIA6", 2 }, { "QUAD4", 3 } },
  { { "QUAD9", 5 }, { "QUAD8", 3 } }, { { "HEXA8", 2 }, { "HEXA8", 6 } }, { { "HEXA8", 3 }, { "TETRA4", 2 } },
  { { "TETRA10", 2 }, { "HEXA20", 3 } }, { { "HEXA27", 3 }, { "TETRA10", 2 } },
  { { "PENTA15", 2 }, { "PYRAM5", 3 } },
  { { "QUAD9", 2 }, { "TRIA6", 3 }, "PLAN_DIAG" }, { { "TRIA6", 2 }, { "QUAD4", 5 }, "PLAN_DIAG" },
  { { "QUAD4", 3 }, { "QUAD9", 4 }, "PLAN_DIAG" }, { { "HEXA8", 2 }, { "TETRA4", 3 }, "3D_DIAG" },
}

local function each_pair(check)
  for _, pair in ipairs(PAIRS) do
    local a, b = table.unpack(pair)
    local modelling = pair[3] or is_solid(a[1]) and "3D" or "PLAN"
    it(("%d %s against %d %s in %s"):format(a[2], a[1], b[2], b[1], modelling), function()
      local env = support.study()
      check(env, two_parts(env, a, b), modelling)
    end)
  end
end

--- Two rings, one on top of the other, so that heat crosses a disc whose weight is its radius.
local function stacked_rings(env, name, inner_radius)
  local mesh = two_parts(env, { name, 3 }, { name, 4 })
  return mesh:move(function(x, y) return inner_radius + y, -x end)
end

describe("ECHANGE_PAROI between walls that do not match", function()
  describe("gives resistances in series with", function()
    each_pair(function(env, mesh, modelling)
      local result = solve(env, mesh, modelling, { TEMP_IMPO = held(), ECHANGE_PAROI = wall() })
      local function exact(prefix, x) return in_series(1 / H, prefix, x - 1) end
      support.near(0, largest_error(mesh, result, exact), 0, 1e-9)
      support.contains(support.output(env), "coupled by projection, over 100% of wall 1 and 100% of wall 2")
      assert.is_nil(support.output(env):find("warning"))
    end)
  end)

  it("carries the radius in AXIS", function()
    local env = support.study()
    local rings = two_parts(env, { "QUAD8", 2, across = 16 }, { "TRIA6", 6 })
    local result = solve(env, rings, "AXIS", { TEMP_IMPO = held(), ECHANGE_PAROI = wall() })
    local resistance = math.log(2) / LAMBDA_A + 1 / (2 * H) + math.log(1.5) / LAMBDA_B
    support.near(2 * math.pi * 100 / resistance, powers(env, result).ECHANGE_PAROI, 1e-6)

    local stack = stacked_rings(env, "QUAD4", 0)
    result = solve(env, stack, "AXIS", { TEMP_IMPO = held(), ECHANGE_PAROI = wall() })
    local function exact(prefix, _, y) return in_series(1 / H, prefix, -y - 1) end
    support.near(0, largest_error(stack, result, exact), 0, 1e-9)
  end)

  it("exchanges over a partial overlap only, conserves energy, and names the rest", function()
    for _, name in ipairs { "QUAD4", "TETRA4" } do
      local env = support.study()
      local mesh = two_parts(env, { name, 3 }, { name, 4, { 2, 0.4 } })
      local modelling = is_solid(name) and "3D" or "PLAN"
      local isothermal = solve(env, mesh, modelling, { TEMP_IMPO = held("A_BODY", "B_BODY"), ECHANGE_PAROI = wall() })
      support.near(H * 0.6 * 100, powers(env, isothermal).ECHANGE_PAROI, 1e-12)
      local power = powers(env, solve(env, mesh, modelling, { TEMP_IMPO = held(), ECHANGE_PAROI = wall() }))
      support.near(power.ECHANGE_PAROI, power.A_XMIN, 1e-11)
      support.near(power.ECHANGE_PAROI, -power.B_XMAX, 1e-11)
      local faces = mesh:group("cells", "A_XMAX")
      support.contains(support.output(env), ("%d of the %d faces of wall 1 have no partner and exchange no heat: %s")
        :format(#faces // 3, #faces, mesh:cell_name(faces[1])))
    end
  end)

  -- T = (a r + b / r) cos(angle) in each ring, with the jump that its flux makes at r = 2.
  local function dipole(prefix, x, y)
    local r = math.sqrt(x * x + y * y)
    local flux, inner = LAMBDA_A, 2 + LAMBDA_A / H
    local a, b = (inner / 2 + flux / LAMBDA_B) / 2, inner - 2 * flux / LAMBDA_B
    return prefix == "A_" and x or (a * r + b / r) * x / r
  end

  local function error_on_rings(first, second, count)
    local env = support.study()
    local mesh = two_parts(env, { first, 2 * count, across = count }, { second, 3 * count })
    mesh:move(function(r, turn) return r * math.cos(turn * math.pi / 2), r * math.sin(turn * math.pi / 2) end)
    local function imposed(prefix, groups)
      local formula = env.FORMULE { NOM_PARA = { "X", "Y" }, VALE = function(x, y) return dipole(prefix, x, y) end }
      return { GROUP_MA = groups, TEMP = formula }
    end
    local loads = {
      TEMP_IMPO = { imposed("A_", { "A_XMIN", "A_YMAX" }), imposed("B_", { "B_XMAX", "B_YMAX" }) },
      ECHANGE_PAROI = wall(),
    }
    return largest_error(mesh, solve(env, mesh, is_solid(first) and "3D" or "PLAN", loads), dipole)
  end

  it("converges on a curved interface at the order of its cells", function()
    for _, case in ipairs {
      { "QUAD4", "QUAD4", count = 8, order = 2 },
      { "QUAD9", "TRIA6", count = 8, order = 3 },
      { "HEXA8", "HEXA8", count = 2, order = 2 },
    } do
      local coarse = error_on_rings(case[1], case[2], case.count)
      local order = math.log(coarse / error_on_rings(case[1], case[2], 2 * case.count), 2)
      assert.is_true(order > case.order - 0.2, ("%s: order %.2f"):format(case[1], order))
    end
  end)

  it("is an error, naming the cells, where the walls do not face each other", function()
    local env = support.study()
    local mesh = two_parts(env, { "QUAD4", 2 }, { "QUAD4", 2, { 2, 5 } })
    for fault, block in pairs {
      ["nothing of wall 2 (M17, M18) lies opposite wall 1 (M7, M8)"] = wall(),
      ["nothing of wall 2 (M21, M22)"] = wall("A_XMAX", "B_YMIN"),
      ["both walls hold M7, M8"] = wall("A_XMAX", "A_XMAX"),
    } do
      local message, status = support.fails(function() solve(env, mesh, "PLAN", { ECHANGE_PAROI = block }) end)
      support.contains(message, fault)
      assert.equal(2, status)
    end
  end)
end)

describe("ECHANGE_PAROI between matching walls", function()
  it("pairs across a gap, or after TRAN, and says nothing", function()
    local env = support.study()
    local mesh = two_parts(env, { "TETRA10", 2 }, { "TETRA10", 2, { 3, 5 } })
    local block = wall()
    block.TRAN = { 0, 5, 0 }
    local result = solve(env, mesh, "3D", { TEMP_IMPO = held(), ECHANGE_PAROI = block })
    local function exact(prefix, x) return in_series(1 / H, prefix, prefix == "A_" and x - 1 or x - 2) end
    support.near(0, largest_error(mesh, result, exact), 0, 1e-9)
    assert.is_nil(support.output(env):find("projection"))
  end)

  it("warns when they share their nodes", function()
    local env = support.study()
    local mesh = env.CREA_MAILLAGE {
      MAILLAGE = two_parts(env, { "QUAD4", 2 }, { "QUAD4", 2 }), CREA_MAILLE = { GROUP_MA = "A_XMAX", NOM = "TWIN" },
    }
    solve(env, mesh, "PLAN", { TEMP_IMPO = held(), ECHANGE_PAROI = wall("A_XMAX", "TWIN") })
    support.contains(support.output(env), "the walls share their nodes at M7, M8")
  end)
end)

describe("LIAISON_MAIL", function()
  local function tie() return { GROUP_MA_MAIT = "A_BODY", GROUP_MA_ESCL = "B_XMIN" } end

  describe("lets an oblique linear field through exactly with", function()
    each_pair(function(env, mesh, modelling)
      local function exact(_, x, y, z) return 10 + 3 * x - 2 * y + z end
      local flux = {}
      for face, gradient in pairs { XMAX = 3, YMIN = 2, YMAX = -2, ZMIN = -1, ZMAX = 1 } do
        local groups = { "B_" .. face, face ~= "XMAX" and "A_" .. face or nil }
        flux[#flux + 1] = mesh:group("cells", groups[1]) and { GROUP_MA = groups, FLUN = LAMBDA_A * gradient }
      end
      local formula = env.FORMULE { NOM_PARA = { "X", "Y", "Z" }, VALE = function(...) return exact(nil, ...) end }
      local loads = { TEMP_IMPO = { GROUP_MA = "A_XMIN", TEMP = formula }, FLUX_REP = flux, LIAISON_MAIL = tie() }
      local worst = largest_error(mesh, solve(env, mesh, modelling, loads, LAMBDA_A), exact)
      support.near(0, worst, 0, 1e-9)
    end)
  end)

  it("converges at second order where imposed temperatures meet its rim", function()
    local k = math.pi / 2
    local function mode(x, y, z) return math.exp(2 ^ 0.5 * k * (x - 2)) * math.sin(k * y) * math.sin(k * z) end
    local function error_with(count)
      local env = support.study()
      local mesh = two_parts(env, { "HEXA8", 2 * count, across = 2 * count }, { "TETRA4", 3 * count })
      local groups = { "A_XMIN", "A_YMIN", "A_ZMIN", "B_XMAX", "B_YMIN", "B_ZMIN" }
      local formula = env.FORMULE { NOM_PARA = { "X", "Y", "Z" }, VALE = mode }
      local loads = { TEMP_IMPO = { GROUP_MA = groups, TEMP = formula }, LIAISON_MAIL = tie() }
      local temperatures, sum = solve(env, mesh, "3D", loads, LAMBDA_A):values(), 0
      local slaves = mesh:group("nodes", "B_XMIN")
      for _, node in ipairs(slaves) do
        sum = sum + (temperatures[node] - mode(mesh:position(node))) ^ 2
      end
      return math.sqrt(sum / #slaves)
    end
    assert.is_true(math.log(error_with(2) / error_with(4), 2) > 1.8)
  end)

  it("weights the tie by the radius in AXIS, up to the axis", function()
    for _, name in ipairs { "QUAD4", "TRIA6" } do
      local env = support.study()
      local mesh = stacked_rings(env, name, 0)
      local result = solve(env, mesh, "AXIS", { TEMP_IMPO = held(), LIAISON_MAIL = tie() })
      local function exact(prefix, _, y) return in_series(0, prefix, -y - 1) end
      support.near(0, largest_error(mesh, result, exact), 0, 1e-9)
    end
  end)

  it("takes skin masters and slaves that have been moved", function()
    local env = support.study()
    local mesh = two_parts(env, { "HEXA8", 3 }, { "TETRA4", 2, { 2, 5 } })
    local block = { GROUP_MA_MAIT = "A_XMAX", GROUP_NO_ESCL = "B_XMIN", TRAN = { 0, -5, 0 } }
    local result = solve(env, mesh, "3D", { TEMP_IMPO = held(), LIAISON_MAIL = block })
    local function exact(prefix, x) return in_series(0, prefix, x - 1) end
    support.near(0, largest_error(mesh, result, exact), 0, 1e-9)
  end)

  it("is plain interpolation on nested meshes and inside the masters", function()
    for _, origin in ipairs { { 2, 0 }, { 1.8, 0 } } do
      local env = support.study()
      local mesh = two_parts(env, { "QUAD4", 2 }, { "QUAD4", 6, origin })
      local square = env.FORMULE { NOM_PARA = "Y", VALE = "Y * Y" }
      local loads = { TEMP_IMPO = { GROUP_MA = "A_BODY", TEMP = square }, LIAISON_MAIL = tie() }
      local temperatures = solve(env, mesh, "PLAN", loads):values()
      for i, chord in ipairs { 0, 1 / 12, 1 / 6, 1 / 4, 1 / 2, 3 / 4, 1 } do
        support.near(chord, temperatures[mesh:group("nodes", "B_XMIN")[i]], 0, 1e-12)
      end
    end
  end)
end)

describe("LIAISON_GROUP", function()
  local function join(env, mesh, block)
    block.GROUP_NO_1, block.GROUP_NO_2 = "A_XMAX", "B_XMIN"
    block.COEF_MULT_1, block.COEF_MULT_2, block.COEF_IMPO = 1, -1, 0
    return solve(env, mesh, "PLAN", { TEMP_IMPO = held(), LIAISON_GROUP = block })
  end

  it("pairs nodes after a rotation about a centre and a translation", function()
    local env = support.study()
    local mesh = two_parts(env, { "QUAD8", 3 }, { "QUAD8", 3, { 12, 0 } })
    mesh:move(function(x, y) return x > 10 and -y or x, x > 10 and x or y end)
    local result = join(env, mesh, { ANGL_NAUT = 90, CENTRE = { 2, 0 }, TRAN = { -2, 12 } })
    local function exact(prefix, x, y) return in_series(0, prefix, prefix == "A_" and x - 1 or y - 11) end
    support.near(0, largest_error(mesh, result, exact), 0, 1e-9)
  end)

  it("refuses nodes that do not pair one to one", function()
    local env = support.study()
    local mesh = two_parts(env, { "QUAD4", 2 }, { "QUAD4", 2, { 2, 0.4 } })
    support.contains(support.fails(function() join(env, mesh, {}) end), "N10 is nearest to both N3 and N6")
  end)
end)
