local lfs = require "lfs"
local port = require "luaster.port"
local support = require "support"

local function folder_with(texts)
  local folder = support.folder()
  for name, text in pairs(texts) do
    lfs.mkdir(folder .. "/" .. (name:match("(.*)/") or ""))
    support.write(folder .. "/" .. name, text)
  end
  return folder
end

local function output_of(command)
  local run = support.luaster(command)
  assert.equal(0, run.status, run.stderr)
  return run.stdout
end

local function refusal(texts)
  local folder = folder_with(texts)
  return (
    support
      .fails(function()
        port.translate(folder .. "/a.export")
      end)
      :gsub("[^\n ]*/", "")
  )
end

describe("an .export file", function()
  local STUDY = {
    ["a.export"] = table.concat({
      "P time_limit 60",
      "A memjeveux 64",
      "# a remark",
      "R base /elsewhere/base R 0",
      "F comm first.comm D 1",
      "F comm second.com1 D 1",
      "F libr data/côté 1.py D 11",
      "F mmed wall.med D 20",
      "F mess a.mess R 6",
      "F rmed out.med R 80",
    }, "\n"),
    ["first.comm"] = "DEBUT()\nINCLUDE(UNITE=11)\nF = DEFI_CONSTANTE(VALE=sizes[1])\nFIN()\n",
    ["second.com1"] = "POURSUITE()\nprint(F(0) + twice(sizes[0]))\nFIN()\n",
    ["data/côté 1.py"] = "sizes = [1., 5.]  # metres\ndef twice(x):\n    return 2*x\n",
  }

  it("runs its stages in order, with what they include", function()
    assert.equal("7.0\n", output_of { "--quiet", "a.export", cwd = folder_with(STUDY) })
  end)

  it("gives a Lua file that runs by itself, from another folder", function()
    local folder = folder_with(STUDY)
    lfs.mkdir(folder .. "/lua")
    output_of { "port", "a.export", "-o", "lua/a.lua", cwd = folder }
    local lua = support.read(folder .. "/lua/a.lua")
    support.contains(lua, 'DEFI_FICHIER{UNITE = 20, FICHIER = "../wall.med"}')
    support.contains(lua, "sizes = {1.0, 5.0} -- metres")
    assert.is_nil(lua:find("a.mess", 1, true))
    for name in pairs(STUDY) do
      os.remove(folder .. "/" .. name)
    end
    assert.equal("7.0\n", output_of { "--quiet", folder .. "/lua/a.lua" })
  end)

  it("traces each line of Lua to its file", function()
    local ported, origins, number = port.translate(folder_with(STUDY) .. "/a.export"), {}, 0
    for line in ported.source:gmatch("([^\n]*)\n") do
      number = number + 1
      local file, original = ported.origin(number)
      origins[line] = file:match("[^/]*$") .. ":" .. original
    end
    assert.equal("côté 1.py:3", origins["  return 2 * x"])
    assert.equal("first.comm:3", origins["F = DEFI_CONSTANTE{VALE = sizes[2]}"])
    assert.equal("second.com1:1", origins["POURSUITE{}"])
    assert.equal("a.export:8", origins['DEFI_FICHIER{UNITE = 20, FICHIER = "wall.med"}'])
  end)

  it("yields to --unit", function()
    local folder = folder_with(STUDY)
    local other = support.write(folder .. "/other.py", "sizes = [0, 0]\ntwice = abs\n")
    assert.equal("0.0\n", output_of { "--quiet", "--unit", "11=" .. other, folder .. "/a.export" })
  end)

  it("that was moved finds its files beside it, and says so", function()
    local folder =
      folder_with { ["a.export"] = "F comm me@pc:/no/such/a.comm D 1\n", ["a.comm"] = "print(1)" }
    local run = support.luaster { "a.export", cwd = folder }
    support.contains(run.stdout .. run.stderr, "a.export:1: /no/such/a.comm is not there; using a.comm")
    assert.equal(0, run.status)
  end)

  it("tells Python 2 by its version", function()
    for version, half in pairs { ["13.4"] = "3\n", ["15.2"] = "3.5\n", stable = "3.5\n" } do
      local folder =
        folder_with { ["a.export"] = "P version " .. version .. "\nF comm a D 1", a = "print(7/2)" }
      assert.equal(half, output_of { "--quiet", "a.export", cwd = folder })
    end
  end)

  it("is refused with each faulty line", function()
    local message = refusal {
      ["a.export"] = "F comm gone.comm D 1\nF mmed a.med D\nG\nF mail a.gz DC 19\n"
        .. "F mail a D 20\nF mail b D 20\n",
    }
    for _, cause in ipairs {
      "a.export:1: cannot read",
      'a.export:2: expected "F type path D unit"',
      "a.export:3: a line of",
      "a.export:4: a.gz is compressed",
      "a.export:6: unit 20 is already bound",
    } do
      support.contains(message, cause)
    end
    support.contains(refusal { ["a.export"] = "" }, "a.export:1: no command file is named")
  end)
end)

describe("a .comm file", function()
  it("includes by DONNEE, by DEFI_FICHIER and as fort.N", function()
    local folder = folder_with {
      ["a.comm"] = "INCLUDE(DONNEE='x.py')\nDEFI_FICHIER(UNITE=12, FICHIER='./y.py')\n"
        .. "INCLUDE(UNITE=12)\nfor i in range(2):\n    INCLUDE(UNITE=13)\nprint(x)",
      ["x.py"] = "x = 1",
      ["y.py"] = "x += 10",
      ["fort.13"] = "x = 2*x + i",
    }
    assert.equal("45\n", output_of { "--quiet", folder .. "/a.comm" })
  end)

  it("may not include itself", function()
    support.contains(
      refusal { ["a.export"] = "F comm a D 1", a = "INCLUDE(DONNEE='a')\nINCLUDE(DONNEE='a')" },
      "does a file include itself?"
    )
  end)

  it("keeps its file names true when the Lua file goes elsewhere", function()
    local folder = folder_with {
      ["in/a.comm"] = "DEFI_FICHIER(UNITE=8, FICHIER='t.csv')\nDEFI_FICHIER(FICHIER='t%d' % 1)",
    }
    local lua = port.translate(folder .. "/in/a.comm", { folder = folder }).source
    support.contains(lua, 'FICHIER = "in/t.csv"')
    support.contains(lua, 'FICHIER = py.locate("in", ("t%d"):format(1))')
  end)

  it("ends at FIN; the commands after it become comments", function()
    local folder =
      folder_with { ["a.comm"] = "DEBUT()\nFIN()\nprint(1)\nR = MECA_STATIQUE(\n  A=1) # later\n" }
    assert.equal("1\n", output_of { "--quiet", "a.comm", cwd = folder })
    support.contains(
      output_of { "port", "a.comm", cwd = folder },
      "-- R = MECA_STATIQUE(\n-- A=1) # later\n"
    )
  end)

  it("gives the same Lua however it was saved", function()
    local python = "# Côté chaud\nif 1:\n\tx = '''é\nb'''\n"
    local function recoded(pattern)
      return (
        python:gsub(utf8.charpattern, function(character)
          return pattern:pack(utf8.codepoint(character))
        end)
      )
    end
    local function lua(text)
      return port.translate(folder_with { ["é a.comm"] = text } .. "/é a.comm").source
    end
    for _, variant in ipairs {
      python,
      python:gsub("\n", "\r\n"),
      "\239\187\191" .. python,
      python:sub(1, -2),
      recoded "B",
      "\255\254" .. recoded "<I2",
      "\254\255" .. recoded ">I2",
      (python:gsub("\n", "\r")),
    } do
      assert.equal('-- Côté chaud\nif 1 ~= 0 then\n  x = "é\\nb"\nend\n', lua(variant))
    end
  end)
end)

describe("the other files of a study", function()
  local function study(contents)
    local folder = support.folder()
    for name, content in pairs(contents) do
      os.execute("mkdir -p " .. support.quote((folder .. "/" .. name):match("(.*)/")))
      support.write(folder .. "/" .. name, content)
    end
    return folder
  end

  it("may be Python that it executes or imports", function()
    local folder = study {
      ["a.export"] = "F comm a.comm D 1\nF libr third.txt D 11\n",
      ["a.comm"] = "from sizes import *\nexec(open('second.py').read())\nexecfile('fort.11')\nprint(c)\n",
      ["sizes.py"] = "a = 2",
      ["second.py"] = "b = 3*a",
      ["third.txt"] = "c = b + 1",
      ["b.comm"] = "from tools import *",
      ["tools.py"] = "def f(): pass",
    }
    assert.equal("7\n", support.luaster({ folder .. "/a.export" }).stdout)
    support.contains(support.luaster({ folder .. "/b.comm" }).stderr, "only a module of plain values")
  end)

  local COPYING = [[
n = int(open('./REPE_IN/n.txt').read())
DEFI_FICHIER(UNITE=70, FICHIER='./REPE_OUT/t%d.txt' % n)
IMPR_TABLE(UNITE=70, TABLE=CREA_TABLE(LISTE=_F(PARA='N', LISTE_I=n)))
with open('REPE_OUT/note.txt', 'w') as f:
    f.write(open('fort.12').read())
]]

  it("go to REPE_OUT, which is made unless the study is only checked", function()
    local folder = study { ["a.comm"] = COPYING, ["REPE_IN/n.txt"] = "4", ["fort.12"] = "done" }
    local check = support.luaster { "check", folder .. "/a.comm" }
    assert.same({ 0, "" }, { check.status, check.stderr })
    assert.is_nil((io.open(folder .. "/REPE_OUT")))
    assert.equal(0, support.luaster({ folder .. "/a.comm" }).status)
    assert.equal("N\n4\n", support.read(folder .. "/REPE_OUT/t4.txt"))
    assert.equal("done", support.read(folder .. "/REPE_OUT/note.txt"))
  end)

  it("are in the folders of the .export, also for a Lua file that goes elsewhere", function()
    local folder = study { ["a.comm"] = COPYING, ["data/n.txt"] = "5", ["w.txt"] = "done", ["results/old"] = "",
      ["lua/old"] = "", ["a.export"] = "F comm a.comm D 1\nF libr w.txt D 12\nR repe data D 0\nR repe results/ R 0\n" }
    assert.equal(0, support.luaster({ "port", folder .. "/a.export", "-o", folder .. "/lua/a.lua" }).status)
    assert.equal("", support.luaster({ folder .. "/lua/a.lua" }).stderr)
    assert.equal("N\n5\n", support.read(folder .. "/results/t5.txt"))
    assert.equal("done", support.read(folder .. "/results/note.txt"))
  end)
end)

describe("a study of AsterStudy", function()
  local function run(python)
    local folder = support.folder()
    support.write(folder .. "/Stage_1.comm", "import sys\nfrom Utilitai.Utmess import UTMESS\n" .. python)
    return support.luaster { support.write(folder .. "/export", "F comm Stage_1.comm D 1\n") }
  end

  it('runs from its file "export", with its own messages and exits', function()
    local done = run "aster.affiche('MESSAGE', '5%')\nUTMESS('A', 'MINE_1', valr=2.5)\nif 1: sys.exit()\nprint(1)"
    assert.same({ 0, "5%\n" }, { done.status, done.stdout })
    support.contains(done.stderr, "warning: MINE_1 2.5")
    for python, cause in pairs { ["sys.exit('too hot')"] = "SystemExit: too hot", ["UTMESS('F', 'A_1')"] = ":3: A_1",
      ["def f(): sys.exit(0)"] = "0 only outside functions" } do
      local failed = run(python)
      assert.equal(2, failed.status)
      support.contains(failed.stderr, cause)
    end
  end)
end)
