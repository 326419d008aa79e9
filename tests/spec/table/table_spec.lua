local support = require "support"

local contains, fails = support.contains, support.fails

describe("tables", function()
  local env, data
  before_each(function()
    env = support.study()
    data = env.CREA_TABLE { LISTE = {
      { PARA = "NAME", LISTE_K = { "a", "b", "c", "d" } },
      { PARA = "N", LISTE_I = { 2, 1, 2, 1 } },
      { PARA = "T", LISTE_R = { 10, -30, 20 }, NUME_LIGN = { 1, 2, 4 } },
    } }
  end)

  local function after(...) return env.CALC_TABLE { TABLE = data, ACTION = { ... } } end
  local function written(args)
    args.TABLE = args.TABLE or data
    env.IMPR_TABLE(args)
    return support.read(support.state(env):resolve(args.FICHIER))
  end

  it("are read from Lua, and print their rows", function()
    assert.same({ 4, -30, "d" }, { #data, data[2].T, data.NAME[4] })
    assert.equal("table of 4 rows\n  NAME  N    T\n     a  2   10\n     b  1  -30\n     c  2    -\n     d  1   20",
      tostring(data))
    contains(fails(function() data:column "NAMES" end), 'did you mean "NAME"?')
  end)

  it("are filtered", function()
    for expected, block in pairs {
      a = { NOM_PARA = "T", VALE = 10.005 }, bd = { NOM_PARA = "T", CRIT_COMP = "NE", VALE = 10 },
      ab = { NOM_PARA = "T", CRIT_COMP = "LE", VALE = 10 }, c = { NOM_PARA = "T", CRIT_COMP = "VIDE" },
      d = { NOM_PARA = "T", CRIT_COMP = "MAXI" }, b = { NOM_PARA = "T", CRIT_COMP = "MAXI_ABS" },
      ac = { NOM_PARA = "N", VALE_I = 2 }, ad = { NOM_PARA = "NAME", VALE_K = { "d ", "a" } },
      [""] = { NOM_PARA = "T", VALE = 10.005, CRITERE = "ABSOLU" }, abd = { NOM_PARA = "T", CRIT_COMP = "NON_VIDE" },
    } do
      block.OPERATION = "FILTRE"
      assert.equal(expected, table.concat(after(block).NAME))
    end
    contains(fails(function() after { OPERATION = "FILTRE", NOM_PARA = "NAME", VALE = 1 } end), "use VALE_K")
  end)

  it("are sorted stably, and rid of repeats", function()
    assert.equal("bdac", table.concat(after { OPERATION = "TRI", NOM_PARA = "N" }.NAME))
    assert.equal("dabc", table.concat(after { OPERATION = "TRI", NOM_PARA = "T", ORDRE = "DECROISSANT" }.NAME))
    assert.equal("ab", table.concat(after { OPERATION = "UNIQUE", NOM_PARA = "N" }.NAME))
    assert.equal("abcd", table.concat(data.NAME))
  end)

  it("gain, lose and rename columns and rows", function()
    local result = after(
      { OPERATION = "OPER", NOM_PARA = "P", FORMULE = env.FORMULE { NOM_PARA = { "T", "N" }, VALE = "T * N" } },
      { OPERATION = "SUPPRIME", NOM_PARA = { "T", "N" } }, { OPERATION = "RENOMME", NOM_PARA = { "NAME", "ID" } },
      { OPERATION = "AJOUT_COLONNE", NOM_PARA = "RUN", VALE = 7 },
      { OPERATION = "AJOUT_LIGNE", NOM_PARA = { "ID", "P" }, VALE = { "e", 1.5 } })
    assert.same({ "ID", "P", "RUN" }, result.columns)
    assert.same({ { ID = "a", P = 20, RUN = 7 }, { ID = "c", RUN = 7 }, { ID = "e", P = 1.5 } },
      { result[1], result[3], result[5] })
    assert.same({ T = -30 }, after { OPERATION = "EXTR", NOM_PARA = "T" }[2])
  end)

  it("are joined and reduced", function()
    local other = env.CREA_TABLE { LISTE = { { PARA = "NAME", LISTE_K = { "z", "b" } }, { PARA = "Q", LISTE_R = { 1,
      2 } } } }
    assert.equal(6, #after { OPERATION = "COMB", TABLE = other })
    assert.equal("abcdz", table.concat(after { OPERATION = "COMB", TABLE = other, NOM_PARA = "NAME" }.NAME))
    assert.same({ { NAME = "b", N = 1, T = -30, Q = 2 } },
      after { OPERATION = "COMB", TABLE = other, NOM_PARA = "NAME", RESTREINT = "OUI" }.rows)
    assert.same({ 0, 60, 10 }, after { OPERATION = "CALCUL", NOM_PARA = "T", TYPE_CALCUL = { "MOY", "SOMM_ABS",
      "MINI_ABS" } }.T)
    assert.same({ 4, 3, 1 }, after { OPERATION = "STATISTIQUES" }.STAT_VALE)
  end)

  it("change in place under reuse, unless an action fails", function()
    local drop = { OPERATION = "SUPPRIME", NOM_PARA = "N" }
    fails(function() env.CALC_TABLE { reuse = data, TABLE = data, ACTION = { drop, drop } } end)
    assert.equal(3, #data.columns)
    env.CALC_TABLE { reuse = data, TABLE = data, ACTION = drop }
    assert.same({ "NAME", "T" }, data.columns)
  end)

  it("are checked by TEST_TABLE", function()
    env.TEST_TABLE { TABLE = data, NOM_PARA = "T", FILTRE = { NOM_PARA = "NAME", VALE_K = "d" }, VALE_CALC = 20 }
    env.TEST_TABLE { TABLE = data, NOM_PARA = "T", TYPE_TEST = "MIN", VALE_REFE = -30 }
    env.TEST_TABLE { TABLE = data, NOM_PARA = "T", TYPE_TEST = "SOMM_ABS", VALE_REFE = 61 }
    assert.same({ passed = 2, failed = 1 }, support.state(env).checks)
    contains(fails(function() env.TEST_TABLE { TABLE = data, NOM_PARA = "T", VALE_CALC = 10 } end), "3 rows have")
  end)

  it("are written as columns, one after the other", function()
    local args = { FICHIER = "t.txt", NOM_PARA = { "T", "N" }, TITRE = "Run 1", FORMAT_R = "F8.2",
      FILTRE = { NOM_PARA = "N", VALE_I = 2 } }
    assert.equal("# Run 1\n    T N\n10.00 2\n    - 2\n", written(args))
    assert.equal(("# Run 1\n    T N\n10.00 2\n    - 2\n"):rep(2), written(args))
    assert.matches("^#DEBUT_TABLE\nNAME N +T\n K24 I +R\n +a 2 +1%.00000E%+01\n.*#FIN_TABLE\n$",
      written { FICHIER = "a.txt", FORMAT = "ASTER" })
    env.IMPR_TABLE { TABLE = data }
    contains(support.output(env), "b 1 -3.00000E+01")
  end)

  it("keep every digit in CSV, and text as text", function()
    local awkward = env.CREA_TABLE { LISTE = {
      { PARA = "A,B", LISTE_K = { "=1+1", 'say "hi"', "007", "two\nlines", "plain" } },
      { PARA = "X", LISTE_R = { 0.1, 0.1 + 0.2, -5 } } } }
    assert.equal('"A,B",X\n"\'=1+1",0.1\n"say ""hi""",0.30000000000000004\n"007",-5\n"two\nlines",\nplain,\n',
      written { TABLE = awkward, FICHIER = "t.csv" })
    contains(written { TABLE = awkward, FICHIER = "t.dat", SEPARATEUR = ";" }, '"\'=1+1";1.00000E-01')
  end)

  it("turn into functions and back", function()
    local f = env.RECU_FONCTION { TABLE = data, PARA_X = "T", PARA_Y = "N" }
    assert.equal(1.5, f { T = 15 })
    assert.same({ T = -30, N = 1 }, env.CREA_TABLE { FONCTION = { FONCTION = f } }[1])
    contains(fails(function() env.RECU_FONCTION { TABLE = data, PARA_X = "N", PARA_Y = "T" } end),
      "several rows have N = 1")
    env.IMPR_FONCTION { FICHIER = "f.csv", COURBE = { { FONCTION = f }, { FONCTION = f, LEGENDE = "again" } } }
    assert.equal("T,f,again\n-30,1,1\n10,2,2\n20,1,1\n", support.read(support.state(env):resolve "f.csv"))
  end)

  it("and histories come from results", function()
    local mesh = env.CREA_GRILLE { LONGUEUR = { 2, 1 }, NOMBRE = { 2, 1 } }
    local result = require("luaster.objects.result").create(mesh)
    for time = 0, 2 do
      local layout = { mesh = mesh, location = "NOEU", quantity = "TEMP_R", components = { "TEMP" } }
      result:store { time = time + 0.0, fields = { TEMP = require("luaster.objects.field").create(layout, time ^ 2) } }
    end
    assert.same({ 0, 1, 4 }, env.RECU_FONCTION { RESULTAT = result, GROUP_NO = "XMAX_YMAX" }.ordinates)
    assert.same({ 2.5 }, env.RECU_FONCTION { RESULTAT = result, NOEUD = "N1", INST = 1.5,
      INTERP_NUME = "LIN" }.ordinates)
    local edge = env.CREA_TABLE { RESU = { RESULTAT = result, GROUP_NO = "XMAX", INST = 2 } }
    assert.same({ { 2, 2 }, { 4, 4 } }, { edge.COOR_X, edge.TEMP })
  end)
end)
