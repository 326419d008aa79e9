local fixture = require "post.fixture"
local support = require "support"

local function near_all(expected, actual, tolerance)
  assert.equal(#expected, #actual)
  for i, value in ipairs(expected) do
    support.near(value, actual[i], 0, tolerance or 1e-10)
  end
end

describe("POST_RELEVE_T", function()
  local env

  setup(function()
    env = fixture.derive(fixture.study "3 * X - 4 * Y + X^2", "FLUX_ELNO", "FLUX_NOEU")
  end)

  local function read(action)
    action.RESULTAT, action.OPERATION = env.RESU, action.OPERATION or "EXTRACTION"
    return env.POST_RELEVE_T { ACTION = action }
  end

  it("lists nodes in the order given, with their distance along the line", function()
    local rows = read { INTITULE = "cut", NOEUD = { "N3", "N2", "N4" } }
    assert.same({ "INTITULE", "RESU", "NOM_CHAM", "NUME_ORDRE", "INST",
      "NOEUD", "ABSC_CURV", "COOR_X", "COOR_Y",
      "COOR_Z", "TEMP" }, rows.columns)
    near_all({ 0, 0.5, 0.5 + math.sqrt(0.5) }, rows:column "ABSC_CURV")
    near_all({ 4, 1.75, -2 }, rows:column "TEMP")
  end)

  it("averages the cells around a node, or lists them", function()
    near_all({ -8 }, read { NOM_CHAM = "FLUX_ELNO", NOEUD = "N2" }:column "FLUX")
    near_all({ -9 }, read { NOM_CHAM = "FLUX_ELNO", NOEUD = "N2", MAILLE = "M2" }:column "FLUX")
    local rows = read { NOM_CHAM = "FLUX_ELNO", NOEUD = "N2", MOYE_NOEUD = "NON" }
    assert.same({ "M1", "M2" }, rows:column "MAILLE")
    near_all({ -7, -9 }, rows:column "FLUX")
  end)

  it("turns and projects a vector", function()
    -- On x = 1 the flux is (-9, 8), and the line goes up.
    local function first(action, ...)
      action.NOM_CHAM, action.GROUP_NO = "FLUX_NOEU", "XMAX"
      local row, values = read(action).rows[3], {}
      for i, name in ipairs { ... } do
        values[i] = row[name]
      end
      return values
    end
    near_all({ 9 }, first({ TRAC_NOR = "OUI" }, "TRAC_NOR"))
    near_all({ 1 }, first({ TRAC_DIR = "OUI", DIRECTION = { 3, 4 } }, "TRAC_DIR"))
    near_all({ 8, 9 }, first({ REPERE = "LOCAL" }, "FLUX", "FLUY"))
    near_all({ -1 / math.sqrt(2), 17 / math.sqrt(2) }, first({ REPERE = "POLAIRE" }, "FLUX", "FLUY"))
    near_all({ 8, 9 }, first({ REPERE = "UTILISATEUR", ANGL_NAUT = { 90, 0, 0 } }, "FLUX", "FLUY"))
    fixture.refused("applies to a vector", function()
      read { GROUP_NO = "XMAX", TRAC_NOR = "OUI" }
    end)
  end)

  it("takes a face's normal in 3D", function()
    local cube = fixture.derive(fixture.study("3 * X - 4 * Z", { cell = "HEXA8" }), "FLUX_ELNO")
    local rows = cube.POST_RELEVE_T { ACTION = { OPERATION = "EXTRACTION", RESULTAT = cube.RESU,
      NOM_CHAM = "FLUX_ELNO", GROUP_NO = "XMIN_ZMIN", GROUP_MA = "ZMIN", TRAC_NOR = "OUI" } }
    near_all({ -8, -8, -8 }, rows:column "TRAC_NOR")
  end)

  it("gives the moments along a line", function()
    local rows = read { OPERATION = "MOYENNE", GROUP_NO = "XMAX" }
    assert.same({ "MOMENT_0", "MOMENT_1", "MINIMUM", "MAXIMUM", "MOYE_INT", "MOYE_EXT" },
      rows:column "QUANTITE")
    near_all({ 2, -4, 0, 4, 4, 0 }, rows:column "TEMP")
  end)

  it("gives extremes and plain means", function()
    local rows = read { OPERATION = "EXTREMA", NOM_CHAM = "FLUX_NOEU" }
    near_all({ 8, -9, 9, 7 }, rows:column "VALE")
    assert.same({ "FLUY", "FLUX", "FLUX", "FLUX" }, rows:column "CMP")
    assert.equal("N3", read { OPERATION = "EXTREMA" }.rows[1].NOEUD)
    near_all({ 5.75 / 3 }, read { OPERATION = "MOYENNE_ARITH", GROUP_NO = "YMIN" }:column "MOYENNE")
  end)
end)

describe("MACR_LIGN_COUPE", function()
  it("samples segments, line after line and state after state", function()
    local env = fixture.study("X^2 + Y * Z + INST", { cell = "TETRA10", times = { 0, 10 } })
    local rows = env.MACR_LIGN_COUPE { RESULTAT = env.RESU, LIGN_COUPE = {
      { COOR_ORIG = { 0.1, 0.2, 0.3 }, COOR_EXTR = { 0.7, 0.2, 0.3 }, NB_POINTS = 3 },
      { GROUP_NO_ORIG = "XMIN_YMIN_ZMIN", GROUP_NO_EXTR = "XMAX_YMAX_ZMAX", NB_POINTS = 2 },
    } }
    near_all({ 0.07, 0.22, 0.55, 10.07, 10.22, 10.55, 0, 2, 10, 12 }, rows:column "TEMP")
    assert.equal("l.coupe2", rows.rows[7].INTITULE)
    support.near(math.sqrt(3), rows.rows[8].ABSC_CURV, 1e-12)
  end)

  it("follows an arc, in the axes of its centre", function()
    local env = fixture.derive(fixture.study("(X - 0.5)^2 + (Y - 0.5)^2", { cell = "QUAD9" }), "FLUX_ELGA")
    local rows = env.MACR_LIGN_COUPE { RESULTAT = env.RESU, NOM_CHAM = "FLUX_ELGA",
      LIGN_COUPE = { TYPE = "ARC",
      CENTRE = { 0.5, 0.5 }, COOR_ORIG = { 0.75, 0.5 }, ANGLE = 90, NB_POINTS = 4, REPERE = "POLAIRE" } }
    near_all({ -1, -1, -1, -1 }, rows:column "FLUX")
    near_all({ 0, 0, 0, 0 }, rows:column "FLUY")
    support.near(0.625, rows.rows[2].COOR_Y, 1e-12)
  end)

  it("follows groups, and reads one side of a discontinuity", function()
    local env = fixture.derive(fixture.study "X^2", "FLUX_ELNO")
    local rows = env.MACR_LIGN_COUPE { RESULTAT = env.RESU,
      LIGN_COUPE = { { TYPE = "GROUP_NO", GROUP_NO = "YMAX" },
      { TYPE = "GROUP_MA", GROUP_MA = "YMIN", GROUP_NO_ORIG = "XMAX_YMIN" } } }
    near_all({ 0, 0.25, 1, 1, 0.25, 0 }, rows:column "TEMP")
    rows = env.MACR_LIGN_COUPE { RESULTAT = env.RESU, NOM_CHAM = "FLUX_ELNO",
      VIS_A_VIS = { MAILLE_1 = { "M2", "M4" } },
      LIGN_COUPE = { COOR_ORIG = { 0.5, 0 }, COOR_EXTR = { 0.5, 1 }, NB_POINTS = 2 } }
    near_all({ -3, -3 }, rows:column "FLUX")
  end)

  it("leaves points outside the mesh without a value, unless they are within DISTANCE_MAX", function()
    local env = fixture.study "X"
    local cut = { COOR_ORIG = { 0.5, 0.5 }, COOR_EXTR = { 1.1, 0.5 }, NB_POINTS = 2 }
    assert.is_nil(env.MACR_LIGN_COUPE { RESULTAT = env.RESU, LIGN_COUPE = cut }.rows[2].TEMP)
    support.contains(support.output(env), "1 of the 2 points are outside the mesh")
    cut.DISTANCE_MAX = 0.2
    support.near(1, env.MACR_LIGN_COUPE { RESULTAT = env.RESU, LIGN_COUPE = cut }.rows[2].TEMP, 1e-12)
  end)
end)

describe("POST_ELEM", function()
  for _, cell in ipairs(fixture.SOLIDS) do
    it("integrates over " .. cell .. " and over their faces", function()
      local env = fixture.study("X + 2 * Y + 3 * Z", { cell = cell })
      local rows = env.POST_ELEM { RESULTAT = env.RESU,
        INTEGRALE = { { TOUT = "OUI" }, { GROUP_MA = { "XMIN", "ZMAX" } } } }
      near_all({ 1, 1, 1, 2 }, rows:column "VOL", 1e-8)
      near_all({ 3, 2.5, 4.5, 3.5 }, rows:column "MOYE_TEMP", 1e-8)
      assert.equal("UNION_GROUP_MA", rows.rows[4].GROUP_MA)
    end)
  end

  it("integrates per radian in AXIS, over edges too", function()
    local env = fixture.study("X", { modelling = "AXIS", origin = { 1, 0 } })
    local rows = env.POST_ELEM {
      RESULTAT = env.RESU,
      INTEGRALE = { { TOUT = "OUI" }, { GROUP_MA = "XMAX" } },
    }
    near_all({ 1.5, 2 }, rows:column "VOL")
    near_all({ 7 / 3, 4 }, rows:column "INTE_TEMP")
  end)

  it("gives norms, extremes and energies", function()
    local env = fixture.derive(fixture.study "3 * X + 4 * Y", "FLUX_ELGA", "ETHE_ELEM")
    near_all({ math.sqrt(43 / 3), 10 }, env.POST_ELEM { NORME = { { RESULTAT = env.RESU, TOUT = "OUI" },
      { RESULTAT = env.RESU, NOM_CHAM = "FLUX_ELGA", TOUT = "OUI" } } }:column "VALE_NORM")
    local row = env.POST_ELEM { MINMAX = { RESULTAT = env.RESU, GROUP_MA = "XMAX" } }.rows[1]
    assert.same({ 3, "N3", 7, "N9" }, { row.MIN_TEMP, row.NO_MIN_TEMP, row.MAX_TEMP, row.NO_MAX_TEMP })
    local energies = env.POST_ELEM { RESULTAT = env.RESU, ENER_POT = { { TOUT = "OUI" }, { MAILLE = "M1" } } }
    near_all({ -25, -6.25 }, energies:column "TOTALE")
    near_all({ 100, 25 }, energies:column "POUR_CENT")
    local sum = env.POST_ELEM { RESULTAT = env.RESU, INTEGRALE = { TOUT = "OUI", NOM_CHAM = "ETHE_ELEM" } }
    near_all({ -25 }, sum:column "INTE_TOTALE")
  end)

  it("refuses to integrate where a field has no value", function()
    local env = fixture.derive(fixture.study "X", "FLUX_ELNO")
    fixture.refused("use a field at nodes, such as FLUX_NOEU", function()
      env.POST_ELEM { RESULTAT = env.RESU, INTEGRALE = { GROUP_MA = "XMAX", NOM_CHAM = "FLUX_ELNO" } }
    end)
    fixture.refused("XMAX holds no 2D element", function()
      env.POST_ELEM { RESULTAT = env.RESU, INTEGRALE = { GROUP_MA = "XMAX", TYPE_MAILLE = "2D" } }
    end)
  end)
end)

describe("a histogram or a sum:", function()
  it("VOLUMOGRAMME shares out the volume by value", function()
    local env = fixture.study("X", { count = 4, modelling = "AXIS" }) -- up to the radius r lies r^2 / 2
    local function shares(block)
      return env.POST_ELEM { RESULTAT = env.RESU, VOLUMOGRAMME = block }.DISTRIBUTION
    end
    for block, expected in pairs {
      [{ SEUIL = 0.5 }] = { 25, 75 },
      [{ SEUIL = 2 }] = { 100, 0 },
      [{ NB_INTERV = 2, NORME = "ABSOLU" }] = { 1 / 8, 3 / 8 },
      [{ NB_INTERV = 2, BORNES = { 0.25, 0.75 } }] = { 37.5, 62.5 },
      [{ SEUIL = 0.25, GROUP_MA = "YMAX" }] = { 6.25, 93.75 },
    } do
      local found = shares(block)
      assert.equal(2, #found)
      support.near(expected[1], found[1], 1e-12)
      support.near(expected[2], found[2], 1e-12)
    end
    fixture.refused("lower bound first", function() shares { NB_INTERV = 2, BORNES = { 1, 0 } } end)
  end)

  it("RESULTANTE adds the values at nodes", function()
    local env = fixture.derive(fixture.study "3 * X + Y", "FLUX_NOEU")
    local sums = env.POST_RELEVE_T { ACTION = { OPERATION = "EXTRACTION", RESULTAT = env.RESU, NOM_CHAM = "FLUX_NOEU",
      GROUP_NO = "XMAX", RESULTANTE = { "FLUX", "FLUY" } } }
    assert.equal(1, #sums)
    support.near(3 * -6, sums[1].FLUX, 1e-12)
    support.near(3 * -2, sums[1].FLUY, 1e-12)
  end)
end)
