local object = require "luaster.object"
local support = require "support"

local GRID = "MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2}\n"

describe("an error in a study", function()
  for _, case in ipairs{
    { GRID .. "X = COPIER{CONCEPT = MSEH}", 'study.lua:2: MSEH is not defined; did you mean "MESH"?' },
    { "CREA_GRILE{}", 'study.lua:1: CREA_GRILE is not defined; did you mean "CREA_GRILLE"?' },
    { "x = zzz", 'study.lua:1: zzz is not defined; assign it first, or write "zzz" in quotes if it is a text' },
    { "x = sqrt(2)", "study.lua:1: sqrt is not defined; did you mean math.sqrt?" },
    { "x = True", "study.lua:1: True is Python; Lua writes true" },
    { "\nSTAT_NON_LINE{}", "study.lua:2: the command STAT_NON_LINE is not supported: luaster solves heat" },
    { "INFO_EXEC_ASTER{}", "study.lua:1: the command INFO_EXEC_ASTER is not supported" },
    { "DEBUT(LANG = 'en')", "study.lua:1: ')' expected near '='; keywords go in braces" },
    { "DEBUT{LANG = 'en' INFO = 1}", "study.lua:1: '}' expected near 'INFO'; is a comma missing before it?" },
    { "x = 1\n# note", "study.lua:2: unexpected symbol near '#'; a comment starts with --" },
    { "\n// note", "study.lua:2: unexpected symbol near '//'; a comment starts with --" },
    { "x = 10**5", "near '*'; write a power as a^b" },
    { "x = 1.D5", "write the exponent with E" },
    { "x = [1, 2]", "a list goes in braces: {a, b}" },
    { "x = (1, 2)", "a list goes in braces: {a, b}" },
    { "x = 1 != 2", "write a ~= b" },
    { "x = 1 x += 1", "as in x = x + 1" },
    { "x = “PLAN”", 'the straight quote "' },
    { 'x = "C:\\Users"', "in a path, write / between folders" },
    { "import math", "this looks like Python" },
    { "DEBUT{INFO : 1}", "write KEYWORD = value" },
    { "DEBUT{INFO = }", "a value is missing after =" },
    { "DEBUT{TITRE = {'a'}\nFIN{}", "(to close '{' at line 1) near 'FIN'; a closing brace is missing" },
    { "DEBUT{}}", "there is a closing brace too many" },
    { "DEBUT{INFO = 1,\nINFO = 2}", "study.lua:2: INFO is given twice in the same braces; keep one" },
    { "x = _F{SOURCE = _F{SOUR = 1}, SOURCE = _F{SOUR = 2}}", "list its blocks as SOURCE = {_F{...}, _F{...}}" },
    { "x = sin(1)", "did you mean math.sin?" },
    { "x = LOAD", "LOAD is not defined; assign it first" },
    { "save 'a.lua'", "save keeps what was typed at the prompt" },
    { "STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = 1}}\nSTEEL.LAMBDA = 2",
      "study.lua:2: LAMBDA cannot be set on a material; run its command again" },
    { GRID .. "MESH:size()", 'study.lua:2: there is no method "size"; help(x) lists' },
    { "local t\nx = t.a", "study.lua:2: attempt to index a nil value (local 't')" },
    { "function f()\nerror('mine', 2)\nend\nf()", "study.lua:4: mine" },
    { "function f()\nDEBUT{A = 1}\nend\nf()", "study.lua:2: DEBUT/A: unknown keyword" },
    { "\nDEBUT{\nLANG = 1}", "study.lua:2: DEBUT/LANG: expected a text, got 1" },
    { "function f() return 1 + f() end f()", "stack overflow" },
    { GRID .. "n = MESH.node_count() + 1", "study.lua:2: node_count is a method of the mesh; call it with a colon" },
    { GRID .. "x = MESH:position({}) + 1", "study.lua:2: wrong arguments for position (" },
    { GRID .. "ASSE_MAILLAGE{MAILLAGE_1 = {MESH, MESH}}", "MAILLAGE_1: expected one value, got 2" },
    { GRID .. "TEST_RESU{MAILLAGE = MESH}", "expected a block _F{...}, got a mesh; write _F{MAILLAGE = MESH}" },
    { "DEBUT({}, {})", "study.lua:1: DEBUT takes one table" },
  } do
    it("reads " .. case[2], function()
      local message, status = support.fails(case[1])
      support.contains(message, case[2])
      assert.equal(2, status)
    end)
  end

  it("is not seen in a keyword that other braces, a function or a text repeat", function()
    assert.equal(2, support.run([[
      t = {A = {A = 1}, B = function() C = 1 C = 2 return C end, D = "A = 1", E = {A = 2}} -- A = 3
      x = t.B()]]).x)
  end)

  it("can be caught, with its status", function()
    local env = support.run "ok, failure = pcall(DEBUT, {LANG = 1})"
    assert.same({ false, 2 }, { env.ok, env.failure.status })
  end)
end)

describe("a study's globals", function()
  it("read as nil once they have been assigned nil", function()
    assert.is_true(support.run("x = nil; y = 1; y = nil; both = x == nil and y == nil").both)
  end)

  it("may hide Lua's library without disturbing the commands", function()
    assert.equal(9, support.run("table, string, type, pairs, require = 1, 2, 3, 4, 5\n" .. GRID).MESH:node_count())
  end)

  it("are its own", function()
    support.run "mine = 1"
    support.contains(support.fails "x = mine", "mine is not defined")
  end)

  it("give an object its first name", function()
    local env = support.run(GRID .. "DEBUT{} ALIAS = MESH; FIN{}")
    assert.equal("MESH", object.name(env.ALIAS))
  end)

  it("are seen by what it loads from its folder", function()
    local folder = support.folder()
    support.write(folder .. "/grids.lua", "return function(n) return CREA_GRILLE{LONGUEUR = {SIDE, 1}, NOMBRE = n} end")
    local env = support.run([[
      SIDE = 1
      a, b = require("grids")(1), dofile("grids.lua")(2)
      c = load("return SIDE + 1")()]], { folder = folder })
    assert.same({ 4, 9, 2 }, { env.a:node_count(), env.b:node_count(), env.c })
  end)
end)

describe("DETRUIRE", function()
  for _, call in ipairs{ "DETRUIRE{NOM = MESH}", "DETRUIRE{CONCEPT = {_F{NOM = {MESH}}}}" } do
    it("removes the variable in " .. call, function()
      support.contains(support.fails(GRID .. call .. " x = MESH"), "MESH was destroyed by DETRUIRE")
    end)
  end

  it("lets the name be used again", function()
    assert.equal(3, support.run(GRID .. "DETRUIRE{NOM = MESH} MESH = 3").MESH)
  end)

  it("never takes away a variable that was not named", function()
    assert.equal(9, support.run(GRID .. "DEBUT{} ALIAS = MESH; DETRUIRE{NOM = ALIAS}").MESH:node_count())
  end)

  it("frees the object by the next command", function()
    local env = support.run(GRID .. "seen = setmetatable({MESH}, {__mode = 'v'}) DETRUIRE{NOM = MESH} FIN{}")
    assert.is_nil(env.seen[1])
  end)
end)

describe("COPIER", function()
  it("gives a mesh that moves alone", function()
    local env = support.run(GRID .. "COPY = COPIER{CONCEPT = MESH} COPY:move(function(x, y) return x + 5, y end)")
    assert.same({ 0, 5 }, { env.MESH:bounds()[1], env.COPY:bounds()[1] })
  end)

  it("copies an object that never changes", function()
    local env = support.run 'F = DEFI_FONCTION{NOM_PARA = "X", VALE = {0, 0, 1, 4}} G = COPIER{CONCEPT = F}'
    assert.equal(2, env.G(0.5))
  end)

  it("refuses a plain value", function()
    support.contains(support.fails "COPIER{CONCEPT = 3}", "COPIER/CONCEPT: expected what a command returned, got 3")
  end)
end)

describe("INCLUDE", function()
  it("runs Lua or Python among the study's variables", function()
    local folder = support.folder()
    support.write(folder .. "/a.lua", "b = a + 1")
    support.write(folder .. "/fort.11", "c = b ** 2\n")
    assert.equal(9, support.run('a = 2 INCLUDE{FICHIER = "a.lua"} INCLUDE{UNITE = 11}', { folder = folder }).c)
  end)

  it("places an error in the included file, and refuses a loop", function()
    local folder = support.folder()
    support.write(folder .. "/a.lua", '\nINCLUDE{FICHIER = "a.lua"}')
    support.contains(support.fails('INCLUDE{FICHIER = "a.lua"}', { folder = folder }),
      ("%s/a.lua:2: INCLUDE: %s/a.lua includes itself"):format(folder, folder))
  end)
end)

describe("POURSUITE", function()
  it("goes on after FIN in silence, and warns if nothing came before", function()
    assert.equal("", support.output(support.run "DEBUT{} FIN{} POURSUITE{}"))
    support.contains(support.output(support.run "POURSUITE{}"), "warning: POURSUITE finds no earlier stage")
  end)
end)

describe("a logical unit", function()
  local function bound(code, units)
    local study = support.state(support.run(code, { folder = "/data", units = units }))
    return study.units, study.env
  end

  it("is bound and released by DEFI_FICHIER", function()
    local binding = 'DEFI_FICHIER{UNITE = 20, FICHIER = "a"} DEFI_FICHIER{UNITE = 21, FICHIER = "b"} '
    assert.same({ [20] = "/data/a", [21] = "/data/b" }, (bound(binding)))
    assert.same({ [21] = "/data/b" }, (bound(binding .. 'DEFI_FICHIER{ACTION = "LIBERER", UNITE = 20}')))
    assert.same({ [20] = "/data/a" }, (bound(binding .. 'DEFI_FICHIER{ACTION = "LIBERER", FICHIER = "b"}')))
  end)

  it("is chosen when none is given", function()
    local units, env = bound 'a, b = DEFI_FICHIER{FICHIER = "a"}, DEFI_FICHIER{FICHIER = "b"}'
    assert.same({ [env.a] = "/data/a", [env.b] = "/data/b" }, units)
  end)

  it("keeps the file of the command line", function()
    local units, env = bound('DEFI_FICHIER{UNITE = 20, FICHIER = "a"}', { [20] = "other" })
    assert.same({ [20] = "other" }, units)
    support.contains(support.output(env), "unit 20 is other, as --unit asks")
  end)

  it("that is unbound shows the flag", function()
    support.contains(support.fails "LIRE_MAILLAGE{}", "no file is bound to unit 20; run luaster --unit 20=PATH FILE")
  end)

  it("must exist if it is OLD", function()
    support.contains(support.fails 'DEFI_FICHIER{UNITE = 3, FICHIER = "a", ACCES = "OLD"}', "there is no file")
  end)
end)

describe("the log", function()
  it("receives the notes of the core", function()
    local env = support.run(GRID .. 'IMPR_RESU{FORMAT = "GMSH", FICHIER = "a.msh", RESU = _F{MAILLAGE = MESH}}')
    support.contains(support.output(env), "notice: a Gmsh file has no groups of nodes")
  end)

  it("keeps summaries apart, and plain values on one line", function()
    local output = support.output(support.run(GRID .. "print(1, nil, 'a%s') print(MESH, MESH)"))
    assert.matches("^1\tnil\ta%%s\nmesh.*\nmesh", output)
  end)
end)
