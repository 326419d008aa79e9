local fixture = require "post.fixture"
local support = require "support"

local function grid(env, cell, length, count)
  return env.CREA_GRILLE { TYPE_MAILLE = cell, LONGUEUR = length, NOMBRE = count }
end

describe("PROJ_CHAMP", function()
  for _, cell in ipairs { "TETRA10", "PYRAM13", "PENTA15", "HEXA20", "HEXA27" } do
    it("carries a quadratic field exactly from " .. cell, function()
      local env = fixture.study("X^2 - Y * Z + INST", { cell = cell, times = { 1, 5 } })
      local carried = env.PROJ_CHAMP { RESULTAT = env.RESU, MAILLAGE_2 = grid(env, "TETRA4", { 1, 1, 1 }, 3) }
      assert.same({ 1, 5 }, carried:times())
      fixture.everywhere(carried:field("TEMP", 5), nil, function(x, y, z)
        return x * x - y * z + 5
      end, 1e-9)
    end)
  end

  it("keeps the jump of a field in cells", function()
    local env = fixture.derive(fixture.study "X^2", "FLUX_ELNO", "FLUX_ELGA", "ETHE_ELEM")
    local model = env.AFFE_MODELE { MAILLAGE = grid(env, "TRIA3", { 1, 1 }, 4),
      AFFE = { TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN" } }
    local carried = env.PROJ_CHAMP { RESULTAT = env.RESU, MODELE_2 = model }
    assert.same({ "TEMP", "FLUX_ELGA", "FLUX_ELNO" }, carried:field_names())
    support.contains(support.output(env), "leaves out ETHE_ELEM")
    for _, name in ipairs { "FLUX_ELNO", "FLUX_ELGA" } do
      support.near(-1, carried:at({ 0.49, 0.3 }, nil, name, "FLUX"), 1e-9)
      support.near(-3, carried:at({ 0.51, 0.3 }, nil, name, "FLUX"), 1e-9)
    end
  end)

  it("warns of points outside, and drops or zeroes those past DISTANCE_MAX", function()
    local env = fixture.study "1 + X"
    local keywords = { CHAM_GD = env.RESU:field(), MAILLAGE_2 = grid(env, "QUAD4", { 2, 1 }, { 2, 1 }) }
    assert.same({ 1, 2, 2 }, (env.PROJ_CHAMP(keywords):values(nil, "YMIN")))
    support.contains(support.output(env), "warning: PROJ_CHAMP: some nodes are up to 1 outside")
    keywords.DISTANCE_MAX = 0.5
    assert.same({ 1, 2 }, (env.PROJ_CHAMP(keywords):values(nil, "YMIN")))
    keywords.PROL_ZERO = "OUI"
    assert.same({ 1, 2, 0 }, (env.PROJ_CHAMP(keywords):values(nil, "YMIN")))
  end)

  it("revolves an axisymmetric field, with a projection made beforehand", function()
    local env = fixture.study("X^2 + Y", { cell = "QUAD8", modelling = "AXIS" })
    local projection = env.PROJ_CHAMP { PROJECTION = "NON", MODELE_1 = env.MODEL,
      MAILLAGE_2 = grid(env, "HEXA8", { 0.7, 0.7, 1 }, 3), TRANSF_GEOM_2 = {
        env.FORMULE { NOM_PARA = { "X", "Y" }, VALE = "sqrt(X^2 + Y^2)" },
          env.FORMULE { NOM_PARA = "Z", VALE = "Z" } } }
    fixture.everywhere(env.PROJ_CHAMP { MATR_PROJECTION = projection, RESULTAT = env.RESU }:field(), nil,
      function(x, y, z)
        return x * x + y * y + z
      end)
    assert.is_nil(support.output(env):find "warning")
  end)

  it("stretches the first mesh, and pairs parts", function()
    local env = fixture.study "X + 10 * Y"
    local stretch = { env.FORMULE { NOM_PARA = "X", VALE = "2 * X" },
      env.FORMULE { NOM_PARA = "Y", VALE = "Y" } }
    local carried = env.PROJ_CHAMP { CHAM_GD = env.RESU:field(), MAILLAGE_2 = grid(env, "QUAD4", { 2, 1 }, 4),
      ALARME = "NON", VIS_A_VIS = { GROUP_MA_1 = "YMAX", GROUP_MA_2 = "YMIN", TRANSF_GEOM_1 = stretch } }
    fixture.everywhere(carried, nil, function(x)
      return x / 2 + 10
    end)
    assert.equal(5, #carried:values())
  end)
end)
