local helpers = require "io.helpers"
local support = require "support"

local edit, parse, refusal, names = helpers.edit, helpers.parse, helpers.refusal, helpers.member_names

describe("a .mail file", function()
  local WALL = helpers.sample "mail/wall.mail"

  it("may have attributes, comments, commas, D exponents and records that run over lines", function()
    local mesh, log = parse(WALL)
    support.contains(log, "the mesh (Aster): 7 nodes, 4 cells, 3 groups")
    assert.same({ 1, 0, 0 }, { mesh:position "N2" })
    assert.same({ 3.25, 0.75, 0 }, { mesh:position "N70" })
    assert.same({ "QUAD4", { 2, 3, 6, 5 } }, { mesh:cell "M2" })
    assert.same({ "M1", "M2", "TIP" }, names(mesh, "cells", "WALL"))
    assert.same({ "N1", "TOP" }, names(mesh, "nodes", "CORNERS"))
  end)

  it("may be in lower case, and have its sections in any order", function()
    local nodes = WALL:match "COOR_2D.-FINSF\n"
    local mesh = parse(edit(edit(WALL, nodes, ""), "\nFIN\n", "\n" .. nodes .. "FIN"):lower())
    assert.same(helpers.contents((parse(WALL))), helpers.contents(mesh, { "WALL", "HOT" }))
    assert.same({ "N1", "TOP" }, names(mesh, "nodes", "corners"))
  end)

  it("counts a member of a group once", function()
    assert.same({ "M2", "M1" }, names(parse(edit(WALL, "M1 M2 TIP", "M2 M1 M2")), "cells", "WALL"))
  end)

  it("is refused, with the line, where it could be misread", function()
    for _, case in ipairs {
      { "N4 0.0 1.5", "N4 0,0 1,5",
        ":10: expected a node's name, but found \"1\"; if the numbers have a decimal comma" },
      { "N4 0.0 1.5", "N4 0.0 1.5 2.0", ":10: expected a node's name" },
      { "N4 0.0 1.5", "N4 0.0", ":11: expected a coordinate, but found \"N5\"" },
      { "N4 0.0 1.5", "N4 0.0 1e999", ":10: expected a coordinate" },
      { "N4 0.0 1.5", "N1 0.0 1.5", ":10: node N1 is defined twice" },
      { "M4 N4 N1", "M4 N4 N9", ":25: N9 is used as a node, but the file defines no such node" },
      { "HOT M4", "WALL M4", ":31: group \"WALL\" is defined twice" },
      { "TRIA3", "TRIA9", ":21: expected FIN, COOR_2D, COOR_3D, a group or a supported type of cell" },
      { "FINSF\nTRIA3", "TRIA3", ":20: expected FINSF, but found \"TRIA3\"" },
      { "\nFIN\n", "\n", ":36: the file ends where FIN" },
    } do
      support.contains(refusal(edit(WALL, case[1], case[2])), "the mesh" .. case[3])
    end
  end)
end)

describe("an MSH file", function()
  local PLATE = [[
$MeshFormat
2.2 0 8
$EndMeshFormat
$Comments
anything, even $Nodes
$EndComments
$PhysicalNames
2
1 7 "côté chaud"
2 1 "plate"
$EndPhysicalNames
$Nodes
5
50 0 0 0
7 2 0 0
99 5 5 0
3000000000 2 1 0
8 0 1 0
$EndNodes
$Elements
5
40 2 2 1 1 50 7 3000000000
41 2 2 9 1 3000000000 7 50
12 2 2 1 1 50 3000000000 8
5 1 2 7 3 8 50
6 1 0 7 3000000000
$EndElements
]]

  it("keeps its numbers as names, sorts its cells by type and drops unused nodes", function()
    local mesh = parse(PLATE)
    assert.equal(2, mesh:dimension())
    assert.equal(4, mesh:node_count())
    assert.same({ 2, 1, 0 }, { mesh:position "N3000000000" })
    assert.same({ "M5", "M6", "M40", "M12" },
      { mesh:cell_name(1), mesh:cell_name(2), mesh:cell_name(3), mesh:cell_name(4) })
    assert.same({ "M5" }, names(mesh, "cells", "côté chaud"))
  end)

  it("is plane if its z column holds only rounding errors", function()
    local mesh = parse(edit(PLATE, "7 2 0 0", "7 2 0 1.2e-16"))
    assert.same({ 2, 2, 0, 0 }, { mesh:dimension(), mesh:position "N7" })
    assert.same({ 2, 0, 1e-9 }, { parse(edit(PLATE, "7 2 0 0", "7 2 0 1e-9")):position "N7" })
  end)

  it("tells why its groups are empty after Mesh.SaveAll", function()
    local _, log = parse((PLATE:gsub("\n(%d+ %d 2) %d (%d %d)", "\n%1 0 %2")))
    support.contains(log, "Mesh.SaveAll")
  end)

  it("has one cell for an element that is repeated for a second group", function()
    local mesh = parse(PLATE)
    assert.equal(4, mesh:cell_count())
    assert.same({ "M40", "M12" }, names(mesh, "cells", "plate"))
    assert.same({ "M40" }, names(mesh, "cells", "GM9"))
  end)

  it("gathers in GM1 every dimension that has the tag 1, and keeps the names apart", function()
    local mesh = parse(edit(edit(PLATE, '1 7 "', '1 1 "'), "5 1 2 7", "5 1 2 1"))
    assert.same({ "M5", "M40", "M12" }, names(mesh, "cells", "GM1"))
    assert.same({ "M40", "M12" }, names(mesh, "cells", "plate"))
  end)

  it("keeps apart the tags of two groups that share a name", function()
    local mesh = parse(edit(PLATE, "côté chaud", "plate"))
    assert.same({ "M5", "M40", "M12" }, names(mesh, "cells", "plate"))
    assert.same({ "M5" }, names(mesh, "cells", "GM7"))
  end)

  it("may be in Latin-1 with CRLF and tabs, or in UTF-16", function()
    local latin = PLATE:gsub("ô", "\xF4"):gsub("é", "\xE9")
    local expected = helpers.contents((parse(PLATE)))
    assert.same(expected, helpers.contents((parse((latin:gsub("\n", "\r\n"):gsub(" (%d)", "\t%1"))))))
    assert.same(expected, helpers.contents((parse("\xFF\xFE" .. latin:gsub(".", "%0\0")))))
  end)

  it("may be binary in the other byte order", function()
    local mesh = parse("$MeshFormat\n2.2 1 8\n" .. (">i4"):pack(1) .. "\n$EndMeshFormat\n$Nodes\n2\n"
      .. (">i4dddi4ddd"):pack(1, 0, 0, 0, 2, 1.5, -2, 0.25) .. "\n$EndNodes\n$Elements\n1\n"
      .. (">" .. ("i4"):rep(8)):pack(1, 1, 2, 10, 3, 1, 1, 2) .. "\n$EndElements\n")
    assert.same({ 1.5, -2, 0.25 }, { mesh:position "N2" })
    assert.same({ "M10" }, names(mesh, "cells", "GM3"))
  end)

  it("is refused, with the line, where it could be misread", function()
    for _, case in ipairs {
      { "7 2 0 0", "7 2,5 0 0",
        ':15: expected a coordinate, but found "2,5"; if the numbers have a decimal comma' },
      { "7 2 0 0", "7 2 0 0 0", ":15: expected the end of the line" },
      { "7 2 0 0", "7 nan 0 0", ":15: expected a coordinate" },
      { "7 2 0 0", "50 2 0 0", ":15: node 50 is defined twice" },
      { "8 50\n", "8 51\n", ":25: node 51 is used, but is not defined" },
      { "12 2 2", "12 21 2", ":24: elements of Gmsh type 21 are not supported" },
      { "$Nodes\n5", "$Nodes\n4", ':18: expected $EndNodes, but found "8"' },
      { "$Nodes\n5", "$Nodes\n1000000000000", ":13: 1000000000000 nodes are announced, but the limit" },
      { "$Nodes\n5", "$Nodes\n2000000000",
        ":13: 2000000000 nodes are announced, but the file ends at line 27" },
      { "2.2 0 8", "3.0 0 8", ":2: MSH 3.0 is not supported" },
    } do
      support.contains(refusal(edit(PLATE, case[1], case[2])), "the mesh" .. case[3])
    end
  end)

  it("is refused in version 4.1 when its counts are false", function()
    local text = helpers.sample "msh/version4.msh"
    support.contains(refusal((text:gsub("(%$Nodes\n%d+) 8", "%1 1000000000000"))), "nodes are announced")
    support.contains(refusal((text:gsub("(%$Nodes\n%d+) 8", "%1 9"))),
      "9 nodes are announced, but 8 are given")
  end)
end)

describe("a universal file", function()
  local OLD = helpers.sample "unv/old-datasets.unv"

  it("may have the old datasets, and groups under their whole and their short names", function()
    local mesh, log = parse(OLD)
    assert.same({ 2, 1.5, 0 }, { mesh:position "N40" })
    assert.same({ "SEG2", { 3, 1 } }, { mesh:cell(1) })
    assert.same({ "TRIA3", { 2, 4, 3 } }, { mesh:cell "M6" })
    assert.same({ "N10", "N30" }, names(mesh, "nodes", "LEFT SIDE OF WALL"))
    assert.same({ "M9" }, names(mesh, "cells", "LEFT_SID"))
    assert.same({ "M5", "M6" }, names(mesh, "cells", "GRMA2"))
    assert.is_nil(mesh:group("cells", "COUL_7"))
    support.contains(log, "declares 1000 units of length to the metre")
  end)

  it("has groups of colours on request", function()
    local mesh = parse(OLD, { CREA_GROUP_COUL = "OUI" })
    assert.same({ "M5", "M6" }, names(mesh, "cells", "COUL_7"))
    assert.same({ "N30", "N40" }, names(mesh, "nodes", "COUL_4"))
  end)

  it("tells of coordinate systems that are not the global one", function()
    support.contains(refusal(edit(OLD, "1         0         8", "1         1         8")),
      "cylindrical or spherical")
    local _, log = parse(edit(OLD, "0.0D+00   0.0D+00   0.0D+00", "5.0D+00   0.0D+00   0.0D+00"))
    support.contains(log, "local coordinate system 1")
  end)

  it("is refused for an element that is not supported", function()
    support.contains(refusal(edit(OLD, "6        91", "6        93")), "descriptor 93 with 3 nodes")
  end)
end)

describe("LIRE_MAILLAGE", function()
  it("says what it cannot read", function()
    support.contains(refusal "", "the mesh:1: the file is empty")
    support.contains(refusal "Point(1) = {0, 0, 0};\n", 'a mesh cannot start with "Point(1)"')
    support.contains(refusal "\x1F\x8B\8\0", "is compressed")
    support.contains(support.fails 'LIRE_MAILLAGE{FICHIER = "none.med"}', "none.med: No such file")
  end)

  it("finds the file of PRE_GMSH or PRE_IDEAS", function()
    local env = support.study { units = { [19] = support.root .. "/tests/fuzz/seeds/msh/version2.msh",
      [18] = support.root .. "/tests/fuzz/seeds/unv/old-datasets.unv" } }
    env.PRE_GMSH {}
    env.PRE_IDEAS { UNITE_IDEAS = 18, UNITE_MAILLAGE = 21, CREA_GROUP_COUL = "OUI" }
    assert.equal(2, #env.LIRE_MAILLAGE({ FORMAT = "ASTER" }):group("cells", "GM3"))
    assert.equal(2, #env.LIRE_MAILLAGE({ UNITE = 21 }):group("cells", "COUL_7"))
  end)
end)

describe("a MED file", function()
  local env = support.run [[
    SQUARE = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2}
    BOX = CREA_GRILLE{LONGUEUR = {1, 1, 1}, NOMBRE = 1}
    IMPR_RESU{FICHIER = "two.med", RESU = {_F{MAILLAGE = SQUARE}, _F{MAILLAGE = BOX}}}
    IMPR_RESU{FICHIER = "one.med", RESU = _F{MAILLAGE = SQUARE}}]]
  local folder = support.state(env).folder

  it("may hold several meshes", function()
    assert.equal(9, env.LIRE_MAILLAGE({ FICHIER = "two.med", NOM_MED = "SQUARE" }):node_count())
    assert.equal(8, env.LIRE_MAILLAGE({ FICHIER = "two.med" }):node_count())
    support.contains(support.output(env), 'holds 2 meshes; "BOX" is read')
    support.contains(support.fails('LIRE_MAILLAGE{FICHIER = "two.med", NOM_MED = "X"}', { env = env }),
      'which holds "BOX", "SQUARE"')
  end)

  it("keeps the names of nodes, cells and groups", function()
    local wall = parse(edit(helpers.sample "mail/wall.mail", "HOT", "côté-chaud"))
    env.IMPR_RESU { FICHIER = "wall.med", RESU = { MAILLAGE = wall } }
    local mesh = env.LIRE_MAILLAGE { FICHIER = "wall.med" }
    assert.same(helpers.contents(wall), helpers.contents(mesh))
    assert.same({ "TIP", "M1", "M2" }, names(mesh, "cells", "WALL"))
    assert.same({ "N1", "TOP" }, names(mesh, "nodes", "CORNERS"))
  end)

  it("is not made of solids that are all flat", function()
    local flat = parse "COOR_2D N1 0 0 N2 1 0 N3 0 1 N4 1 1 FINSF TETRA4 M1 N1 N2 N3 N4 FINSF FIN"
    support.contains(support.fails(function() env.IMPR_RESU { FICHIER = "flat.med", RESU = { MAILLAGE = flat } } end),
      "every z is 0")
  end)

  describe("from another program", function()
    helpers.shell(folder, "/usr/bin/python3 " .. support.quote(helpers.here .. "/foreign_med.py"))

    it("has its cells turned to Code_Aster's order, and its fields read", function()
      local mesh = env.LIRE_MAILLAGE { FICHIER = "foreign.med" }
      assert.same({ "TETRA4", { 1, 2, 3, 4 } }, { mesh:cell "M3" })
      assert.same({ "M1", "M2" }, names(mesh, "cells", "skin"))
      assert.same({ "M2" }, names(mesh, "cells", "the_base"))
      local field = env.LIRE_CHAMP { FICHIER = "foreign.med", MAILLAGE = mesh, TYPE_CHAM = "NOEU_TEMP_R",
        NOM_MED = "temperature" }
      assert.same({ 10, 20, 30, 40 }, (field:values()))
    end)

    it("is refused when its counts are false, a part is lost or its version is too new", function()
      local CAUSES = { huge = "damaged", short = "damaged", lost = "damaged", future = "2.3 to 4.1" }
      for name, cause in pairs(CAUSES) do
        support.contains(refusal(support.read(("%s/%s.med"):format(folder, name))), cause)
      end
    end)
  end)

  it("is read or refused by name when it is damaged, and never crashes the program", function()
    local bytes, refused = support.read(folder .. "/one.med"), 0
    support.contains(refusal(bytes:sub(1, #bytes // 2)), "the mesh is truncated")
    math.randomseed(1)
    for _ = 1, 30 do
      local at = math.random(9, #bytes - 16)
      local damaged = bytes:sub(1, at) .. ("\xFF"):rep(16) .. bytes:sub(at + 17)
      local ok, failure = require("luaster.errors").try(parse, damaged)
      if not ok then
        refused = refused + 1
        assert.equal(2, failure.status)
        support.contains(failure.message, "the mesh")
      end
    end
    assert.is_true(refused > 0)
  end)
end)
