-- A whole study, with every file saved another way, in a folder and under names with spaces and accents.
local lfs = require "lfs"
local support = require "support"

-- A slab 2 thick, at 0 on one face, with a flux of 3 through a conductivity of 1.5: 4 on the other.
local FILES = {
  ["le mur é.mail"] = [[
% un côté est chauffé
COOR_2D
  N1 0 0 N2 2.D0 0 N3 2 1 N4 0 1
FINSF
QUAD4 M1 N1 N2 N3 N4 FINSF
SEG2 M2 N4 N1 M3 N2 N3 FINSF
GROUP_MA froid M2 FINSF
GROUP_MA chauffé M3 FINSF
FIN
]],
  ["l'étude 1.comm"] = [[
# un côté est chauffé
MESH = LIRE_MAILLAGE(UNITE=20)
MODEL = AFFE_MODELE(MAILLAGE=MESH, AFFE=_F(TOUT='OUI', PHENOMENE='THERMIQUE', MODELISATION='PLAN'))
for conductivity in [1.5]:
  BRICK = DEFI_MATERIAU(THER=_F(LAMBDA=conductivity))
FIELD = AFFE_MATERIAU(MAILLAGE=MESH, AFFE=_F(TOUT='OUI', MATER=BRICK))
LOAD = AFFE_CHAR_THER(MODELE=MODEL, TEMP_IMPO=_F(GROUP_MA='froid', TEMP=0),
  FLUX_REP=_F(GROUP_MA='chauffé', FLUN=3))
RESU = THER_LINEAIRE(MODELE=MODEL, CHAM_MATER=FIELD, EXCIT=_F(CHARGE=LOAD))
TEST_RESU(RESU=_F(RESULTAT=RESU, NUME_ORDRE=0, NOM_CHAM='TEMP', NOM_CMP='TEMP', NOEUD='N3', VALE_CALC=4))
]],
  ["l'étude.export"] = "F comm l'étude 1.comm  D  1\nF mail le mur é.mail  D  20\n",
  ["l'étude.lua"] = [[
-- un côté est chauffé
DEFI_FICHIER{UNITE = 20,  FICHIER = "le mur é.mail"}
INCLUDE{FICHIER = "l'étude 1.comm"}
]],
}

local function encoded(text, format)
  return (text:gsub(utf8.charpattern, function(character) return format:pack(utf8.codepoint(character)) end))
end

describe("a study gives the same result", function()
  for name, save in pairs {
    ["with CRLF"] = function(text) return (text:gsub("\n", "\r\n")) end,
    ["with a byte-order mark"] = function(text) return "\u{FEFF}" .. text end,
    ["in UTF-16"] = function(text) return encoded("\u{FEFF}" .. text:gsub("\n", "\r\n"), "<I2") end,
    ["in big-endian UTF-16"] = function(text) return encoded("\u{FEFF}" .. text, ">I2") end,
    ["in Latin-1"] = function(text) return encoded(text, "B") end,
    ["with tabs"] = function(text) return (text:gsub("  ", "\t")) end,
    ["with no final newline"] = function(text) return text:sub(1, -2) end,
  } do
    it(name, function()
      local folder = support.folder() .. "/mes études"
      assert(lfs.mkdir(folder))
      for file, text in pairs(FILES) do
        support.write(folder .. "/" .. file, save(text))
      end
      for _, main in ipairs { "l'étude.export", "l'étude.lua" } do
        local run = support.luaster { "--quiet", folder .. "/" .. main }
        assert.same({ 0, "" }, { run.status, run.stderr })
        assert.matches("^OK [^\n]*\n$", run.stdout)
      end
    end)
  end
end)
