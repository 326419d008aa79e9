-- Meshes that Gmsh itself writes.
local helpers = require "io.helpers"
local support = require "support"

-- The vertices around each further node, in Code_Aster's order.
local MIDDLES = {
  SEG = "12",
  TRIA = "12 23 31",
  QUAD = "12 23 34 41 1234",
  TETRA = "12 23 31 14 24 34",
  PYRAM = "12 23 34 41 15 25 35 45",
  PENTA = "12 23 31 14 25 36 45 56 64 1254 2365 3146",
  HEXA = "12 23 34 41 15 26 37 48 56 67 78 85 1234 1265 2376 3487 4158 5678 12345678",
}
local VERTICES = { SEG = 2, TRIA = 3, QUAD = 4, TETRA = 4, PYRAM = 5, PENTA = 6, HEXA = 8 }
local GROUPS = { "BRICKS", "FREE", "PRISMS", "BODY", "COLD", "HOT", "EDGE" }

--- Asserts that every further node is in the middle of its vertices; returns the types found.
local function check_middles(mesh)
  local found = {}
  for cell = 1, mesh:cell_count() do
    local kind, nodes = mesh:cell(cell)
    local family = kind:match "%a+"
    local place = VERTICES[family]
    found[kind] = true
    for word in MIDDLES[family]:gmatch "%d+" do
      place = place + 1
      for axis = 1, nodes[place] and 3 or 0 do
        local sum = 0
        for vertex in word:gmatch "." do
          sum = sum + select(axis, mesh:position(nodes[tonumber(vertex)]))
        end
        support.near(sum / #word, (select(axis, mesh:position(nodes[place]))), 0, 1e-9)
      end
    end
  end
  return require("luaster.text").sorted_keys(found)
end

describe("a mesh from Gmsh", function()
  local folder = support.folder()
  local geometry = support.read(helpers.here .. "/parts.geo")
  support.write(folder .. "/parts.geo", geometry)
  -- A universal file has no pyramids, and Gmsh writes only the incomplete quadratic cells to it.
  local apart = geometry:match "^(.*)Macro":gsub("Surface{bricks%[0%]};", "Surface{apart[1]};")
    :gsub("free%[%] =", "Point(501) = {5, 0, 0, 2}; rim[] = Extrude{0, 1, 0}{Point{501};};\n"
      .. "apart[] = Extrude{0, 0, 1}{Curve{rim[1]};};\n%0")
  support.write(folder .. "/unv.geo", apart
    .. 'Mesh 3; Save "ideas1.unv"; Save "ideas1.msh";\n'
    .. 'Mesh.SecondOrderIncomplete = 1; SetOrder 2; Save "ideas2.unv"; Save "ideas2.msh";\n')
  helpers.shell(folder, "gmsh -v 1 parts.geo - && gmsh -v 1 unv.geo -")

  local function read(name)
    return support.study({ folder = folder }).LIRE_MAILLAGE { FICHIER = name }
  end

  local TYPES = {
    linear = { "HEXA8", "PENTA6", "PYRAM5", "QUAD4", "SEG2", "TETRA4", "TRIA3" },
    quadratic = { "HEXA20", "PENTA15", "PYRAM13", "QUAD8", "SEG3", "TETRA10", "TRIA6" },
    complete = { "HEXA27", "PENTA18", "PYRAM13", "QUAD9", "SEG3", "TETRA10", "TRIA6" },
  }
  for stem, types in pairs(TYPES) do
    it("is the same in every version, when " .. stem, function()
      local reference = read(stem .. "-4.msh")
      assert.same(types, check_middles(reference))
      local expected = helpers.contents(reference, GROUPS)
      for _, ending in ipairs { "-2.msh", "-2b.msh", "-4b.msh", "-4p.msh" } do
        local mesh = read(stem .. ending)
        assert.same(expected, helpers.contents(mesh, GROUPS))
        assert.equal(reference:cell_count(), mesh:cell_count())
        assert.equal(reference:node_count(), mesh:node_count())
      end
      local numbered = helpers.contents(read(stem .. "-1.msh"))
      for tag, name in ipairs(GROUPS) do
        assert.same(expected[name], numbered["GM" .. tag])
        assert.same(reference:group("cells", name), reference:group("cells", "GM" .. tag))
      end
    end)
  end

  it("is the same in a universal file", function()
    assert.same({ "HEXA20", "PENTA15", "QUAD8", "SEG3", "TETRA10", "TRIA6" },
      check_middles(read "ideas2.unv"))
    for _, stem in ipairs { "ideas1", "ideas2" } do
      assert.same(helpers.contents(read(stem .. ".msh")), helpers.contents(read(stem .. ".unv")))
    end
  end)

  it("is refused by name in version 4.0", function()
    support.contains(support.fails(function() read "version-4.0.msh" end), "MSH 4.0 is not supported")
  end)

  it("gives the same temperatures whatever format it has gone through", function()
    local env = support.run([[
      function solve(name)
        local mesh = LIRE_MAILLAGE{FICHIER = name}
        local model = AFFE_MODELE{MAILLAGE = mesh,
          AFFE = _F{GROUP_MA = {"BODY", "HOT"}, PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
        local solid = DEFI_MATERIAU{THER = _F{LAMBDA = 4}}
        local field = AFFE_MATERIAU{MAILLAGE = mesh, AFFE = _F{TOUT = "OUI", MATER = solid}}
        local load = AFFE_CHAR_THER{MODELE = model, TEMP_IMPO = _F{GROUP_MA = "COLD", TEMP = 10},
          FLUX_REP = _F{GROUP_MA = "HOT", FLUN = 12}}
        return mesh, THER_LINEAIRE{MODELE = model, CHAM_MATER = field, EXCIT = _F{CHARGE = load}}:field()
      end]], { folder = folder })
    local name = "quadratic-2.msh"
    for _, next_name in ipairs { "a.mail", "b.med", "c.msh", "d.mail", "e.med" } do
      local mesh, temperature = env.solve(name)
      local values, nodes = temperature:values()
      assert.equal(mesh:node_count(), #values)
      for i, value in ipairs(values) do
        support.near(10 + 3 * (mesh:position(nodes[i]) % 3), value, 1e-7)
      end
      env.IMPR_RESU { FICHIER = next_name, RESU = { MAILLAGE = mesh } }
      name = next_name
    end
  end)

  it("comes back whole from an MSH file that Gmsh has read and saved", function()
    local env, mesh = support.study { folder = folder }, read "quadratic-4.msh"
    env.IMPR_RESU { FICHIER = "ours.msh", RESU = { MAILLAGE = mesh } }
    helpers.shell(folder, "gmsh -v 1 -0 ours.msh -o theirs.msh")
    assert.same(helpers.contents(mesh), helpers.contents(read "theirs.msh", GROUPS))
  end)
end)
