-- Past each limit of docs/limits.md, the refusal is bad input that names the limit.
local helpers = require "io.helpers"
local support = require "support"

local SQUARE = "MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 1} "

describe("a study is refused past the limit on", function()
  for what, case in pairs {
    nodes = { "CREA_GRILLE{LONGUEUR = {1, 1, 1}, NOMBRE = 1300}", "too large" },
    steps = { "DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 1, NOMBRE = 1e7}}", "at most 10000000" },
    ["steps, by the largest integer"] = {
      "DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 1, NOMBRE = math.maxinteger}}", "at most 10000000" },
    rows = { 'CREA_TABLE{LISTE = _F{PARA = "A", LISTE_R = 1, NUME_LIGN = 1e7 + 1}}', "at most 10000000" },
    parameters = { 'local names = {} for i = 1, 33 do names[i] = "X" .. i end FORMULE{NOM_PARA = names, VALE = "1"}',
      "at most 32" },
    pixels = { SQUARE .. 'plot(MESH, {FICHIER = "a.png", TAILLE = 8001})', "8000]" },
    nesting = { "X = " .. ("{"):rep(300) .. ("}"):rep(300), "study.lua: brackets, blocks or signs are nested" },
    ["nesting in a formula"] = { 'FORMULE{NOM_PARA = "X", VALE = ("("):rep(300) .. "X" .. (")"):rep(300)}', "nested" },
  } do
    it(what, function()
      local message, status = support.fails(case[1])
      support.contains(message, case[2])
      assert.equal(2, status)
    end)
  end
end)

describe("a mesh is read up to the limit on", function()
  local WALL = helpers.sample "mail/wall.mail"

  it("the name of a node", function()
    assert.equal(("N"):rep(95), helpers.parse((WALL:gsub("N70", ("N"):rep(95)))):node_name(7))
    support.contains(helpers.refusal((WALL:gsub("N70", ("N"):rep(96)))), "is too long; use at most 95 bytes")
  end)

  it("the name of a group", function()
    assert.equal(1, #helpers.parse(helpers.edit(WALL, "HOT", ("H"):rep(256))):group("cells", ("H"):rep(256)))
    support.contains(helpers.refusal(helpers.edit(WALL, "HOT", ("H"):rep(257))), "at most 256 bytes")
  end)

  it("the groups of an entity", function()
    local function in_groups(count)
      local tags = {}
      for i = 1, count do
        tags[i] = i
      end
      return ("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Entities\n1 0 0 0\n1 0 0 0 %d %s\n$EndEntities\n"):format(count,
        table.concat(tags, " ")) .. "$Nodes\n1 1 1 1\n0 1 0 1\n1\n0 0 0\n$EndNodes\n"
        .. "$Elements\n1 1 1 1\n0 1 15 1\n1 1\n$EndElements\n"
    end
    assert.equal(1000, #helpers.parse(in_groups(1000)):group_names "cells")
    support.contains(helpers.refusal(in_groups(1001)), "at most 1000 physical groups")
  end)
end)
