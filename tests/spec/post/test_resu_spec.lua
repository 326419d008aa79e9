local fixture = require "post.fixture"
local support = require "support"

describe("TEST_RESU", function()
  local env

  before_each(function()
    env = fixture.study("10 * X + Y + INST", { times = { 0, 2 } })
  end)

  --- The first word of each line that one check prints. The corner's value is 13 at the last instant.
  local function verdicts(block)
    local before = #support.output(env)
    block.RESULTAT = env.RESU
    block.GROUP_NO = not (block.COOR or block.TYPE_TEST or block.GROUP_MA or block.MAILLE or block.PARA)
      and "XMAX_YMAX" or block.GROUP_NO
    env.TEST_RESU { RESU = block }
    local words = {}
    for word in support.output(env):sub(before + 1):gmatch "(%u+) [^\n]*\n" do
      words[#words + 1] = word
    end
    return table.concat(words, " ")
  end

  it("holds VALE_CALC to 1e-6 and VALE_REFE to 1e-3", function()
    assert.equal("OK OK", verdicts { VALE_CALC = 13.00001, VALE_REFE = 13.01, REFERENCE = "ANALYTIQUE" })
    assert.equal("NOOK OK", verdicts { VALE_CALC = 13.0001, VALE_REFE = 13.0001 })
    assert.equal("OK NOOK", verdicts { VALE_CALC = 13, VALE_REFE = 13.02 })
  end)

  it("applies CRITERE, VALE_ABS and lists of values", function()
    assert.equal("NOOK", verdicts { VALE_REFE = 13.005, CRITERE = "ABSOLU" })
    assert.equal("OK", verdicts { VALE_REFE = -13, VALE_ABS = "OUI" })
    assert.equal("NOOK", verdicts { VALE_REFE = -13 })
    assert.equal("OK", verdicts { VALE_CALC = { 5, 13, 20 } })
  end)

  it("skips a VALE_CALC of zero unless it has an order of magnitude", function()
    assert.equal("SKIP", verdicts { VALE_CALC = 0 })
    assert.equal("NOOK", verdicts { VALE_CALC = 0, CRITERE = "ABSOLU", ORDRE_GRANDEUR = 1e6 })
    assert.equal("OK", verdicts { VALE_CALC = 0, CRITERE = "ABSOLU", ORDRE_GRANDEUR = 2e7 })
    assert.equal("NOOK", verdicts { VALE_REFE = 0, PRECISION = 100 })
  end)

  it("lets the tolerance floor ease VALE_CALC alone", function()
    support.state(env).tolerance_floor = 1e-2
    assert.equal("OK NOOK", verdicts { VALE_CALC = 13.1, VALE_REFE = 13.1 })
    assert.equal("NOOK", verdicts { VALE_CALC = 13.2 })
  end)

  it("finds a state by its order, or by its instant within the second tolerance", function()
    assert.equal("OK", verdicts { NUME_ORDRE = 1, VALE_CALC = 11 })
    assert.equal("OK", verdicts { INST = 2.1, TOLE_MACHINE = { 1e-9, 0.1 }, VALE_CALC = 13 })
    assert.equal("OK", verdicts { NUME_ORDRE = 2, PARA = "INST", VALE_CALC = 2 })
    fixture.refused("RESU/INST: no state is stored at instant 2.1; the nearest is at 2", function()
      verdicts { INST = 2.1, VALE_CALC = 13 }
    end)
    fixture.refused("the orders go from 1 to 2", function()
      verdicts { NUME_ORDRE = 0, VALE_CALC = 13 }
    end)
  end)

  it("reads any point, and sums and extremes", function()
    assert.equal("OK", verdicts { COOR = { 0.3, 0.7 }, VALE_CALC = 5.7 })
    assert.equal("OK", verdicts { TYPE_TEST = "SOMM", VALE_CALC = 9 * 7.5 })
    assert.equal("OK", verdicts { TYPE_TEST = "MIN", GROUP_NO = "XMAX", VALE_CALC = 12 })
  end)

  it("reads a cell's points and nodes", function()
    fixture.derive(env, "TEMP_ELGA", "FLUX_ELNO")
    local gauss = 0.25 - 0.25 / math.sqrt(3)
    assert.equal("OK", verdicts { NOM_CHAM = "TEMP_ELGA", MAILLE = "M1",
      POINT = 1, VALE_CALC = 11 * gauss + 2 })
    local flux = { NOM_CHAM = "FLUX_ELNO", NOM_CMP = "FLUX", MAILLE = "M1", NOEUD = "N1", VALE_CALC = -20 }
    assert.equal("OK", verdicts(flux))
    flux.NOEUD = "N9"
    fixture.refused("no value at node N9 of cell M1", function()
      verdicts(flux)
    end)
    fixture.refused("cell M1 has 4 points", function()
      verdicts { NOM_CHAM = "TEMP_ELGA", MAILLE = "M1", POINT = 5, VALE_CALC = 1 }
    end)
  end)

  it("counts the parts of a mesh", function()
    env.TEST_RESU { MAILLAGE = {
      { MAILLAGE = env.MESH, CARA = "NB_NOEUD", VALE_CALC_I = 9 },
      { MAILLAGE = env.MESH, CARA = "NB_MA_GROUP_MA", NOM_GROUP_MA = "BODY", VALE_CALC_I = 5 },
    } }
    assert.matches("OK   NB_NOEUD = 9.*NOOK NB_MA_GROUP_MA of BODY = 4", support.output(env))
  end)

  it("says what is missing", function()
    fixture.refused("names 3 nodes", function()
      verdicts { GROUP_MA = "BODY", GROUP_NO = "XMAX", VALE_CALC = 1 }
    end)
    fixture.refused("compute it with CALC_CHAMP", function()
      verdicts { NOM_CHAM = "FLUX_NOEU", VALE_CALC = 1 }
    end)
    fixture.refused("COOR: the point (2, 0) is outside the mesh", function()
      verdicts { COOR = { 2, 0 }, VALE_CALC = 1 }
    end)
  end)
end)
