local completion = require "luaster.prompt.completion"
local lfs = require "lfs"
local prelude = require "manual.prelude"
local support = require "support"

local env = support.run(prelude .. [[
OTHER = CREA_GRILLE{COUCHE = _F{NOM = "brique é", EPAIS = 1, NOMBRE = 1}, LONGUEUR = 1, NOMBRE = 1}
sizes = {width = 1}]])
local study = support.state(env)
lfs.mkdir(study.folder .. "/meshes")
support.write(study.folder .. "/meshes/wall one.msh", "")

local function complete(code, again)
  study:enter()
  local kept, replacement, choices = completion.complete(study, code, again)
  return code:sub(1, kept) .. replacement, choices or ""
end

describe("Tab", function()
  local LOAD = "L = AFFE_CHAR_THER{MODELE = MODEL, "
  for _, case in ipairs{
    { "R = THER_LI", "R = THER_LINEAIRE{" },
    { "affe_char_t", "AFFE_CHAR_THER" },
    { "x = siz", "x = sizes" },
    { "x = sizes.w", "x = sizes.width" },
    { "math.sq", "math.sqrt(" },
    { "RESU:hi", "RESU:history(" },
    { "AFFE_CHAR_THER{MOD", "AFFE_CHAR_THER{MODELE = " },
    { "AFFE_CHAR_THER{MODELE = ", "AFFE_CHAR_THER{MODELE = MODEL" },
    { "AFFE_CHAR_THER({MODELE = ", "AFFE_CHAR_THER({MODELE = MODEL" },
    { LOAD .. "flux_r", LOAD .. "FLUX_REP = _F{" },
    { LOAD .. "FLUX_REP = _F{flun", LOAD .. "FLUX_REP = _F{FLUN = " },
    { LOAD .. "FLUX_REP = {flun", LOAD .. "FLUX_REP = {FLUN = " },
    { LOAD .. "FLUX_REP = {_F{FLUN = f(1, {2})}, -- }\n", LOAD .. "FLUX_REP = {_F{FLUN = f(1, {2})}, -- }\n_F{" },
    { LOAD .. "FLUX_REP = {_F{FLUN = 1}, _F{flun", LOAD .. "FLUX_REP = {_F{FLUN = 1}, _F{FLUN = " },
    { LOAD .. "FLUX_REP = _F{GROUP_MA = B", LOAD .. 'FLUX_REP = _F{GROUP_MA = "BODY"' },
    { LOAD .. "FLUX_REP = _F{GROUP_MA = {'XMIN', 'YMA", LOAD .. "FLUX_REP = _F{GROUP_MA = {'XMIN', 'YMAX'" },
    { LOAD .. "FLUX_REP = _F{FLUN = siz", LOAD .. "FLUX_REP = _F{FLUN = sizes" },
    { 'AFFE_MATERIAU{MAILLAGE = OTHER, AFFE = _F{GROUP_MA = "br',
      'AFFE_MATERIAU{MAILLAGE = OTHER, AFFE = _F{GROUP_MA = "brique é"' },
    { "AFFE_MODELE{AFFE = _F{TOUT = ", 'AFFE_MODELE{AFFE = _F{TOUT = "OUI"' },
    { 'AFFE_MODELE{AFFE = _F{MODELISATION = "3D_', 'AFFE_MODELE{AFFE = _F{MODELISATION = "3D_DIAG"' },
    { "LIRE_MAILLAGE{FICHIER = ", 'LIRE_MAILLAGE{FICHIER = "meshes/' },
    { 'LIRE_MAILLAGE{FICHIER = "meshes/w', 'LIRE_MAILLAGE{FICHIER = "meshes/wall one.msh"' },
    { "plot(RESU, {NOM_CH", "plot(RESU, {NOM_CHAM = " },
    { 'help "ECHANGE_P', 'help "ECHANGE_PAROI"' },
    { "x = 1 -- THER_LI", "x = 1 -- THER_LI" },
    { 'x = "THER_LI', 'x = "THER_LI' },
  } do
    it("turns " .. case[1] .. " into " .. case[2], function()
      assert.equal(case[2], (complete(case[1])))
    end)
  end

  it("lists a block's keywords with their meaning, without those given", function()
    local _, choices = complete(LOAD .. "ECHANGE = _F{COEF_H = 1, ")
    assert.matches("TEMP_EXT +%S", choices)
    assert.is_nil(choices:find("COEF_H  "))
    assert.is_nil(choices:find("FLUN"))
  end)

  it("lists the words that begin with a whole one, and takes that one when pressed again", function()
    local line, choices = complete(LOAD .. "ech")
    assert.equal(LOAD .. "ECHANGE", line)
    support.contains(choices, "ECHANGE_PAROI")
    assert.equal(LOAD .. "ECHANGE = _F{", (complete(line, true)))
    assert.equal(LOAD .. "LIAISON_", (complete(LOAD .. "LIAISON_", true)))
  end)

  it("offers only the keywords of the operation chosen", function()
    assert.matches("RESULTAT", select(2, complete 'CREA_CHAMP{OPERATION = "EXTR", '))
    assert.is_nil(select(2, complete 'CREA_CHAMP{OPERATION = "AFFE", '):find("RESULTAT"))
  end)

  it("offers only the groups of the command's mesh", function()
    local _, choices = complete(LOAD .. 'ECHANGE = _F{GROUP_MA = "')
    assert.same({ true, false }, { choices:find("XMAX") ~= nil, choices:find("brique") ~= nil })
  end)

  it("explains a value that it cannot list", function()
    support.contains(select(2, complete "DEFI_MATERIAU{THER = _F{LAMBDA = "), "in W/(m K)")
    support.contains(select(2, complete "THER_LINEAIRE{CARA_ELEM = "), "Make one with AFFE_CARA_ELEM")
  end)
end)
