local files = require "luaster.core.files"
local lfs = require "lfs"
local support = require "support"

local contains = support.contains

-- A bar held at 0 and 100, whose middle is at 50.
local SOLVE = [[
MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2}
MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 1}}}}
LOAD = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = {_F{GROUP_MA = "XMIN", TEMP = 0}, _F{GROUP_MA = "XMAX", TEMP = 100}}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}
]]

local function checked(keyword, expected)
  return SOLVE .. ("TEST_RESU{RESU = _F{RESULTAT = RESU, COOR = {0.5, 0.5}, %s = %s}}\n"):format(keyword, expected)
end

-- Runs the program in a fresh folder that holds these files.
local function run(texts, ...)
  local folder = support.folder()
  for name, text in pairs(texts) do
    lfs.mkdir(folder .. "/" .. (name:match("(.*)/") or "."))
    support.write(folder .. "/" .. name, text)
  end
  local outcome = support.luaster{ cwd = folder, ... }
  outcome.folder = folder
  return outcome
end

describe("luaster FILE", function()
  it("exits with 0 after OK, and 1 after NOOK", function()
    local passed = run({ ["a.lua"] = checked("VALE_CALC", 50) }, "a.lua")
    local failed = run({ ["a.lua"] = checked("VALE_CALC", 51) }, "a.lua")
    assert.same({ 0, 1 }, { passed.status, failed.status })
    contains(passed.stdout, "\nOK")
    contains(failed.stdout, "\nNOOK")
  end)

  it("reports bad input on standard error, with status 2", function()
    local outcome = run({ ["sub/wall.lua"] = SOLVE:gsub('"XMAX"', '"XMXA"') }, "sub/wall.lua")
    assert.equal(2, outcome.status)
    contains(outcome.stderr, 'sub/wall.lua:4: AFFE_CHAR_THER/TEMP_IMPO[2]/GROUP_MA: no group "XMXA"')
    contains(outcome.stderr, 'did you mean "XMAX"?')
  end)

  it("gives the whole of a long file name", function()
    local name = ("long name "):rep(9) .. ".lua"
    assert.equal(name .. ":2: stop\n", run({ [name] = "\nerror 'stop'" }, name).stderr)
  end)

  it("points at the line of a .comm file", function()
    local outcome = run({ ["a.comm"] = "DEBUT()\n\n\n# grid\nM = CREA_GRILLE(LONGUEUR=(1, -1), NOMBRE=1)\n" }, "a.comm")
    contains(outcome.stderr, "a.comm:5: CREA_GRILLE/LONGUEUR[2]: -1 is out of range")
  end)

  it("hands the arguments to the file, options and all", function()
    local outcome = run({ ["a.lua"] = "print(arg[0], arg[1], ...)" }, "a.lua", "x y", "--quiet")
    assert.equal("a.lua\tx y\tx y\t--quiet\n", outcome.stdout)
  end)

  it("starts relative paths at the file, and those of --unit at the working directory", function()
    local outcome = run({
      ["sub/a.lua"] = 'INCLUDE{FICHIER = "b.lua"} INCLUDE{UNITE = 9}',
      ["sub/b.lua"] = "print 'beside'",
      ["b.lua"] = "print 'here'",
    }, "--unit", "9=b.lua", "sub/a.lua")
    assert.equal("beside\nhere\n", outcome.stdout)
  end)

  for name, text in pairs{
    ["a byte-order mark and CRLF"] = "\u{FEFF}-- note\r\nprint 'é'\r\n",
    ["Latin-1"] = "-- \xe9t\xe9\n\tprint '\xe9'",
    ["UTF-16"] = "\xff\xfe" .. ("print '\xe9'\r\n"):gsub(".", "%0\0"),
    ["a first line for the shell"] = "#!/usr/bin/env luaster\nprint 'é'",
  } do
    it("reads a file with " .. name, function()
      assert.equal("é\n", run({ ["é b.lua"] = text }, "é b.lua").stdout)
    end)
  end

  it("exits with 3 and advice when Lua runs out of memory", function()
    local outcome = support.luaster{
      support.write(support.folder() .. "/a.lua", "x = ('x'):rep(2^31 - 2) x = table.concat({x, x, x, x}, x)"),
      before = not support.sanitized and "ulimit -v 1500000" or nil,
      env = { ASAN_OPTIONS = "allocator_may_return_null=1:max_allocation_size_mb=500" },
    }
    assert.equal(3, outcome.status)
    contains(outcome.stderr, "out of memory; use")
  end)

  it("exits with 130 on Ctrl-C", function()
    local outcome = run({ ["a.lua"] = 'shell = io.popen("kill -INT $PPID") while true do end' }, "a.lua")
    assert.same({ 130, "a.lua:1: interrupted\n" }, { outcome.status, outcome.stderr })
  end)

  it("exits with 3 when its results cannot be printed", function()
    local file = support.write(support.folder() .. "/a.lua", "print(1)")
    local _, _, status = os.execute(("%s %s >/dev/full 2>/dev/null"):format(support.quote(support.program), file))
    assert.equal(3, status)
  end)
end)

describe("an output", function()
  local function writing(file)
    return SOLVE .. ('print "solved"\nIMPR_RESU{FORMAT = "RESULTAT", %s, RESU = _F{RESULTAT = RESU}}'):format(file)
  end

  it("never replaces the command file", function()
    local code = writing 'FICHIER = "./" .. arg[0]'
    local outcome = run({ ["a.lua"] = code }, "a.lua")
    assert.equal(2, outcome.status)
    contains(outcome.stderr, "a.lua is an input of this study")
    assert.equal(code, support.read(outcome.folder .. "/a.lua"))
  end)

  for name, case in pairs{
    FICHIER = { writing 'FICHIER = "none/r.txt"' },
    DEFI_FICHIER = { 'DEFI_FICHIER{UNITE = 9, FICHIER = "none/r.txt"} ' .. writing "UNITE = 9" },
    ["--unit"] = { writing "UNITE = 9", "--unit=9=none/r.txt" },
  } do
    it("that cannot be written is reported before the solve, if " .. name .. " names it", function()
      local outcome = run({ ["a.lua"] = case[1] }, case[2] or "--quiet", "a.lua")
      assert.equal(3, outcome.status)
      assert.is_nil(outcome.stdout:find("solved"))
      contains(outcome.stderr, "a.lua:7: IMPR_RESU/")
      contains(outcome.stderr, "none/r.txt")
    end)
  end

  it("is checked before the solve in a plot, and on MED's default unit", function()
    for _, call in ipairs{ 'plot(RESU, {FICHIER = "none/r.png"})',
      'IMPR_RESU{FORMAT = "MED", RESU = {RESULTAT = RESU}}' } do
      local outcome = run({ ["a.lua"] = SOLVE .. 'print "solved"\n' .. call }, "--unit=80=none/r.med", "a.lua")
      assert.same({ 3, nil }, { outcome.status, outcome.stdout:find("solved") })
    end
  end)

  it("is not confused with the input of a plot", function()
    local curve = 'LIRE_FONCTION{FICHIER = "in.txt", NOM_PARA = "X"}'
    local code = curve .. SOLVE .. "plot(" .. curve .. ', {FICHIER = "out.svg"})'
    assert.equal(0, run({ ["a.lua"] = code, ["in.txt"] = "0 1\n1 2" }, "a.lua").status)
  end)

  it("whose name is computed earns a warning before the solve, and may still be mended", function()
    local code = 'local folder = arg[1] NAME = "r" ' .. SOLVE .. 'folder = "."\n'
      .. 'IMPR_RESU{FICHIER = ("%s/%s"):format(folder, NAME) .. ".txt"; RESU = _F{RESULTAT = RESU}}'
    local outcome = run({ ["a.lua"] = code }, "a.lua", "none")
    assert.equal(0, outcome.status)
    contains(outcome.stderr, "the result will be lost: a.lua:7: IMPR_RESU/FICHIER: cannot write none/r.txt")
    assert.equal("", run({ ["a.lua"] = code }, "a.lua", ".").stderr)
  end)

  it("that is only in a comment or a branch stops nothing", function()
    local call = 'IMPR_RESU{FICHIER = "none/r.txt"}'
    assert.equal(0, run({ ["a.lua"] = SOLVE .. "-- " .. call .. "\nif false then " .. call .. " end" }, "a.lua").status)
  end)

  it("unit that cannot be written, and may not be used, earns a warning", function()
    local outcome = run({ ["a.lua"] = SOLVE }, "--unit", "6=none/log", "a.lua")
    assert.equal(0, outcome.status)
    contains(outcome.stderr, "warning: unit 6 cannot be used")
  end)
end)

describe("the options", function()
  it("--quiet leaves only the results", function()
    assert.matches("^OK[^\n]*\n$", run({ ["a.lua"] = checked("VALE_CALC", 50) }, "--quiet", "a.lua").stdout)
  end)

  it("--tolerance-floor eases VALE_CALC, and never VALE_REFE", function()
    assert.equal(0, run({ ["a.lua"] = checked("VALE_CALC", 51) }, "--tolerance-floor", "0.05", "a.lua").status)
    assert.equal(1, run({ ["a.lua"] = checked("VALE_REFE", 51) }, "--tolerance-floor", "0.05", "a.lua").status)
  end)

  it("--threads sets the number of threads", function()
    local code = 'print(require("luaster.core.process").threads())'
    assert.equal("3\n", run({ ["a.lua"] = code }, "--threads", "3", "a.lua").stdout)
  end)

  it("--timings ends with the phases and their total", function()
    local outcome = run({ ["a.lua"] = SOLVE }, "--timings", "a.lua")
    assert.matches("\nphase.-\n%l[%l ]+ +%d%.%d+.*\nother.*\ntotal +%d", outcome.stdout)
  end)

  it("--version and --help answer", function()
    assert.matches("^luaster %d+%.%d+%.%d+\n$", support.luaster{ "--version" }.stdout)
    contains(support.luaster{ "--help" }.stdout, "--unit N=PATH")
  end)

  for _, case in ipairs{
    { 'unknown option --thread; did you mean "--threads"?', "--thread", "2" },
    { '--threads takes a whole number from 1 to 1024, not "two"', "--threads", "two" },
    { "--unit takes N=PATH", "--unit" },
    { "--unit binds unit 20 twice", "--unit", "20=a", "--unit", "20=b" },
    { "--tolerance-floor takes a number", "--tolerance-floor", "-1" },
    { 'there is no file wal.lua; did you mean "wall.lua"?', "wal.lua" },
    { ". is a folder", "." },
    { "wall.msh is not a command file", "wall.msh" },
    { "no file is named; write luaster check FILE", "check" },
    { "-o belongs to luaster port", "-o", "x", "wall.lua" },
    { "wall.lua is Lua already", "port", "wall.lua" },
  } do
    it("say: " .. case[1], function()
      local outcome = run({ ["wall.lua"] = "", ["wall.msh"] = "" }, table.unpack(case, 2))
      assert.equal(2, outcome.status)
      contains(outcome.stderr, "luaster: " .. case[1])
    end)
  end
end)

describe("luaster check", function()
  it("passes a sound study without judging or writing", function()
    local code = checked("VALE_CALC", 51)
      .. 'IMPR_RESU{FORMAT = "RESULTAT", FICHIER = "r.txt", RESU = _F{RESULTAT = RESU}}'
    local outcome = run({ ["a.lua"] = code }, "check", "a.lua")
    assert.equal(0, outcome.status)
    assert.is_false(files.exists(outcome.folder .. "/r.txt"))
  end)

  it("finds a fault that comes after the solve", function()
    local code = SOLVE .. 'TEST_RESU{RESU = _F{RESULTAT = RESU, GROUP_NO = "NONE", VALE_CALC = 1}}'
    local outcome = run({ ["a.lua"] = code }, "check", "a.lua")
    assert.equal(2, outcome.status)
    contains(outcome.stderr, "a.lua:6: TEST_RESU/RESU/GROUP_NO")
  end)
end)

describe("luaster test", function()
  it("runs each case of a folder once, apart from the others", function()
    local outcome = run({
      ["a.lua"] = checked("VALE_CALC", 50),
      ["b.lua"] = checked("VALE_CALC", 51),
      ["c.lua"] = "print(MESH)",
      ["sub/d.export"] = "F comm first.comm D 1\n",
      ["sub/first.comm"] = "DEBUT()\nFIN()\n",
      ["notes.txt"] = "",
    }, "test", ".")
    assert.matches("\n2 passed, 2 failed\n$", outcome.stdout)
    contains(outcome.stdout, "FAIL b.lua (1 of 1 checks)")
    assert.equal(2, outcome.status)
  end)

  it("shows only failures when quiet", function()
    local outcome = run({ ["a.lua"] = checked("VALE_CALC", 50) }, "test", "--quiet", "a.lua")
    assert.same({ 0, "1 passed, 0 failed\n" }, { outcome.status, outcome.stdout })
  end)

  it("does not pass for want of cases", function()
    assert.equal(2, run({}, "test", ".").status)
  end)
end)

describe("luaster port", function()
  local texts = { ["a.comm"] = "print(2 ** 10)\n", ["a.export"] = "F comm a.comm D 1\n" }

  it("writes Lua to standard output or to a file", function()
    local printed, written = run(texts, "port", "a.comm"), run(texts, "port", "a.comm", "-o", "a.lua")
    assert.equal(printed.stdout, support.read(written.folder .. "/a.lua"))
    assert.equal("1024\n", support.luaster{ written.folder .. "/a.lua" }.stdout)
  end)

  it("does not write over the study", function()
    local outcome = run(texts, "port", "a.export", "-o", "a.comm")
    assert.equal(2, outcome.status)
    assert.equal(texts["a.comm"], support.read(outcome.folder .. "/a.comm"))
  end)
end)
