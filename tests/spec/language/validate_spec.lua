local errors = require "luaster.errors"
local support = require "support"

-- These use real pages of the catalogue, but stop short of running the commands.
local catalog = require "luaster.catalog"
local validate = require "luaster.validate"

local function check(name, given)
  return validate.command(name, catalog.command(name), given, support.state(support.study{ folder = "/data" }))
end

local function fault(name, given)
  local _, status, failure = support.fails(function() check(name, given) end)
  assert.equal(2, status)
  return failure.keyword .. ": " .. failure.message
end

local function layer(changes)
  local block = { EPAIS = 1, NOMBRE = 2 }
  for key, item in pairs(changes or {}) do
    block[key] = item
  end
  return block
end

describe("keywords are normalised:", function()
  it("defaults are filled in", function()
    local args = check("CREA_GRILLE", { COUCHE = layer() })
    assert.same({ { EPAIS = 1, NOMBRE = 2, AXE = "X", PROGRESSION = 1 } }, args.COUCHE)
  end)

  it("one value and a list of one are the same", function()
    local args = check("CREA_GRILLE", { LONGUEUR = 2, NOMBRE = { 3 }, TYPE_MAILLE = { "QUAD4" } })
    assert.same({ LONGUEUR = { 2 }, NOMBRE = { 3 }, TYPE_MAILLE = "QUAD4" }, args)
  end)

  it("an integer serves as a real, and a whole real as an integer", function()
    local args = check("CREA_GRILLE", { LONGUEUR = 2, NOMBRE = 6 / 2 })
    assert.same({ "float", "integer" }, { math.type(args.LONGUEUR[1]), math.type(args.NOMBRE[1]) })
  end)

  it("an allowed value may be in lower case, or padded", function()
    assert.equal("QUAD8", check("CREA_GRILLE", { COOR_X = { 0, 1 }, TYPE_MAILLE = "quad8  " }).TYPE_MAILLE)
  end)

  it("yes and no become booleans", function()
    assert.same({ PAR_LOT = false, IMPR_MACRO = true }, check("DEBUT", { PAR_LOT = "non", IMPR_MACRO = true }))
  end)

  it("a path starts at the study's folder", function()
    assert.equal("/data/a b/c.med", check("DEFI_FICHIER", { FICHIER = "./a b/c.med" }).FICHIER)
    assert.equal("/c.med", check("DEFI_FICHIER", { FICHIER = "/c.med" }).FICHIER)
  end)

  it("AsterStudy's additions are accepted", function()
    assert.equal("en", check("DEBUT", { identifier = "0:1", LANG = "en", INFO = 2, TITRE = "a wall" }).LANG)
  end)

  it("an empty list of blocks is no block", function()
    assert.is_nil(check("CREA_GRILLE", { COOR_X = { 0, 1 }, COUCHE = {} }).COUCHE)
  end)

  it("an empty list leaves nothing out, and a code word loses its padding", function()
    local study = support.state(support.study())
    local cells = catalog.document("blocks/where").cells
    assert.same({ TOUT = true }, validate.command("A", cells, { TOUT = "OUI", SANS_GROUP_MA = {} }, study))
    assert.same({ "TEMP", "a title " }, check("DEBUT", { TITRE = { "TEMP  ", "a title " } }).TITRE)
  end)

  it("a material's behaviours in other physics are dropped", function()
    assert.same({ THER = { LAMBDA = 2.0 } },
      check("DEFI_MATERIAU", { THER = { LAMBDA = 2 }, ECRO_COOK = { A = 1 }, THM_DIFFU = { { LAMB_T = 3 } } }))
  end)

  it("the user's table is left as it was", function()
    local given = { COUCHE = layer() }
    check("CREA_GRILLE", given)
    assert.same({ COUCHE = layer() }, given)
  end)

  it("a block knows its path", function()
    local args = check("CREA_GRILLE", { COUCHE = { layer(), layer() } })
    assert.equal("CREA_GRILLE/COUCHE[2]", errors.path(args.COUCHE[2]))
  end)

  it("an older spelling becomes the present one, but not beside it", function()
    local block = catalog.document("blocks/solver").SOLVEUR
    local study = support.state(support.study())
    assert.equal("NON", validate.command("SOLVEUR", block, { ELIM_LAGR2 = "NON" }, study).ELIM_LAGR)
    support.contains(support.fails(function()
      validate.command("SOLVEUR", block, { ELIM_LAGR2 = "NON", ELIM_LAGR = "OUI" }, study)
    end), "SOLVEUR/ELIM_LAGR2: this is another spelling of ELIM_LAGR; keep one")
  end)
end)

describe("a fault in the keywords is named:", function()
  local grid = "CREA_GRILLE"
  for _, case in ipairs{
    { grid, { LONGEUR = 1 }, 'CREA_GRILLE/LONGEUR: unknown keyword; did you mean "LONGUEUR"?' },
    { grid, { longueur = 1 }, 'CREA_GRILLE/longueur: unknown keyword; did you mean "LONGUEUR"?' },
    { grid, { EPAIS = 1 }, "CREA_GRILLE/EPAIS: unknown keyword; it belongs inside COUCHE" },
    { grid, { COUCHE = layer{ ZZZ = 1 } }, "COUCHE/ZZZ: unknown keyword; use NOM, AXE, EPAIS, NOMBRE or PROGRESSION" },
    { grid, { COUCHE = { layer(), { NOMBRE = 1 } } }, "CREA_GRILLE/COUCHE[2]/EPAIS: this keyword is required" },
    { grid, { COUCHE = layer{ EPAIS = "1" } }, 'EPAIS: expected a number, got "1"; remove the quotes' },
    { grid, { COUCHE = layer{ EPAIS = 0 / 0 } }, "EPAIS: expected a finite number, got not a number (NaN)" },
    { grid, { COUCHE = layer{ EPAIS = 1 / 0 } }, "EPAIS: expected a finite number, got inf" },
    { grid, { COUCHE = layer{ EPAIS = 0 } }, "EPAIS: 0 is out of range; use a value above 0" },
    { grid, { COUCHE = layer{ NOMBRE = 1.5 } }, "NOMBRE: expected a whole number, got 1.5" },
    { grid, { COUCHE = layer{ NOMBRE = 0.3 / 0.1 } }, "NOMBRE: expected a whole number, got 2.9999999999999996" },
    { grid, { COUCHE = layer{ NOMBRE = 0 } }, "NOMBRE: 0 is out of range; use a value in [1, " },
    { grid, { COUCHE = layer{ AXE = "W" } }, 'AXE: "W" is not allowed; use "X", "Y" or "Z"' },
    { grid, { COUCHE = layer{ EPAIS = { 1, 2 } } }, "EPAIS: expected one value, got 2" },
    { grid, { COUCHE = 3 }, "COUCHE: expected a block _F{...}, got 3" },
    { grid, { COUCHE = { layer(), EPAIS = 1 } }, "COUCHE: EPAIS stands among the items of a list" },
    { grid, { TYPE_MAILLE = "QAUD4" }, '"QAUD4" is not allowed; did you mean "QUAD4"?' },
    { grid, { LONGUEUR = { 1, 2, 3, 4 } }, "LONGUEUR: expected 1 to 3 values, got 4" },
    { grid, { COOR_X = {} }, "COOR_X: the list is empty" },
    { grid, { COOR_X = { 1, nil, 3 } }, "COOR_X: item 2 of the list is nil" },
    { grid, { COOR_X = { 1, "a" } }, 'COOR_X[2]: expected a number, got "a"' },
    { grid, { LONGUEUR = 1, 2 }, "CREA_GRILLE: 2 has no keyword; write KEYWORD = value, and several values as {a, b}" },
    { grid, "QUAD4", "CREA_GRILLE: keywords go in braces" },
    { grid, {}, "CREA_GRILLE: a keyword is missing; give LONGUEUR, COUCHE or COOR_X" },
    { grid, { LONGUEUR = 1 }, "CREA_GRILLE: LONGUEUR needs NOMBRE too" },
    { grid, { COOR_X = 1, PROGRESSION = 2 }, "CREA_GRILLE: PROGRESSION needs LONGUEUR too" },
    { grid, { COUCHE = { EPAIS = 0, 4 } }, "COUCHE: 4 has no keyword; write KEYWORD = value, and several values as "
      .. "{a, b}; a decimal number takes a point" },
    { grid, { COOR_X = { { 0, 1 }, { 2, 3 } } }, "got a list; write the numbers in one flat list" },
    { grid, { COUCHE = { NOM = { "A", "B" } } }, "got 2; give a block for each: {_F{NOM = ...}, _F{NOM = ...}}" },
    { "DEFI_MATERIAU", { THER = 50 }, 'got 50; help "DEFI_MATERIAU/THER" lists the keywords' },
    { "DEFI_MATERIAU", { THER = { LAMBDA = "2 * INST" } }, 'write FORMULE{NOM_PARA = ..., VALE = "2 * INST"}' },
    { "INCLUDE", { UNITE = 1, FICHIER = "a" }, "INCLUDE: FICHIER and UNITE exclude each other; keep one" },
    { "INCLUDE", { DONNEE = "a" }, "INCLUDE/DONNEE: not supported: " },
    { "CALC_CHAMP", { FREQ = 50 }, "CALC_CHAMP/FREQ: not supported: the states of a thermal result" },
    { "LIRE_RESU", { FORMAT = "IDEAS", FORMAT_IDEAS = {} }, 'LIRE_RESU/FORMAT: "IDEAS" is not supported' },
    { "DEFI_MATERIAU", { THRE = { LAMBDA = 1 } }, 'DEFI_MATERIAU/THRE: unknown keyword; did you mean "THER"?' },
    { "DEFI_MATERIAU", { THER_ISOTROPE = { LAMBDA = 1 } }, "DEFI_MATERIAU/THER_ISOTROPE: unknown keyword" },
    { "DEFI_MATERIAU", { LAMBDA = 1 }, "DEFI_MATERIAU/LAMBDA: unknown keyword" },
    { "ASSE_MAILLAGE", { MAILLAGE_1 = "MESH" }, 'expected a mesh, got "MESH"; give the variable that holds it' },
    { "CALC_FONC_INTERP", { FONCTION = print }, "got a Lua function; wrap it: FORMULE{" },
    { "CREA_CHAMP", { OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_R", NUME_ORDRE = 1 },
      'CREA_CHAMP/NUME_ORDRE: this keyword applies only with OPERATION = "EXTR"' },
    { "CREA_CHAMP", { TYPE_CHAM = "NOEU_TEMP_R", NUME_ORDRE = 1 }, "CREA_CHAMP/OPERATION: this keyword is required" },
  } do
    it(case[3], function()
      support.contains(fault(case[1], case[2]), case[3])
    end)
  end
end)
