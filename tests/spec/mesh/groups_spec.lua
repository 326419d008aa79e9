local list = require "luaster.core.list"
local selection = require "luaster.selection"
local support = require "support"

-- A 4 x 4 grid of unit squares: node 1 + x + 5y lies at (x, y), and cell 1 + x + 4y above and right of it.
local env, mesh
local function prepare()
  env = support.study()
  mesh = env.CREA_GRILLE { LONGUEUR = { 4, 4 }, NOMBRE = 4 }
end

local function made(keyword, entity, block)
  block.NOM = "NEW"
  env.DEFI_GROUP {
    MAILLAGE = mesh, DETR_GROUP_MA = { NOM = "NEW" }, DETR_GROUP_NO = { NOM = "NEW" }, [keyword] = block,
  }
  return mesh:group(entity, "NEW")
end

local function cells(block) return made("CREA_GROUP_MA", "cells", block) end
local function nodes(block) return made("CREA_GROUP_NO", "nodes", block) end

local function refuses(fault, action, ...)
  local arguments = { ... }
  local message, status = support.fails(function() action(table.unpack(arguments)) end)
  support.contains(message, fault)
  assert.equal(2, status)
end

describe("a selection", function()
  before_each(prepare)

  it("keeps the order given, without repeats or exclusions", function()
    local block = { GROUP_NO_1 = { "YMAX", "XMAX" }, NOEUD_1 = { "N1", "N25" }, SANS_NOEUD = { "N23", "N10" } }
    assert.same({ 21, 22, 24, 25, 5, 15, 20, 1 }, list.to_array(selection.nodes(mesh, block, "_1")))
    assert.is_nil(selection.nodes(mesh, block))
    assert.equal(16, #selection.cells(mesh, { TOUT = true, SANS_GROUP_MA = { "BODY" } }))
    assert.equal("YMAX, XMAX, N1, N25", selection.describe(block, "_1"))
  end)

  it("advises on an unknown name", function()
    refuses('no group "BOYD" in CREA_GRILLE; did you mean "BODY"?', cells, { GROUP_MA = "BOYD" })
    refuses("its cell groups are BODY, XMIN, XMAX, YMIN, YMAX", cells, { GROUP_MA = "HOT" })
    refuses('"XMIN_YMIN" is a group of nodes', cells, { GROUP_MA = "XMIN_YMIN" })
    refuses("it is a group, so use GROUP_NO", nodes, { NOEUD = "XMIN" })
    refuses('did you mean "N3"?', nodes, { NOEUD = "n3" })
  end)
end)

describe("DEFI_GROUP", function()
  before_each(prepare)

  it("combines groups and takes parts of them", function()
    assert.same({ 1, 2, 3, 4, 5, 6, 11, 16, 21 }, nodes { UNION = { "YMIN", "XMIN" } })
    assert.same({ 5 }, nodes { INTERSEC = { "BODY", "YMIN", "XMAX" } })
    assert.same({ 2, 3, 4 }, nodes { DIFFE = { "YMIN", "XMIN", "XMAX" } })
    assert.same({ 11 }, nodes { GROUP_NO = "XMIN", POSITION = "MILIEU" })
    assert.same({ 15, 16 }, cells { GROUP_MA = "BODY", NUME_INIT = 15 })
    assert.same({ 7, 3 }, cells { MAILLE = { "M7", "M3" } })
    assert.equal(16, #cells { TOUT = "OUI", TYPE_MAILLE = "1D" })
    refuses("places 3 to 17 are not within", cells, { GROUP_MA = "BODY", NUME_INIT = 3, NUME_FIN = 17 })
  end)

  it("chooses cells by their nodes' places", function()
    local function sphere(criterion)
      return cells { OPTION = "SPHERE", NOEUD_CENTRE = "N13", RAYON = 1.1, CRIT_NOEUD = criterion }
    end
    assert.same({ 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15 }, sphere "AU_MOINS_UN")
    assert.same({ 6, 7, 10, 11 }, sphere "MAJORITE")
    assert.is_nil(sphere "TOUS")
    support.contains(support.output(env), 'group "NEW" is not created')
    assert.same({ 13, 14, 15, 16 },
      cells { OPTION = "BANDE", POINT = { 0, 4 }, ANGL_NAUT = 90, DIST = 0.5, TYPE_MAILLE = "QUAD4" })
    assert.same({ 1 }, cells {
      OPTION = "CYLINDRE", POINT = { 0, 0, 9 }, VECT_NORMALE = { 0, 0, 2 }, RAYON = 0.5, TYPE_MAILLE = "2D",
    })
    assert.same(mesh:group("cells", "YMAX"), cells { OPTION = "APPUI", GROUP_NO = "YMAX", TYPE_APPUI = "TOUT" })
  end)

  it("chooses faces by their normal", function()
    mesh = env.CREA_GRILLE { TYPE_MAILLE = "TETRA10", LONGUEUR = { 1, 1, 1 }, NOMBRE = 2 }
    assert.same(mesh:group("cells", "ZMIN"), cells { OPTION = "FACE_NORMALE", ANGL_NAUT = { 0, 90 } })
    assert.equal(16, #cells { OPTION = "FACE_NORMALE", VECT_NORMALE = { 1, 0.001, 0 }, VERI_SIGNE = "NON" })
    refuses("VECT_NORMALE: gives no direction", cells, { OPTION = "FACE_NORMALE", VECT_NORMALE = { 0, 0 } })
  end)

  it("chooses nodes on a surface, around a line or inside cells", function()
    assert.same({ 3, 7, 11 }, nodes { OPTION = "PLAN", POINT = { 2, 0 }, VECT_NORMALE = { 1, 1 }, PRECISION = 1e-9 })
    assert.same({ 20, 24 }, nodes { OPTION = "ENV_SPHERE", POINT = { 0, 0 }, RAYON = 5, PRECISION = 1e-9 })
    assert.same({ 2, 6 }, nodes {
      OPTION = "ENV_CYLINDRE", GROUP_NO_CENTRE = "XMIN_YMIN", VECT_NORMALE = { 0, 0, 1 }, RAYON = 1, PRECISION = 0.1,
    })
    assert.same({ 4, 5, 9, 10 }, nodes {
      OPTION = "TUNNEL", TOUT = "OUI", GROUP_MA_AXE = "YMIN", NOEUD_ORIG = "N5", RAYON = 1.5, LONGUEUR = 1.5,
    })
    local patch = env.CREA_GRILLE { LONGUEUR = { 1.5, 1 }, NOMBRE = 1, ORIGINE = { 0.5, 1.5 } }
    assert.same({ 12, 13 }, list.to_array(list.sorted(list.new(nodes {
      OPTION = "INCLUSION", GROUP_MA = "BODY", GROUP_MA_INCL = "BODY", MAILLAGE_INCL = patch, CAS_FIGURE = "2D",
    }))))
  end)

  it("chooses nodes by the value of a field", function()
    local field = env.CREA_CHAMP {
      OPERATION = "EXTR", TYPE_CHAM = "NOEU_GEOM_R", NOM_CHAM = "GEOMETRIE", MAILLAGE = mesh,
    }
    local block = { OPTION = "INTERVALLE_VALE", CHAM_GD = field, NOM_CMP = "Y", VALE = { 0.5, 1 } }
    assert.same({ 6, 7, 8, 9, 10 }, nodes(block))
  end)

  it("orders the nodes of a line", function()
    local function ordered(block)
      block.OPTION = "NOEUD_ORDO"
      return nodes(block)
    end
    assert.same({ 25, 24, 23, 22, 21, 16, 11, 6, 1 }, ordered { GROUP_MA = { "XMIN", "YMAX" } })
    assert.same({ 21, 22, 23, 24, 25 }, ordered { GROUP_MA = "YMAX", NOEUD_EXTR = "N25" })
    local loop = { "XMIN", "XMAX", "YMIN", "YMAX" }
    assert.equal(6, ordered { GROUP_MA = loop, NOEUD_ORIG = "N1", NOEUD_EXTR = "N1", VECT_ORIE = { 0, 1 } }[2])
    assert.equal(16, #ordered { GROUP_MA = loop, ORIGINE = "SANS" })
    refuses("the line is closed", ordered, { GROUP_MA = loop })
    refuses("not one piece", ordered, { GROUP_MA = { "XMIN", "XMAX" } })
    refuses("N2 is not an end", ordered, { GROUP_MA = "YMIN", NOEUD_ORIG = "N2" })
    refuses("M1 is a QUAD4", ordered, { GROUP_MA = "BODY" })

    local straight = { OPTION = "SEGM_DROI_ORDO", NOEUD = { "N7", "N25", "N13" }, NOEUD_ORIG = "N25",
      NOEUD_EXTR = "N1", PRECISION = 1e-6, CRITERE = "RELATIF" }
    assert.same({ 25, 13, 7 }, nodes(straight))
    straight.NOEUD[2] = "N24"
    refuses(": N24", nodes, straight)
  end)

  it("makes node groups of cell groups", function()
    mesh = env.CREA_GRILLE { TYPE_MAILLE = "QUAD9", LONGUEUR = { 1, 1 }, NOMBRE = 1 }
    assert.same({ 1, 3, 7, 9 }, nodes { GROUP_MA = "BODY", CRIT_NOEUD = "SOMMET" })
    assert.same({ 2, 4, 6, 8 }, nodes { GROUP_MA = "BODY", CRIT_NOEUD = "MILIEU" })
    assert.same({ 5 }, nodes { GROUP_MA = "BODY", CRIT_NOEUD = "CENTRE" })
    env.DEFI_GROUP { MAILLAGE = mesh, DETR_GROUP_NO = { NOM = "YMAX" }, CREA_GROUP_NO = { TOUT_GROUP_MA = "OUI" } }
    assert.same({ 7, 8, 9 }, mesh:group("nodes", "YMAX"))
    assert.is_nil(support.output(env):find("warning"))
  end)

  it("does not replace a group silently", function()
    refuses('group "BODY" exists already', env.DEFI_GROUP,
      { MAILLAGE = mesh, CREA_GROUP_MA = { NOM = "BODY", TOUT = "OUI" } })
    env.DEFI_GROUP { MAILLAGE = mesh, CREA_GROUP_NO = { NOM = "XMIN", GROUP_MA = "XMAX" } }
    support.contains(support.output(env), 'node group "XMIN" exists already, with other nodes')
  end)
end)
