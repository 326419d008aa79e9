local support = require "support"

local function abscissae(mesh, group, axis)
  local values = {}
  for i, node in ipairs(mesh:group("nodes", group)) do
    values[i] = select(axis, mesh:position(node))
  end
  return values
end

describe("CREA_GRILLE", function()
  local env
  before_each(function() env = support.study() end)

  it("has the number of nodes and cells of each type", function()
    -- 2 x 2 x 2 boxes have 27 corners, 54 edges, 36 faces and 8 centres.
    local expected = {
      HEXA8 = { 27, 8 }, HEXA20 = { 81, 8 }, HEXA27 = { 125, 8 }, TETRA4 = { 27, 48 }, TETRA10 = { 125, 48 },
      PENTA6 = { 27, 16 }, PENTA15 = { 93, 16 }, PYRAM5 = { 35, 48 }, PYRAM13 = { 153, 48 },
    }
    for name, counts in pairs(expected) do
      local mesh = env.CREA_GRILLE { TYPE_MAILLE = name, LONGUEUR = { 1, 2, 3 }, NOMBRE = 2 }
      assert.same(counts, { mesh:node_count(), #mesh:group("cells", "BODY") }, name)
    end
  end)

  it("grades an axis, or takes its coordinates", function()
    local mesh = env.CREA_GRILLE {
      COOR_X = { 0, 0.5, 2 }, LONGUEUR = 7, NOMBRE = 3, PROGRESSION = 2, ORIGINE = { 10, 1 },
    }
    assert.same({ 10, 10.5, 12 }, abscissae(mesh, "YMIN", 1))
    assert.same({ 1, 2, 4, 8 }, abscissae(mesh, "XMAX", 2))
  end)

  it("groups layers, edges and corners", function()
    local mesh = env.CREA_GRILLE {
      TYPE_MAILLE = "TETRA10", LONGUEUR = { 1, 2 }, NOMBRE = 1, PREFIXE = "W_",
      COUCHE = {
        { NOM = "SKIN", AXE = "Y", EPAIS = 1e-6, NOMBRE = 1 },
        { NOM = "CORE", AXE = "Y", EPAIS = 1, NOMBRE = 3 },
        { NOM = "SKIN", AXE = "Y", EPAIS = 1e-6, NOMBRE = 1 },
      },
    }
    assert.equal(12, #mesh:group("cells", "SKIN"))
    assert.equal(18, #mesh:group("cells", "CORE"))
    assert.same({ 0, 1, 2 }, abscissae(mesh, "W_XMAX_YMIN", 3))
    assert.same({ 1, 0, 2 }, { mesh:position(mesh:group("nodes", "W_XMAX_YMIN_ZMAX")[1]) })
  end)

  it("says what is wrong with its axes", function()
    for fault, keywords in pairs {
      ["HEXA8 needs 3 axes, and 2 are given"] = { TYPE_MAILLE = "HEXA8", LONGUEUR = { 1, 1 }, NOMBRE = 1 },
      ["NOMBRE: has 3 values for 2"] = { LONGUEUR = { 1, 1 }, NOMBRE = { 1, 1, 1 } },
      ["nothing describes the Y axis"] = { LONGUEUR = 1, NOMBRE = 1 },
      ["COOR_X: must ascend, but value 3"] = { COOR_X = { 0, 1, 1 }, COOR_Y = { 0, 1 } },
      ["bring PROGRESSION nearer to 1"] = { LONGUEUR = { 1, 1 }, NOMBRE = 400, PROGRESSION = 100 },
      ["too large"] = { LONGUEUR = { 1, 1, 1 }, NOMBRE = 5000 },
      ['group "XMIN" of its own'] = { COUCHE = { NOM = "XMIN", EPAIS = 1, NOMBRE = 1 }, COOR_Y = { 0, 1 } },
    } do
      local message, status = support.fails(function() env.CREA_GRILLE(keywords) end)
      support.contains(message, fault)
      assert.equal(2, status)
    end
  end)
end)

describe("a mesh", function()
  local mesh
  before_each(function() mesh = support.study().CREA_GRILLE { LONGUEUR = { 2, 1 }, NOMBRE = { 2, 1 } } end)

  it("prints its counts, extent and groups", function()
    for _, part in ipairs { "6 nodes, 8 cells", "6 SEG2, 2 QUAD4", "x from 0 to 2, y from 0 to 1", "YMAX (2)" } do
      support.contains(tostring(mesh), part)
    end
  end)

  it("is read by number or by name", function()
    assert.same({ "QUAD4", { 2, 3, 6, 5 } }, { mesh:cell("M2") })
    assert.same({ 1, 1, 0 }, { mesh:position("N5") })
    support.contains(support.fails(function() mesh:position(7) end), "no node number 7: the mesh has 6")
    support.contains(support.fails(function() mesh:cell("M9") end), 'no cell "M9"')
  end)

  it("moves apart from its copy, and not at all if the map fails", function()
    local copy = mesh:copy():move(function(x, y) return x, y, x * y end)
    assert.same({ 2, 1, 2 }, { copy:position(6) })
    assert.equal(3, copy:dimension())
    support.contains(support.fails(function() mesh:move(function(x, y) return 1 / (x - 2), y end) end), "N3")
    assert.same({ 0, 0, 0 }, { mesh:position(1) })
    assert.equal(2, mesh:dimension())
  end)
end)

describe("ASSE_MAILLAGE", function()
  local env, left
  before_each(function()
    env = support.study()
    left = env.CREA_GRILLE { TYPE_MAILLE = "QUAD8", LONGUEUR = { 1, 1 }, NOMBRE = 2 }
  end)

  local function glue(count, origin)
    local right = env.CREA_GRILLE {
      TYPE_MAILLE = "QUAD8", LONGUEUR = { 1, 1 }, NOMBRE = count, ORIGINE = origin, PREFIXE = "R_",
    }
    return env.ASSE_MAILLAGE {
      MAILLAGE_1 = left, MAILLAGE_2 = right, OPERATION = "COLLAGE",
      COLLAGE = { GROUP_MA_1 = "XMAX", GROUP_MA_2 = "R_XMIN" },
    }
  end

  it("keeps superposed parts apart, and renames the groups that clash", function()
    local both = env.ASSE_MAILLAGE { MAILLAGE_1 = left, MAILLAGE_2 = left, OPERATION = "SUPERPOSE" }
    assert.equal(42, both:node_count())
    assert.equal("N22", both:node_name(22))
    assert.same({ 13, 14, 15, 16 }, both:group("cells", "BODY_2"))
    assert.same({ 13, 14, 15, 16 }, both:group("cells", "BODY___0"))
    support.contains(support.output(env), "become BODY_2, XMIN_2")
  end)

  it("welds faces that coincide", function()
    local both = glue(2, { 1, 0 })
    assert.same({ 37, 20 }, { both:node_count(), both:cell_count() })
    assert.same(both:group("nodes", "XMAX"), both:group("nodes", "R_XMIN"))
    assert.is_nil(both:group("cells", "XMAX"))
  end)

  it("refuses to weld others", function()
    support.contains(support.fails(function() glue(3, { 1, 0 }) end), "have 5 and 7 nodes")
    support.contains(support.fails(function() glue(2, { 1.01, 0 }) end), "they are 0.01 apart at (1, 0, 0)")
  end)
end)
