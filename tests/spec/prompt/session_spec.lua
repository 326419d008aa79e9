local Session = require "luaster.prompt.session"
local lfs = require "lfs"
local support = require "support"

local function converse(lines, options)
  local env = support.study(options)
  local session = Session.new(support.state(env), "stdin")
  for _, line in ipairs(lines) do
    session:feed(line)
  end
  return support.output(env), session
end

local function saved(lines)
  return select(2, converse(lines)).transcript:text()
end

describe("the prompt", function()
  it("echoes expressions, and keeps the last as _", function()
    assert.equal("3\n6\ta\nnil\n", (converse{ "1 + 2", "_ * 2, 'a'", "x = nil", "x", "DEBUT{}" }))
  end)

  it("shows the inside of a table, within bounds", function()
    assert.equal('{1, "a", k = {true}}\n', (converse{ "{1, 'a', k = {true}}" }))
    support.contains(converse{ "t = {} for i = 1, 1000 do t[i] = i end", "t" }, "40, ... 1000 in all")
    assert.equal("{{{{...}}}}\n", (converse{ "t = {} t[1] = t", "t" }))
  end)

  it("keeps local variables", function()
    local lines = {
      "local a <const>, b = 1, 2", "local c", "local function f() local a = 5 return a end", "a, b, c, f()",
    }
    assert.equal("1\t2\tnil\t5\n", (converse(lines)))
  end)

  it("cuts a paste only where a statement ends", function()
    assert.equal("7\n", (converse{ "x = 1\n  + 2\ny = x\n  and 4\ns = [[\nx = 0\n]]\nx + y" }))
  end)

  it("takes the short ways of asking for help", function()
    for _, line in ipairs{ "?DEBUT", "DEBUT?", "help DEBUT", "help(DEBUT)", "help 'debut'", "DEBUT" } do
      support.contains(converse{ line }, "Marks the start of a study")
    end
    support.contains(converse{ "help(COUCHE)" }, "Layers")
    assert.equal("2\n", (converse{ "helper, help_me = 1, 2", "help_me" }))
  end)
end)

describe("save", function()
  it("keeps what succeeded, with its comments, and prints what was echoed", function()
    assert.equal("-- start\nx = 1\nprint(x + 1) -- two\n",
      saved{ "-- start", "x = 1", "y = nothing", "help 'DEBUT'", "", "x + 1 -- two" })
  end)

  it("keeps a plot only if it wrote a file", function()
    assert.equal("y = {1, 2}\nplot(y, 'y.svg')\n", saved{ "y = {1, 2}", "plot y", "plot(y, 'y.svg')" })
  end)

  it("destroys no file that it did not write", function()
    local folder = support.folder()
    support.write(folder .. "/wall.msh", "a mesh")
    support.write(folder .. "/wall.lua", "-- a study")
    local output = converse({ "x = 1", "save 'wall.msh'", "save wall.lua", "y = 2", "save wall.lua" },
      { folder = folder })
    support.contains(output, "save: a command file in Lua ends with .lua")
    for name, contents in pairs{ msh = "a mesh", lua = "x = 1\ny = 2\n", ["lua.~1~"] = "-- a study" } do
      assert.equal(contents, support.read(folder .. "/wall." .. name))
    end
    assert.is_nil(lfs.attributes(folder .. "/wall.lua.~2~"))
  end)

  it("gives a meaning to _ if it was used", function()
    assert.equal("3\n6\n", support.output(support.run(saved{ "1 + 2", "_ * 2" })))
  end)

  it("leaves out what rests on an input that failed halfway, until that is made good", function()
    assert.equal("a = 2\nc = a\n", saved{ "a = 1 error()", "b = a", "b + 1", "a = 2", "c = a" })
  end)

  it("keeps file names right in another folder", function()
    local folder = support.folder()
    lfs.mkdir(folder .. "/sub")
    support.write(folder .. "/part.lua", "print 'found'")
    converse({ "INCLUDE{FICHIER = 'part.lua'}", "save 'sub/a.lua'" }, { folder = folder })
    assert.equal("found\n", support.luaster{ folder .. "/sub/a.lua" }.stdout)
  end)

  it("goes on from the file of -i, and does not overwrite it", function()
    local folder = support.folder()
    support.write(folder .. "/a.lua", "x = 6")
    local outcome = support.luaster{ "-i", "a.lua", cwd = folder, stdin = "x * 7\nsave 'b.lua'\nsave 'a.lua'\n" }
    support.contains(outcome.stderr, "stdin:3: save: a.lua is an input of this study")
    assert.equal("42\n", support.luaster{ folder .. "/b.lua" }.stdout)
  end)
end)

describe("piped input", function()
  it("shows no prompt, and goes on after an error, which sets the status", function()
    local outcome = support.luaster{ stdin = "x = {\r\n6}\nDEBUT{\nLANG = 1}\nx[1] * 7" }
    assert.same({ status = 2, stdout = "42\n", stderr = "stdin:3: DEBUT/LANG: expected a text, got 1\n" }, outcome)
  end)

  it("must not end within a statement", function()
    local outcome = support.luaster{ stdin = "1\nx = {" }
    assert.equal(2, outcome.status)
    support.contains(outcome.stderr, "stdin:2: unexpected symbol near <eof>")
  end)

  it("ends at exit", function()
    assert.same({ status = 0, stdout = "1\n", stderr = "" }, support.luaster{ stdin = "1\nexit\n2\n" })
  end)
end)
