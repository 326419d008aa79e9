local help = require "luaster.help"
local index = require "luaster.help.index"
local support = require "support"

local function shown(code)
  return support.output(support.run(code))
end

describe("help", function()
  before_each(support.study)

  it("gives a command's keywords, defaults and example", function()
    local page = shown "help(THER_LINEAIRE)"
    assert.matches("MODELE +.-a model; required", page)
    assert.matches("PARM_THETA +.-0%.57", page)
    assert.matches("Example\n +.*THER_LINEAIRE{", page)
  end)

  it("gives a block's meaning, units and example", function()
    local page = shown 'help "ECHANGE_PAROI"'
    assert.matches("^AFFE_CHAR_THER/ECHANGE_PAROI\n", page)
    assert.matches("COEF_H +.-in W/", page)
    assert.matches("Example\n.*ECHANGE_PAROI = ", page)
  end)

  it("explains an option on the command line", function()
    local outcome = support.luaster{ "help", "RIGI_THER" }
    assert.equal(0, outcome.status)
    assert.matches("^RIGI_THER\n.*[cC]onduct", outcome.stdout)
  end)

  for words, path in pairs{
    convection = "AFFE_CHAR_THER/ECHANGE",
    conductivity = "DEFI_MATERIAU/THER/LAMBDA",
    ["contact resistance"] = "AFFE_CHAR_THER/ECHANGE_PAROI",
    radiation = "AFFE_CHAR_THER/RAYONNEMENT",
    ["fixed temperature"] = "AFFE_CHAR_THER/TEMP_IMPO",
    ["heat flux"] = "AFFE_CHAR_THER/FLUX_REP",
    ["heat transfer coefficient"] = "AFFE_CHAR_THER/ECHANGE",
    ["plot along a line"] = "MACR_LIGN_COUPE",
    gmsh = "LIRE_MAILLAGE",
    paraview = "IMPR_RESU",
  } do
    it(("finds %s from %q, first or second"):format(path, words), function()
      local found = index.search(words)
      assert.is_true(found[1].path == path or found[2].path == path)
      assert.matches("\n  " .. path .. "[\n/]", help.text(words))
    end)
  end

  it("tells where a value is used", function()
    support.contains(help.text "AXIS_DIAG", '"AXIS_DIAG" is a value of AFFE_MODELE/AFFE/MODELISATION')
  end)

  it("tells what an object can be asked", function()
    support.contains(shown "help(CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 1})", "MESH:bounds()")
  end)

  it("tells how to make an object", function()
    assert.matches("Made by .*CREA_GRILLE.*LIRE_MAILLAGE", help.text "mesh")
  end)

  it("fits every example to a terminal of 80 columns, without changing its meaning", function()
    local function words_of(code)
      local words = {}
      for i, token in ipairs(require("luaster.lexer").tokens(code .. "\n")) do
        words[i] = token.text
      end
      return words
    end
    for _, subject in ipairs(index.subjects()) do
      local example = subject.entry.example or ""
      local fitted = require("luaster.help.layout").code(example, 77)
      assert.same(words_of(example), words_of(fitted))
      for line in fitted:gmatch("[^\n]+") do
        assert.message(line).is_true(#line <= 77 or not line:sub(1, 77):find(", %a"))
      end
    end
  end)

  it("tells why a command is refused", function()
    support.contains(help.text "MECA_STATIQUE", "not supported: luaster solves heat conduction only")
  end)

  it("suggests a name for one that it lacks", function()
    local message, status = support.fails 'help "THER_LINEAR"'
    support.contains(message, 'no help on "THER_LINEAR"; did you mean "THER_LINEAIRE"?')
    assert.equal(2, status)
  end)

  it("has a page for every subject", function()
    local page = require "luaster.help.page"
    for _, subject in ipairs(index.subjects()) do
      support.contains(page.render(subject), subject.path)
    end
  end)
end)
