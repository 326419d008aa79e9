local fixture = require "post.fixture"
local support = require "support"

describe("a result", function()
  local env

  before_each(function()
    env = fixture.study("X * Y + X * INST * (3 - INST)", { times = { 0, 1, 3 } })
  end)

  it("gives the temperature at any point and time", function()
    support.near(0.21, env.RESU:at { 0.3, 0.7 }, 1e-12)
    support.near(0.21 + 0.3, env.RESU:at({ 0.3, 0.7 }, 2), 1e-12)
    fixture.refused("instant 4 is outside the result, which goes from 0 to 3", function()
      env.RESU:at({ 0.3, 0.7 }, 4)
    end)
    fixture.refused("give the point as its coordinates", function()
      env.RESU:at(0.3, 7)
    end)
  end)

  it("answers a slip with the method's form", function()
    fixture.refused("write result:extremes(time, name, component)", function()
      env.RESU:extremes "FLUX_ELGA"
    end)
    fixture.refused("write result:at(", function()
      env.RESU.at { 0.3, 0.7 }
    end)
    fixture.refused("give the point as its coordinates", function()
      env.RESU:at { 0 / 0, 0 }
    end)
  end)

  it("gives a history as a function, of a stored or a computed field", function()
    support.near(0.21 + 0.6, env.RESU:history { 0.3, 0.7 }(1), 1e-12)
    fixture.derive(env, "FLUX_ELGA")
    support.near(-2 * 2.7, env.RESU:history({ 0.3, 0.7 }, "FLUX_ELGA", "FLUX")(1), 1e-12)
  end)

  it("gives extremes with their place and instant", function()
    local least, greatest = env.RESU:extremes()
    assert.equal(0, least.value)
    assert.equal("3 at (1, 1, 0), node N9, instant 1", tostring(greatest))
    assert.equal(1, select(2, env.RESU:extremes(3)).value)
  end)

  it("follows its mesh when the nodes move", function()
    support.near(0.25, env.RESU:at { 0.5, 0.5 }, 1e-12)
    env.MESH:move(function(x, y)
      return x + 10, y
    end)
    support.near(0.25, env.RESU:at { 10.5, 0.5 }, 1e-12)
  end)

  it("prints its instants, fields and ranges", function()
    env.CALC_CHAMP { reuse = env.RESU, RESULTAT = env.RESU, THERMIQUE = "ETHE_ELEM", INST = 0 }
    support.contains(env.RESU, "result with 3 states: orders 1 to 3, instants 0 to 3\n")
    support.contains(env.RESU, "TEMP       from 0 to 1 at instant 3")
    support.contains(env.RESU, "(in 1 of the states)")
    assert.equal("field NOEU_TEMP_R, at the nodes\n  TEMP from 0 to 3", tostring(env.RESU:field("TEMP", 1)))
  end)

  it("is independent of its copy", function()
    local copy = env.COPIER { CONCEPT = env.RESU }
    env.RESU:discard_from(1)
    fixture.derive(env, "FLUX_ELGA")
    collectgarbage()
    assert.same({ { 0 }, { 0, 1, 3 }, { "TEMP" } }, { env.RESU:times(), copy:times(), copy:field_names() })
    assert.equal(3, copy:values(1)[9])
  end)
end)

describe("EXTR_RESU", function()
  local function history()
    return fixture.derive(fixture.study("X * INST", { times = { 10, 20, 30, 40, 50 } }), "FLUX_NOEU")
  end

  it("keeps the states asked for, under their order numbers", function()
    local env = history()
    for block, times in pairs { [{ PAS_ARCH = 2 }] = { 20, 40 }, [{ INST = { 50, 10 } }] = { 10, 50 },
      [{ LIST_ARCH = env.DEFI_LIST_ENTI { VALE = { 3, 9 } } }] = { 30 } } do
      local part = env.EXTR_RESU { RESULTAT = env.RESU, ARCHIVAGE = block }
      assert.same(times, part:times())
      assert.equal(times[1] / 10, part.states[1].order)
      support.near(-2 * times[1], part:at({ 0.5, 0.5 }, times[1], "FLUX_NOEU", "FLUX"), 1e-12)
    end
    assert.equal(5, #env.RESU:times())
  end)

  it("drops fields, in place under reuse unless it fails", function()
    local env = history()
    local function extract(block)
      return env.EXTR_RESU { reuse = env.RESU, RESULTAT = env.RESU, ARCHIVAGE = block }
    end
    fixture.refused("no field FLUX_ELGA", function() extract { INST = 10, NOM_CHAM = "FLUX_ELGA" } end)
    fixture.refused("keeps none", function() extract { PAS_ARCH = 6 } end)
    assert.equal(env.RESU, extract { CHAM_EXCLU = "TEMP" })
    assert.same({ "FLUX_NOEU" }, env.RESU:field_names())
    support.near(-100, env.RESU:at({ 0.5, 0.5 }, 50, "FLUX_NOEU", "FLUX"), 1e-12)
  end)
end)

describe("the commands that print", function()
  it("summarise results, meshes and other objects", function()
    local env = support.run("INFO_RESU{} MACR_INFO_MAIL{MAILLAGE = MESH} IMPR_CO{CONCEPT = _F{NOM = MODEL}}",
      { env = fixture.study "X" })
    for _, fragment in ipairs { "RESU: result", "9 nodes, 12 cells", "MODEL: PLAN model" } do
      support.contains(support.output(env), fragment)
    end
  end)
end)
