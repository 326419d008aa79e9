local Terminal = require "prompt.terminal"
local catalog = require "luaster.catalog"
local support = require "support"

local contains = support.contains

-- The first study of the help. Wall and film are in series: 25 / (0.2 / 0.8 + 1 / 16) = 80 W/m2,
-- so the middle of the wall is at 20 - 80 * 0.1 / 0.8 = 10.
local WALL = catalog.document("topics").start.example:gsub("print.*", "")

describe("the prompt, on a terminal,", function()
  local folder, terminal

  before_each(function()
    folder = support.folder()
    terminal = Terminal.open(folder)
  end)

  after_each(function()
    assert.equal(0, terminal:leave())
  end)

  it("completes its way through a command, over several lines", function()
    terminal:type("M = crea_gri\tLONG\t{1, 2},\r")
    terminal:expect("CREA_GRILLE{LONGUEUR = {1, 2},\n     ... ")
    terminal:type("TYPE\tQ\t\t")
    contains(terminal:expect("QUAD9"), "QUAD4  QUAD8")
    contains(terminal:enter("8\t, NOMBRE = 1}"), "next: AFFE_MODELE")
    contains(terminal:enter("M:node_c\t)"), "\n8\n")
  end)

  it("takes a keyword that begins others on a second Tab, and tells what a new material leaves behind", function()
    terminal:paste(WALL)
    terminal:type("BRICK = DEFI_MAT\tTH\t")
    terminal:expect("Tab again takes THER.")
    terminal:prompt()
    contains(terminal:enter("\tL\t2}}"), "LAMBDA = 2\nnext: make FIELD again, to use the new BRICK")
    contains(terminal:enter("MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2}"), "make MODEL, FIELD and LOAD again")
  end)

  it("loses nothing to an error, and brings the input back", function()
    terminal:enter("x = 40")
    contains(terminal:enter("x + y"), "y is not defined")
    terminal:enter("y = 2")
    contains(terminal:enter("\27[A\27[A"), "\n42\n")
  end)

  it("drops an unfinished input on Ctrl-C", function()
    terminal:type("x = {1,\r2,")
    terminal:expect("... 2,")
    terminal:type("\3")
    terminal:prompt()
    contains(terminal:enter("6 * 7"), "\n42\n")
  end)

  it("stops a Lua loop on Ctrl-C", function()
    terminal:type("print(6 * 7) while true do end\r")
    terminal:expect("42")
    terminal:type("\3")
    contains(terminal:prompt(), "interrupted")
  end)

  it("shows a solve's progress, stops it on Ctrl-C and keeps its steps", function()
    terminal:paste(WALL)
    terminal:enter("TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 1e8, NOMBRE = 1e6}}")
    terminal:type("LONG = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD},"
      .. " INCREMENT = _F{LIST_INST = TIMES}, ARCHIVAGE = _F{PAS_ARCH = 100}}\r")
    contains(terminal:expect(" left"), "│")
    terminal:type("\3")
    contains(terminal:prompt(), "LONG holds the")
    contains(terminal:enter("('%s %.4f'):format(#LONG:times() > 1, LONG:at{0.1, 0.5})"), "\ntrue 10.0000\n")
  end)

  it("saves a pasted study as a file that gives the same result", function()
    terminal:paste("local depth = 0.1\n" .. WALL)
    terminal:enter("LOAD = AFFE_CHAR_THER{}")
    terminal:enter("help 'convection'")
    contains(terminal:enter("('%.6f'):format(RESU:at{depth, 0.5})"), "\n10.000000\n")
    contains(terminal:enter("save 'wall.lua'"), "wrote wall.lua")
    local replay = support.luaster{ "--quiet", folder .. "/wall.lua" }
    assert.same({ 0, "10.000000\n" }, { replay.status, replay.stdout })
  end)

  it("stops a paste at its first error", function()
    contains(terminal:paste("a = 1\nb = nothing\na = 2"), "stopped at")
    contains(terminal:enter("a"), "\n1\n")
  end)

  it("remembers an input of several lines in the next run", function()
    terminal:type("print(6 *\r7)\r")
    terminal:expect("42")
    terminal:prompt()
    terminal:leave()
    terminal = Terminal.open(folder)
    contains(terminal:enter("\27[A"), "\n42\n")
  end)

  it("uses colour unless NO_COLOR is set", function()
    terminal:enter("nothing")
    contains(terminal:raw(), "\27[31m")
    terminal:leave()
    terminal = Terminal.open(folder, "NO_COLOR=1")
    terminal:enter("nothing")
    terminal:enter("help")
    assert.is_nil(terminal:raw():find("\27%[[%d;]*m"))
  end)
end)
