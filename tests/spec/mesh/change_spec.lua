local Mesh = require "luaster.objects.mesh"
local support = require "support"

local env
local function prepare() env = support.study() end

local function grid(name, count)
  local lengths = (name:find "^QUAD" or name:find "^TRIA") and { 1, 1 } or { 1, 1, 1 }
  return env.CREA_GRILLE { TYPE_MAILLE = name, LONGUEUR = lengths, NOMBRE = count or 1 }
end

local function assert_at(expected, mesh, node)
  for axis, coordinate in ipairs { mesh:position(node) } do
    support.near(expected[axis], coordinate, 0, 1e-14)
  end
end

describe("MODI_MAILLAGE", function()
  before_each(prepare)

  local function corner_after(keywords)
    keywords.MAILLAGE = env.CREA_GRILLE { LONGUEUR = { 1, 2, 3 }, NOMBRE = 1 }
    return env.MODI_MAILLAGE(keywords), "N8"
  end

  it("translates, then rotates, then scales", function()
    assert_at({ -20, 20, 30 }, corner_after {
      ECHELLE = 10, ROTATION = { POIN_1 = { 0, 0, 0 }, DIR = { 0, 0, 5 }, ANGLE = 90 }, TRANSLATION = { 1, 0, 0 },
    })
    assert_at({ 3, 1, 2 }, corner_after { ROTATION = { POIN_1 = { 1, 1, 1 }, POIN_2 = { 2, 2, 2 }, ANGLE = 120 } })
    assert_at({ 2, 3, 1 }, corner_after { MODI_BASE = { VECT_X = { 0, 2, 0 }, VECT_Y = { 0, 0, 1 } } })
    assert_at({ 1, 2, 7 },
      corner_after { SYMETRIE = { POINT = { 0, 0, 5 }, AXE_1 = { 1, 0, 0 }, AXE_2 = { 1, 1, 0 } } })
  end)

  it("adds a field of displacements", function()
    env = support.run [[
      MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2}
      MODI_MAILLAGE{MAILLAGE = MESH, DEFORME = _F{OPTION = "TRAN", DEPL = CREA_CHAMP{OPERATION = "AFFE",
        TYPE_CHAM = "NOEU_DEPL_R", MAILLAGE = MESH, AFFE = _F{GROUP_NO = "XMAX", NOM_CMP = "DY", VALE = 3}}}}]]
    for group, expected in pairs { XMAX_YMAX = { 1, 4, 0 }, XMIN_YMAX = { 0, 1, 0 } } do
      assert.same(expected, { env.MESH:position(env.MESH:group("nodes", group)[1]) })
    end
  end)

  it("keeps a plane mesh plane, and right angles exact", function()
    local mesh = env.MODI_MAILLAGE {
      MAILLAGE = grid "QUAD4",
      ROTATION = { { POIN_1 = { 0, 0 }, ANGLE = -90 }, { POIN_1 = { 0, 0 }, DIR = { 1, 0, 0 }, ANGLE = 180 } },
    }
    assert.same({ 0, 1, 0 }, { mesh:position(2) })
    assert.equal(2, mesh:dimension())
  end)

  it("orients the skin in every spelling", function()
    for keyword, block in pairs {
      ORIE_PEAU = { GROUP_MA_PEAU = "YMIN" },
      ORIE_PEAU_2D = { GROUP_MA = "YMIN", GROUP_MA_SURF = "BODY" },
    } do
      local mesh = grid "QUAD9"
      env.MODI_MAILLAGE { MAILLAGE = mesh, SYMETRIE = { POINT = { 0, 0 }, AXE_1 = { 0, 1 } }, [keyword] = block }
      assert.same({ "SEG3", { 3, 1, 2 } }, { mesh:cell(mesh:group("cells", "YMIN")[1]) })
    end
    env.MODI_MAILLAGE { MAILLAGE = grid "HEXA8", ORIE_PEAU_3D = { GROUP_MA = "XMIN", GROUP_MA_VOLU = "BODY" } }
    support.contains(support.output(env), "ORIE_PEAU_3D: 0 of 1 cells turned over")
  end)

  local function two_squares()
    return Mesh.build({ { 0, 0 }, { 1, 0 }, { 2, 0 }, { 0, 1 }, { 1, 1 }, { 2, 1 } },
      { { "QUAD4", 1, 2, 5, 4 }, { "QUAD4", 2, 5, 6, 3 }, { "SEG2", 2, 5 }, { "SEG2", 1, 2 }, { "SEG2", 3, 2 } },
      { cells = { BOTH = { 1, 2 }, RIGHT = { 2 }, MIDDLE = { 3 }, BASE = { 4, 5 } } })
  end

  it("needs the inner side of a skin between two bodies", function()
    local mesh = two_squares()
    env.MODI_MAILLAGE { MAILLAGE = mesh, ORIE_PEAU = { GROUP_MA_PEAU = "MIDDLE" } }
    support.contains(support.output(env), "lie between two body cells and keep their normals: M3")
    env.MODI_MAILLAGE { MAILLAGE = mesh, ORIE_PEAU = { GROUP_MA_PEAU = "MIDDLE", GROUP_MA_INTERNE = "RIGHT" } }
    assert.same({ "SEG2", { 5, 2 } }, { mesh:cell(3) })
    support.contains(support.fails(function()
      env.MODI_MAILLAGE { MAILLAGE = mesh, ORIE_PEAU = { GROUP_MA_PEAU = "BOTH" } }
    end), "these are body cells, not skin: M1, M2")
  end)

  it("makes neighbours run the same way", function()
    local mesh = env.MODI_MAILLAGE {
      MAILLAGE = two_squares(),
      ORIE_NORM_COQUE = { GROUP_MA = "BOTH" },
      ORIE_LIGNE = { GROUP_MA = "BASE", VECT_TANG = { -1, 0 }, NOEUD = "N1" },
    }
    assert.same({ "QUAD4", { 2, 3, 6, 5 } }, { mesh:cell(2) })
    assert.same({ "SEG2", { 2, 1 } }, { mesh:cell(4) })
    assert.same({ "SEG2", { 3, 2 } }, { mesh:cell(5) })
  end)
end)

describe("CREA_MAILLAGE", function()
  before_each(prepare)

  local function derive(mesh, keyword, block)
    block = block or {}
    block.TOUT = not (block.GROUP_MA or block.MAILLE) and "OUI" or nil
    return env.CREA_MAILLAGE { MAILLAGE = mesh, [keyword] = block }
  end

  local function assert_same_cells(expected, actual)
    assert.same({ expected:node_count(), expected:cell_count() }, { actual:node_count(), actual:cell_count() })
    for cell = 1, expected:cell_count() do
      local name, nodes = expected:cell(cell)
      local actual_name, actual_nodes = actual:cell(cell)
      assert.equal(name, actual_name)
      for i, node in ipairs(nodes) do
        assert_at({ expected:position(node) }, actual, actual_nodes[i])
      end
    end
  end

  it("raises and lowers the degree of every family", function()
    for linear, quadratic in pairs {
      TRIA3 = "TRIA6", QUAD4 = "QUAD8", TETRA4 = "TETRA10", PYRAM5 = "PYRAM13", PENTA6 = "PENTA15", HEXA8 = "HEXA20",
    } do
      assert_same_cells(grid(quadratic, 2), derive(grid(linear, 2), "LINE_QUAD"))
      assert_same_cells(grid(linear, 2), derive(grid(quadratic, 2), "QUAD_LINE"))
    end
    assert_same_cells(grid("HEXA27", 2), derive(grid("HEXA20", 2), "HEXA20_27"))
    assert_same_cells(grid("PENTA18", 2), derive(grid("PENTA15", 2), "PENTA15_18"))
    assert_same_cells(grid("QUAD9", 2), derive(grid("QUAD8", 2), "MODI_MAILLE", { OPTION = "QUAD8_9" }))
    assert_same_cells(grid("TRIA7", 2), derive(grid("TRIA6", 2), "MODI_MAILLE", { OPTION = "TRIA6_7" }))
    assert.is_nil(support.output(env):find("warning"))
  end)

  it("names new nodes in order of first encounter, the centres of hexahedra last", function()
    local mesh = derive(grid("QUAD4", { 2, 1 }), "LINE_QUAD")
    assert_at({ 0, 0.5, 0 }, mesh, "NS4")
    assert_at({ 0.75, 1, 0 }, mesh, "NS7")
    assert_at({ 0.25, 0.5, 0 }, derive(mesh, "MODI_MAILLE", { OPTION = "QUAD8_9" }), "NS8")
    mesh = derive(grid("HEXA20", { 2, 1, 1 }), "HEXA20_27", { PREF_NOEUD = "P", PREF_NUME = 101 })
    assert_at({ 0.25, 0, 0.5 }, mesh, "P102")
    assert_at({ 0.25, 0.5, 0.5 }, mesh, "P112")
  end)

  it("puts a centre on the curved cell", function()
    local mesh = grid("QUAD8"):move(function(x, y) return x, y + x * x end)
    assert_at({ 0.5, 0.75, 0 }, derive(mesh, "MODI_MAILLE", { OPTION = "QUAD8_9" }), "NS1")
  end)

  it("warns of a mesh that no longer conforms, and mends it later", function()
    local half = derive(grid("QUAD4", { 2, 1 }), "LINE_QUAD", { MAILLE = "M1" })
    support.contains(support.output(env), "does not conform at M2")
    assert_same_cells(grid("QUAD8", { 2, 1 }), derive(half, "LINE_QUAD"))
  end)

  it("cuts quadrangles into triangles that cover them", function()
    for name, count in pairs { QUAD4 = 2, QUAD8 = 6 } do
      local mesh, area = derive(grid(name), "MODI_MAILLE", { OPTION = "QUAD_TRIA3" }), 0
      for _, cell in ipairs(mesh:group("cells", "BODY")) do
        local _, nodes = mesh:cell(cell)
        local a, b, c = { mesh:position(nodes[1]) }, { mesh:position(nodes[2]) }, { mesh:position(nodes[3]) }
        area = area + ((b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1])) / 2
      end
      assert.equal(1, area)
      assert.same({ "MS" .. count, "M2" }, { mesh:cell_name(count), mesh:cell_name(count + 1) })
    end
  end)

  it("restricts a mesh, keeping names and the groups asked for", function()
    local part = derive(grid("QUAD4", 2), "RESTREINT", { MAILLE = "M4", GROUP_MA = "XMAX", TOUT_GROUP_NO = "OUI" })
    assert.same({ 5, 3 }, { part:node_count(), part:cell_count() })
    assert.same({ "XMAX" }, part:group_names("cells"))
    assert.equal(2, #part:group("nodes", "YMAX"))
    assert_at({ 1, 1, 0 }, part, "N9")
  end)

  it("adds copies of cells, and point cells", function()
    local mesh = derive(grid "QUAD4", "CREA_MAILLE", { GROUP_MA = "XMAX", NOM = "TWIN", PREF_MAILLE = "T" })
    assert.same({ mesh:cell("M3") }, { mesh:cell("TM3") })
    assert.same({ 6 }, mesh:group("cells", "TWIN"))
    mesh = derive(mesh, "CREA_POI1", { GROUP_MA = "TWIN", NOM_GROUP_MA = "ENDS" })
    assert.same({ "POI1", { 4 } }, { mesh:cell(mesh:group("cells", "ENDS")[2]) })
  end)
end)
