local luaster = require "luaster"
local support = require "support"

describe('require "luaster"', function()
  it("has the commands as fields", function()
    local mesh = luaster.CREA_GRILLE{ COUCHE = luaster._F{ EPAIS = 1, NOMBRE = 2 }, LONGUEUR = 1, NOMBRE = 1 }
    assert.equal(6, mesh:node_count())
    assert.is_nil(luaster.NO_SUCH_COMMAND)
  end)

  it("installs them in a table", function()
    local globals = {}
    luaster.install(globals)
    assert.equal(7, globals.DEFI_CONSTANTE{ VALE = 7 }(0))
  end)

  it("runs a file, and gives its variables and its checks", function()
    local file = support.write(support.folder() .. "/a.lua", [[
      MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = tonumber(arg[1])}
      TEST_RESU{MAILLAGE = _F{MAILLAGE = MESH, CARA = "NB_NOEUD", VALE_CALC_I = 16}}]])
    local globals, checks = luaster.run(file, { arguments = { "3" }, capture = {} })
    assert.equal(16, globals.MESH:node_count())
    assert.same({ passed = 1, failed = 0 }, checks)
  end)
end)
