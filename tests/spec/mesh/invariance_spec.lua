-- Seeded properties: a study's results do not depend on how its mesh is numbered, placed or stored.
local Mesh = require "luaster.objects.mesh"
local support = require "support"

local TYPES = {
  { "TRIA3", "QUAD4" }, { "QUAD8", "TRIA6" }, { "QUAD9", "QUAD9" }, { "TETRA4", "HEXA8" },
  { "PENTA6", "PYRAM5" }, { "HEXA20", "TETRA10" }, { "PENTA15", "HEXA27" }, { "PYRAM13", "PYRAM13" },
}

--- Three warped parts in a row: A and B meet at a wall, and C, meshed otherwise, is tied to B.
local function warped_parts(env, types)
  local solid = not (types[1]:find "^QUAD" or types[1]:find "^TRIA")
  local counts, whole = { 2, types[1] == types[2] and 2 or 3, 2 }, nil
  for i, prefix in ipairs { "A_", "B_", "C_" } do
    local part = env.CREA_GRILLE {
      TYPE_MAILLE = types[math.min(i, 2)], PREFIXE = prefix, ORIGINE = { i, 0 },
      LONGUEUR = { 1, 1, solid and 1 or nil }, NOMBRE = { 1, counts[i], solid and counts[i] or nil },
    }
    whole = whole and env.ASSE_MAILLAGE { MAILLAGE_1 = whole, MAILLAGE_2 = part, OPERATION = "SUPERPOSE" } or part
  end
  local shear, flare = 0.4 * math.random(), 0.2 * math.random()
  return whole:move(function(x, y, z) return x + shear * y, y * (1 + flare * x), z + shear * y * (solid and 1 or 0) end)
end

local function permutation(count)
  local order = {}
  for i = 1, count do
    local place = math.random(i)
    order[i] = order[place]
    order[place] = i
  end
  return order
end

--- The same mesh with its nodes and cells shuffled, and the new number of each node.
local function renumbered(mesh)
  local image = { nodes = permutation(mesh:node_count()), cells = permutation(mesh:cell_count()) }
  local nodes, cells, groups = {}, {}, { nodes = {}, cells = {} }
  for node, new in ipairs(image.nodes) do
    nodes[new] = { mesh:position(node) }
  end
  for cell, new in ipairs(image.cells) do
    local name, own = mesh:cell(cell)
    cells[new] = { name }
    for i, node in ipairs(own) do
      cells[new][i + 1] = image.nodes[node]
    end
  end
  for entity, members_of in pairs(groups) do
    for _, name in ipairs(mesh:group_names(entity)) do
      members_of[name] = mesh:group(entity, name)
      for i, member in ipairs(members_of[name]) do
        members_of[name][i] = image[entity][member]
      end
      table.sort(members_of[name])
    end
  end
  return Mesh.build(nodes, cells, groups), image.nodes
end

--- The temperatures after a short transient with every kind of load that has no direction.
local function temperatures(env, mesh)
  local model = env.AFFE_MODELE {
    MAILLAGE = mesh,
    AFFE = { TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = mesh:dimension() == 3 and "3D" or "PLAN" },
  }
  local material = env.DEFI_MATERIAU { THER = { LAMBDA = 3, RHO_CP = 2 } }
  local load = env.AFFE_CHAR_THER {
    MODELE = model,
    TEMP_IMPO = { GROUP_MA = "A_XMIN", TEMP = 100 },
    FLUX_REP = { GROUP_MA = "B_YMIN", FLUN = 50 },
    ECHANGE = { GROUP_MA = { "C_XMAX", "A_YMAX" }, COEF_H = 4, TEMP_EXT = 10 },
    SOURCE = { GROUP_MA = "C_BODY", SOUR = 30 },
    ECHANGE_PAROI = { GROUP_MA_1 = "A_XMAX", GROUP_MA_2 = "B_XMIN", COEF_H = 7 },
    LIAISON_MAIL = { GROUP_MA_MAIT = "B_BODY", GROUP_MA_ESCL = "C_XMIN" },
  }
  return env.THER_LINEAIRE {
    MODELE = model, EXCIT = { CHARGE = load }, ETAT_INIT = { VALE = 20 },
    CHAM_MATER = env.AFFE_MATERIAU { MAILLAGE = mesh, AFFE = { TOUT = "OUI", MATER = material } },
    INCREMENT = { LIST_INST = env.DEFI_LIST_REEL { VALE = { 0, 0.5, 1 } } },
  }:values()
end

local function assert_same(expected, actual, image)
  assert.equal(#expected, #actual)
  for node, value in ipairs(expected) do
    support.near(value, actual[image and image[node] or node], 0, 1e-9)
  end
end

for seed, types in ipairs(TYPES) do
  describe(("temperatures on %s and %s"):format(types[1], types[2]), function()
    local env, mesh, expected
    setup(function()
      math.randomseed(seed)
      env = support.study()
      mesh = warped_parts(env, types)
      expected = temperatures(env, mesh)
    end)

    it("survive renumbering", function()
      local shuffled, image = renumbered(mesh)
      assert_same(expected, temperatures(env, shuffled), image)
    end)

    it("survive a rotation and a translation", function()
      local solid = mesh:dimension() == 3
      local moved = env.MODI_MAILLAGE {
        MAILLAGE = mesh:copy(),
        TRANSLATION = { 50 * math.random(), -50 * math.random() },
        ROTATION = {
          POIN_1 = { 0, 0 }, ANGLE = 360 * math.random(),
          DIR = solid and { math.random(), math.random(), math.random() } or nil,
        },
      }
      assert_same(expected, temperatures(env, moved))
    end)

    it("survive a mirror", function()
      local mirror = { POINT = { 0, 0 }, AXE_1 = { 1, math.random() }, AXE_2 = { 0, 0, 1 } }
      assert_same(expected, temperatures(env, env.MODI_MAILLAGE { MAILLAGE = mesh:copy(), SYMETRIE = mirror }))
    end)
  end)
end
