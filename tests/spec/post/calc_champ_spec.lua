local fixture = require "post.fixture"
local support = require "support"

local function distort(x, y, z)
  return x + 0.2 * x * y, y + 0.1 * x * (1 + y), z * (1 + 0.15 * x)
end

describe("CALC_CHAMP", function()
  for _, cells in ipairs { fixture.SURFACES, fixture.SOLIDS } do
    for _, cell in ipairs(cells) do
      it("gives the flux of a linear field on distorted " .. cell, function()
        local env = fixture.study("3 * X - 5 * Y + 7 * Z", { cell = cell, move = distort })
        fixture.derive(env, "FLUX_ELGA", "FLUX_ELNO", "FLUX_NOEU", "GRAT_NOEU")
        for _, name in ipairs { "FLUX_ELGA", "FLUX_ELNO", "FLUX_NOEU" } do
          fixture.everywhere(env.RESU:field(name), "FLUX", fixture.constant(-6))
          fixture.everywhere(env.RESU:field(name), "FLUY", fixture.constant(10))
        end
        fixture.everywhere(env.RESU:field "GRAT_NOEU", "GRAT_Y", fixture.constant(-5))
      end)
    end
  end

  for _, cell in ipairs { "TRIA6", "QUAD8", "QUAD9", "TETRA10", "PYRAM13", "PENTA15", "HEXA20", "HEXA27" } do
    it("carries a linear flux to every node of " .. cell, function()
      local env = fixture.derive(fixture.study("X^2 + X * Y", { cell = cell }), "FLUX_ELNO")
      fixture.everywhere(env.RESU:field "FLUX_ELNO", "FLUX", function(x, y)
        return -2 * (2 * x + y)
      end)
    end)
  end

  it("averages the chosen cells at a node", function()
    -- X^2 on two linear cells has the slopes 0.5 and 1.5.
    local env = fixture.derive(fixture.study "X^2", "FLUX_NOEU")
    support.near(-2, env.RESU:field("FLUX_NOEU"):at({ 0.5, 0 }, "FLUX"), 1e-12)
    local left = env.CALC_CHAMP { RESULTAT = env.RESU, THERMIQUE = "FLUX_NOEU", MAILLE = "M1" }
    support.near(-1, left:field("FLUX_NOEU"):at({ 0.5, 0 }, "FLUX"), 1e-12)
    assert.equal(4, #left:field("FLUX_NOEU"):values "FLUX")
    assert.equal(9, #env.RESU:field("FLUX_NOEU"):values "FLUX")
  end)

  it("gives each cell's energy and Joule source", function()
    local env = fixture.derive(fixture.study "3 * X", "ETHE_ELEM", "SOUR_ELGA")
    fixture.everywhere(env.RESU:field "ETHE_ELEM", "TOTALE", fixture.constant(-0.5 * 2 * 9 / 4))
    fixture.everywhere(env.RESU:field "SOUR_ELGA", "SOUR", fixture.constant(36 / 2))
  end)

  it("takes other materials, and only the chosen states", function()
    local env = fixture.study("X * INST", { times = { 1, 2, 3 } })
    local other = env.AFFE_MATERIAU { MAILLAGE = env.MESH,
      AFFE = { TOUT = "OUI", MATER = env.DEFI_MATERIAU { THER = { LAMBDA = 10 } } } }
    env.CALC_CHAMP {
      reuse = env.RESU,
      RESULTAT = env.RESU,
      THERMIQUE = "FLUX_ELGA",
      INST = 2,
      CHAM_MATER = other,
    }
    fixture.everywhere(env.RESU:field("FLUX_ELGA", 2), "FLUX", fixture.constant(-20))
    fixture.refused("no field FLUX_ELGA at order 3", function()
      env.RESU:field("FLUX_ELGA", 3)
    end)
  end)

  it("applies the user's formulas", function()
    local env = fixture.study "3 * X + 4 * Y"
    local magnitude = env.FORMULE { NOM_PARA = { "FLUX", "FLUY" }, VALE = "sqrt(FLUX^2 + FLUY^2)" }
    env.CALC_CHAMP { reuse = env.RESU, RESULTAT = env.RESU, THERMIQUE = "FLUX_ELGA",
      CHAM_UTIL = { NOM_CHAM = "FLUX_ELGA", FORMULE = magnitude, NUME_CHAM_RESU = 2 } }
    fixture.everywhere(env.RESU:field "UT02_ELGA", "X1", fixture.constant(10))
  end)

  it("refuses the materials of another mesh, and a group without body cells", function()
    local env, other = fixture.study "X", fixture.study "X"
    fixture.refused("CALC_CHAMP/CHAM_MATER", function()
      env.CALC_CHAMP { RESULTAT = env.RESU, THERMIQUE = "FLUX_ELGA", CHAM_MATER = other.FIELD }
    end)
    fixture.refused("XMIN holds no cell of the model's body", function()
      env.CALC_CHAMP { RESULTAT = env.RESU, THERMIQUE = "FLUX_NOEU", GROUP_MA = "XMIN" }
    end)
  end)

  it("asks for materials that a result lacks", function()
    local env = fixture.study "X"
    local bare = env.CREA_RESU { OPERATION = "AFFE", AFFE = { CHAM_GD = env.RESU:field(), INST = 0 } }
    fixture.refused("give CHAM_MATER", function()
      env.CALC_CHAMP { RESULTAT = bare, MODELE = env.MODEL, THERMIQUE = "FLUX_ELGA" }
    end)
  end)
end)

describe("CALC_ERREUR", function()
  local function indicator(env, faces)
    env.CALC_ERREUR { reuse = env.RESU, RESULTAT = env.RESU, OPTION = "ERTH_ELEM", FACES = faces }
    return env.RESU:field "ERTH_ELEM"
  end

  -- T = X^2 + 4 INST solves 3 dT/dt - 2 T'' = 8. On x = 1 it receives 4 = 5 (T_ext - T).
  local function exact_loads()
    return { SOURCE = { TOUT = "OUI", SOUR = 8 }, FLUX_REP = { GROUP_MA = "XMIN", FLUN = 0 },
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = 5, TEMP_EXT = 1 + 4 + 4 / 5 } }
  end

  for _, cell in ipairs { "TRIA6", "QUAD9", "TETRA10", "PENTA15", "HEXA20" } do
    it("vanishes for an exact transient on " .. cell, function()
      local env = fixture.study("X^2 + 4 * INST", { cell = cell, times = { 0.5, 1 }, loads = exact_loads() })
      local field = indicator(env, "EXACTES")
      fixture.everywhere(field, "ERTABS", fixture.constant(0), 1e-9)
      assert.is_true(field:extremes("TERMNO").value > 0.1)
    end)
  end

  it("vanishes for an exact axisymmetric field", function()
    local loads = { SOURCE = { TOUT = "OUI", SOUR = -8 }, FLUX_REP = { GROUP_MA = "XMAX", FLUN = 4 } }
    local env = fixture.study("X^2", { cell = "QUAD8", modelling = "AXIS", loads = loads })
    fixture.everywhere(indicator(env), "ERTABS", fixture.constant(0), 1e-9)
  end)

  it("gives each term of X^2 on linear cells", function()
    -- In the cell M2, of side 1/2, q = -3; its neighbour has q = -1.
    local loads = { SOURCE = { TOUT = "OUI", SOUR = -4 }, FLUX_REP = { GROUP_MA = "XMAX", FLUN = 4 },
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = 5, TEMP_EXT = 2 } }
    local field = indicator(fixture.study("X^2", { loads = loads }))
    local volume = math.sqrt(0.5) * 4 / 2
    local expected = {
      TERMVO = volume, TERMV1 = volume, TERMV2 = 100, TERMSA = 0.5, TERMS1 = 0.5, TERMFL = 0.5, TERMF1 = 2,
      TERMF2 = 25, TERMEC = 1, TERME1 = 5, TERME2 = 20, ERTABS = volume + 2, TERMNO = volume + 7.5,
    }
    for component, value in pairs(expected) do
      support.near(value, field:values(component)[2], 1e-12)
    end
  end)

  it("keeps Code_Aster's inward normal in 3D by default", function()
    local env = fixture.study("X",
      { cell = "HEXA8", count = 1, loads = { FLUX_REP = { GROUP_MA = "XMAX", FLUN = 2 } } })
    support.near(2 ^ 0.25 * 2 * 2, indicator(env):values("TERMFL")[1], 1e-12)
    support.near(0, indicator(env, "EXACTES"):values("TERMFL")[1], 0, 1e-12)
  end)
end)

describe("CALC_ERREUR on a solved transient", function()
  it("weighs the loads by theta, and reads a source that is a field", function()
    -- T = X + INST^2 solves 3 dT/dt = 6 INST, which theta = 1/2 integrates exactly.
    local env = fixture.study "X"
    local fixed = env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "ELGA_SOUR_R", MODELE = env.MODEL,
      AFFE = { TOUT = "OUI", NOM_CMP = "SOUR", VALE = -1 } }
    local rising = env.FORMULE { NOM_PARA = "INST", VALE = "6 * INST + 1" }
    local result = env.THER_LINEAIRE { MODELE = env.MODEL, CHAM_MATER = env.FIELD, PARM_THETA = 0.5,
      ETAT_INIT = { CHAM_NO = env.RESU:field() },
        INCREMENT = { LIST_INST = env.DEFI_LIST_REEL { VALE = { 0, 2 } } },
      EXCIT = {
        { CHARGE = env.AFFE_CHAR_THER_F { MODELE = env.MODEL, SOURCE = { TOUT = "OUI", SOUR = rising } } },
        { CHARGE = env.AFFE_CHAR_THER { MODELE = env.MODEL, SOURCE = { SOUR_CALCULEE = fixed },
          FLUX_REP = { { GROUP_MA = "XMIN", FLUN = -2 }, { GROUP_MA = "XMAX", FLUN = 2 } } } },
      } }
    local field = env.CALC_ERREUR { RESULTAT = result, OPTION = "ERTH_NOEU" }:field "ERTH_NOEU"
    fixture.everywhere(field, "ERTABS", fixture.constant(0), 1e-9)
    fixture.everywhere(field, "TERMV1", fixture.constant(math.sqrt(0.5) * 6 / 2))
  end)
end)

describe("CALC_CHAM_ELEM", function()
  it("gives the flux of a lone field", function()
    local env = fixture.study("X * X + 3 * Y", { cell = "TRIA6" })
    local flux = env.CALC_CHAM_ELEM { MODELE = env.MODEL, CHAM_MATER = env.FIELD, TEMP = env.RESU:field(),
      OPTION = "FLUX_ELNO" }
    fixture.everywhere(flux, "FLUX", function(x) return -4 * x end)
    fixture.everywhere(flux, "FLUY", fixture.constant(-6))
  end)

  it("gives points and weights that integrate", function()
    local env = fixture.study("0", { cell = "QUAD8", modelling = "AXIS" })
    local points = env.CALC_CHAM_ELEM { MODELE = env.MODEL, OPTION = "COOR_ELGA", GROUP_MA = "BODY" }
    local x, y, sum = points:values "X", points:values "Y", 0
    for i, weight in ipairs((points:values "W")) do
      sum = sum + weight * x[i] ^ 2 * y[i]
    end
    support.near(1 / 4 * 1 / 2, sum, 1e-12)
  end)
end)

describe("MODI_REPERE", function()
  local function turned(env, frame, axes)
    return env.MODI_REPERE { RESULTAT = fixture.derive(env, "FLUX_NOEU").RESU, MODI_CHAM = { NOM_CHAM = "FLUX_NOEU" },
      REPERE = frame, AFFE = axes }:field "FLUX_NOEU"
  end

  it("gives radial, axial and tangential parts in 3D", function()
    local env = fixture.study("Y^2 + (Z + 1)^2 + 3 * X + 5 * Y", { cell = "HEXA20" })
    local flux = turned(env, "CYLINDRIQUE", { ORIGINE = { 7, 0, -1 }, AXE_Z = { 2, 0, 0 } })
    local function radius(y, z) return math.sqrt(y * y + (z + 1) ^ 2) end
    fixture.everywhere(flux, "FLUX", function(_, y, z) return -4 * radius(y, z) - 10 * y / radius(y, z) end)
    fixture.everywhere(flux, "FLUY", fixture.constant(-6))
    fixture.everywhere(flux, "FLUZ", function(_, y, z) return 10 * (z + 1) / radius(y, z) end)
    fixture.everywhere(env.RESU:field "FLUX_NOEU", "FLUX", fixture.constant(-6))
  end)

  it("gives radial and tangential parts in 2D, on the axis too", function()
    local flux = turned(fixture.study("X^2 + Y^2", { cell = "QUAD8" }), "CYLINDRIQUE", { TOUT = "OUI" })
    fixture.everywhere(flux, "FLUX", function(x, y) return -4 * math.sqrt(x * x + y * y) end)
    fixture.everywhere(flux, "FLUY", fixture.constant(0))
  end)

  it("turns each part by its own axes", function()
    local flux = turned(fixture.study "X", "UTILISATEUR",
      { { GROUP_MA = "XMIN", ANGL_NAUT = 90 }, { GROUP_NO = "XMAX", VECT_X = { -3, 0 }, VECT_Y = { 1, -1 } } })
    fixture.everywhere(flux, "FLUX", function(x) return x < 0.1 and 0 or x > 0.9 and 2 or -2 end)
    fixture.everywhere(flux, "FLUY", function(x) return x < 0.1 and 2 or 0 end)
  end)
end)
