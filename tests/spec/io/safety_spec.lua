-- A result is never lost: what cannot be written whole leaves the old file as it was.
local files = require "luaster.core.files"
local support = require "support"

local STUDY = [[
  MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 60}
  FIELD = CREA_CHAMP{OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_R", MAILLAGE = MESH,
    AFFE = _F{TOUT = "OUI", NOM_CMP = "TEMP", VALE = 1}}
  RESU = CREA_RESU{OPERATION = "AFFE", TYPE_RESU = "EVOL_THER", NOM_CHAM = "TEMP",
    AFFE = _F{CHAM_GD = FIELD, INST = {0, 1, 2}}}
  if arg[2] == "kill" then -- as the second state is fetched, when the first has been written
    RESU:derive(RESU.states[2], "TEMP", function() os.execute "kill -KILL $PPID" end)
  end
  IMPR_RESU{FICHIER = arg[1], RESU = arg[1] == "out.mail" and _F{MAILLAGE = MESH} or _F{RESULTAT = RESU}}
]]

local function prepare(name)
  local folder = support.folder()
  support.write(folder .. "/study.lua", STUDY)
  support.write(folder .. "/" .. name, "old")
  support.write(folder .. "/out_0000.vtu", "old")
  return folder
end

local function assert_untouched(folder, name)
  assert.equal("old", support.read(folder .. "/" .. name))
  assert.equal("old", support.read(folder .. "/out_0000.vtu"))
end

describe("the old file stays whole", function()
  for _, name in ipairs { "out.med", "out.pvd", "out.resu", "out.msh", "out.mail" } do
    it("when there is no room for " .. name, function()
      local folder = prepare(name)
      local run = support.luaster { "study.lua", name, cwd = folder, before = "ulimit -f 100" }
      assert.equal(3, run.status)
      assert.matches("^study.lua:9: IMPR_RESU: cannot write [^\n]*: File too large; raise the limit[^\n]*\n$",
        run.stderr)
      assert_untouched(folder, name)
      assert.equal(3, #files.list(folder))
    end)
  end

  for _, name in ipairs { "out.med", "out.pvd", "out.resu" } do
    it("when the program is killed while it writes " .. name, function()
      local folder = prepare(name)
      assert.equal(128 + 9, support.luaster({ "study.lua", name, "kill", cwd = folder }).status)
      assert_untouched(folder, name)
      assert.is_true(#files.list(folder) > 3) -- the writing had begun
    end)
  end

  for how, reading in pairs { dofile = 'dofile "data.lua"', loadfile = 'loadfile "data.lua"',
    require = 'require "data"', INCLUDE = 'INCLUDE{FICHIER = "data.lua"}' } do
    it("when it was read by " .. how .. ", even under another name", function()
      local folder = support.folder()
      support.write(folder .. "/data.lua", "X = 1")
      require("lfs").link("data.lua", folder .. "/link.csv", true)
      support.contains(support.fails(reading .. ' IMPR_FONCTION{FICHIER = "link.csv", '
        .. "COURBE = _F{ABSCISSE = {0, 1}, ORDONNEE = {0, 1}}}", { folder = folder }), "is an input of this study")
      assert.equal("X = 1", support.read(folder .. "/data.lua"))
    end)
  end

  it("when it is the mesh of the study", function()
    local folder = support.folder()
    support.run([[
      MESH = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 1}
      IMPR_RESU{FICHIER = "mesh.med", RESU = _F{MAILLAGE = MESH}}]], { folder = folder })
    local message = support.fails([[
      MESH = LIRE_MAILLAGE{FICHIER = "mesh.med"}
      IMPR_RESU{FICHIER = "./mesh.med", RESU = _F{MAILLAGE = MESH}}]], { folder = folder })
    support.contains(message, "is an input of this study")
  end)
end)
