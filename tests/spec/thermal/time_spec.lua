local Case = require "thermal.case"
local support = require "support"

local function mean(result, time)
  return result:at({ 0.5, 0.5 }, time)
end

local function orders_and_times(result)
  local orders = {}
  for i, state in ipairs(result.states) do
    orders[i] = ("%d:%g"):format(state.order, state.time)
  end
  return table.concat(orders, " ")
end

describe("the theta scheme", function()
  -- T = x^2 + cos t is exact in space on quadratic cells, so only the error in time is left.
  local function error_with(theta, count, integration)
    local case = Case.new { type = "TRIA6", integration = integration }
    local function of(expression) return case:formula({ "INST", "X" }, expression) end
    local result = case:solve({
      TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = of "cos(INST)" },
      SOURCE = { TOUT = "OUI", SOUR = of "-sin(INST) - 2" },
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = of "1 + INST", TEMP_EXT = of "1 + cos(INST) + 2 / (1 + INST)" },
    }, { ETAT_INIT = { CHAM_NO = case:field "1 + X^2" }, INCREMENT = case:steps(1, count), PARM_THETA = theta })
    return Case.error(result, function(x) return x * x + math.cos(1) end)
  end

  for theta, order in pairs { [0.5] = 2, [1] = 1 } do
    for _, integration in ipairs { "COMPLETE", "REDUITE" } do
      it(("has order %d at theta %g, %s"):format(order, theta, integration), function()
        support.near(order, math.log(error_with(theta, 40, integration) / error_with(theta, 80, integration), 2), 0,
          0.03)
      end)
    end
  end

  it("takes sources at both ends of a step, and FONC_MULT and the capacity at its end", function()
    local case = Case.new {}
    case:made_of { THER_FO = { LAMBDA = 1, RHO_CP = case:formula("INST", "1 + INST") } }
    local load = case:load { SOURCE = { TOUT = "OUI", SOUR = case:formula("INST", "1 + INST^2") } }
    local result = case:solve(nil, { EXCIT = { CHARGE = load, FONC_MULT = case:formula("INST", "3 * INST") },
      ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(2, 1) })
    support.near(2 * 6 * (0.57 * 5 + 0.43 * 1) / 3, mean(result), 1e-12)
  end)

  it("takes a wall's coefficient at the start of the step in its explicit part", function()
    local case = Case.new { mesh = Case.pair("QUAD4", 1) }
    local result = case:solve({ LIAISON_UNIF = { { GROUP_MA = "L_BODY" }, { GROUP_MA = "R_BODY" } },
      ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = case:formula("INST", "0.1 + INST") } },
      { ETAT_INIT = { CHAM_NO = case:field "X < 1.5 and 1 or -1" }, INCREMENT = case:steps(1, 1) })
    support.near((1 - 0.43 * 2 * 0.1) / (1 + 0.57 * 2 * 1.1), mean(result), 1e-12)
  end)

  it("factorises again only when the step or a coefficient has changed", function()
    local case = Case.new {}
    local h = case.env.DEFI_FONCTION { NOM_PARA = "INST", VALE = { 0, 1, 0.5, 1, 0.6, 2, 9, 2 } }
    local instants = case.env.DEFI_LIST_REEL { DEBUT = 0,
      INTERVALLE = { { JUSQU_A = 1, NOMBRE = 10 }, { JUSQU_A = 9, NOMBRE = 24 } } }
    case:solve({ ECHANGE = { GROUP_MA = "XMAX", COEF_H = h, TEMP_EXT = case:formula("INST", "INST") } },
      { ETAT_INIT = { VALE = 0 }, INCREMENT = { LIST_INST = instants } })
    support.contains(case:output(), "3 factorisations")
  end)
end)

describe("the states of a result", function()
  local case, heating
  before_each(function()
    case = Case.new {}
    heating = { CHARGE = case:load { SOURCE = { TOUT = "OUI", SOUR = 2 } } } -- T = 2 t
  end)
  local function solve(keywords)
    keywords.EXCIT, keywords.ETAT_INIT = heating, keywords.ETAT_INIT or { VALE = 0 }
    keywords.INCREMENT = keywords.INCREMENT or {}
    keywords.INCREMENT.LIST_INST = case:steps(7, 7).LIST_INST
    return case:solve(nil, keywords)
  end

  it("are those that ARCHIVAGE names, with the first and the last", function()
    assert.equal("0:0 1:3 2:6 3:7", orders_and_times(solve { ARCHIVAGE = { PAS_ARCH = 3 } }))
    assert.equal("0:0 1:2 2:5 3:7", orders_and_times(solve { ARCHIVAGE = { INST = { 5.000001, 2, 3.5 } } }))
    assert.equal("0:2 1:4 2:5", orders_and_times(solve { ARCHIVAGE = { PAS_ARCH = 2 },
      INCREMENT = { NUME_INST_INIT = 2, INST_FIN = 5 } }))
  end)

  it("go on under reuse, replacing those from the first new instant", function()
    local result = solve { INCREMENT = { NUME_INST_FIN = 4 } }
    assert.equal(result, solve { reuse = result, ETAT_INIT = { EVOL_THER = result, INST = 2 },
      ARCHIVAGE = { PAS_ARCH = 4 } })
    assert.equal("0:0 1:1 2:2 3:6 4:7", orders_and_times(result))
    support.near(14, mean(result), 1e-12)
  end)

  it("start at an instant of the initial state that the list lacks", function()
    local result = solve { ETAT_INIT = { VALE = 1, INST_ETAT_INIT = 4.5 } }
    assert.equal("0:4.5 1:5 2:6 3:7", orders_and_times(result))
    support.near(6, mean(result), 1e-12)
  end)

  it("start from the steady state by default, and are all steady under STAT", function()
    local loads = { TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = case:formula("INST", "5 + INST") } }
    local transient = case:solve(loads, { INCREMENT = case:steps(0.2, 1) })
    assert.equal("0:0 1:0.2", orders_and_times(transient))
    support.near(5, mean(transient, 0), 1e-12)
    assert.is_true(mean(transient) < 5.19)
    local steady = case:solve(loads, { TYPE_CALCUL = "STAT", INCREMENT = case:steps(2, 2) })
    assert.equal("1:0 2:1 3:2", orders_and_times(steady))
    support.near(7, mean(steady), 1e-12)
  end)

  it("reached before a failure come with the error", function()
    local short = case.env.DEFI_FONCTION { NOM_PARA = "INST", VALE = { 0, 2, 3, 2 } }
    heating = { CHARGE = case:load { SOURCE = { TOUT = "OUI", SOUR = short } } }
    local message, status, failure = support.fails(function() solve { ARCHIVAGE = { PAS_ARCH = 2 } } end)
    support.contains(message, "AFFE_CHAR_THER_F/SOURCE")
    assert.equal(2, status)
    assert.equal("0:0 1:2 2:3", orders_and_times(failure.result))
    support.near(6, mean(failure.result), 1e-12)
  end)
end)

describe("a transient", function()
  local function slab(keywords, steps, modelling)
    local case = Case.new { size = { 100, 10 }, cells = { 8, 1 }, modelling = modelling,
      material = { THER = { LAMBDA = 0.05, RHO_CP = 3.6e-3 } } }
    keywords.ETAT_INIT, keywords.INCREMENT = { VALE = 0 }, case:steps(table.unpack(steps))
    local result = case:solve({ TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = keywords.HELD or 0 },
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = 5e-4, TEMP_EXT = 100 } }, { ETAT_INIT = keywords.ETAT_INIT,
      INCREMENT = keywords.INCREMENT, PARM_THETA = keywords.PARM_THETA })
    return select(2, case:output():gsub("warning:", "")), case:output(), result
  end

  it("that rings keeps its values and warns once, with the cure", function()
    local warnings, output, result = slab({}, { 3600, 10 })
    for step, expected in ipairs { 59.1216, 42.9877, 54.5286, 46.9834 } do
      support.near(expected, result:at({ 100, 0 }, 360 * step), 0, 5e-5)
    end
    assert.equal(1, warnings)
    support.contains(output, "use PARM_THETA = 1 or shorter steps")
  end)

  it("that rings beyond the range of its data does not blame the mesh as well", function()
    local case = Case.new { size = { 0.1, 0.02 }, cells = { 20, 1 },
      material = { THER = { LAMBDA = 50, RHO_CP = 4e6 } } }
    local result = case:solve({ ECHANGE = { GROUP_MA = "XMIN", COEF_H = 500, TEMP_EXT = 300 } },
      { ETAT_INIT = { VALE = 20 }, INCREMENT = case:steps(1e4, 10) })
    assert.is_true(select(2, result:extremes()).value > 305)
    assert.equal(1, select(2, case:output():gsub("warning:", "")))
    support.contains(case:output(), "oscillates")
  end)

  it("that undershoots after a shock warns once, with the cure", function()
    local warnings, output = slab({ HELD = 100 }, { 1, 10 })
    assert.equal(1, warnings)
    support.contains(output, "allow nothing below 0")
    support.contains(output, "_DIAG")
  end)

  it("that undershoots behind a flux warns too if that is a function, unless it also cools", function()
    local function warnings(parameters, flux, multiplier)
      local case = Case.new { cells = 4 }
      local load = case:load { FLUX_REP = { GROUP_MA = "XMIN", FLUN = case:formula(parameters, flux) } }
      case:solve(nil, { EXCIT = { CHARGE = load, FONC_MULT = multiplier }, ETAT_INIT = { VALE = 0 },
        INCREMENT = case:steps(3e-4, 3) })
      return case:output():match "allow nothing (%a+ 0)"
    end
    assert.equal("below 0", warnings("INST", "1 + INST"))
    assert.equal("above 0", warnings("INST", "1 + INST", -2))
    assert.equal("below 0", warnings({ "Y", "INST" }, "exp(-(Y - INST)^2 / 0.1)"))
    assert.is_nil(warnings("Y", "Y - 0.5"))
    assert.is_nil(warnings("INST", "1 - INST * 2e4"))
  end)

  it("is judged by its whole range, in which a first step's small dip is lost", function()
    local function warnings(steps)
      local case = Case.new { size = { 0.1, 0.02 }, cells = { 20, 1 },
        material = { THER = { LAMBDA = 50, RHO_CP = 4e6 } } }
      case:solve({ ECHANGE = { GROUP_MA = "XMIN", COEF_H = 500, TEMP_EXT = 300 } },
        { ETAT_INIT = { VALE = 20 }, INCREMENT = case:steps(0.1 * steps, steps) })
      return (select(2, case:output():gsub("warning:", "")))
    end
    -- The dip is half a degree. A half-space's skin warms by 6 degrees in 0.3 s, and by 84 in 100 s.
    assert.same({ 1, 0 }, { warnings(3), warnings(1000) })
  end)

  it("is silent once cured", function()
    assert.equal(0, (slab({ PARM_THETA = 1 }, { 3600, 10 })))
    assert.equal(0, (slab({}, { 3600, 400 })))
    assert.equal(0, (slab({ HELD = 100 }, { 1, 10 }, "PLAN_DIAG")))
  end)

  it("is silent when its load swings at every step, or heats it beyond its data", function()
    local case = Case.new { cells = 8 }
    case:solve({ SOURCE = { TOUT = "OUI", SOUR = 50 },
      TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = case:formula("INST", "cos(100 * pi * INST) - 1") } },
      { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(0.2, 20) })
    assert.is_nil(case:output():find "warning")
  end)

  it("that blows up is an error", function()
    local message, status = support.fails(function() slab({ PARM_THETA = 0 }, { 1e6, 200 }) end)
    support.contains(message, "raise PARM_THETA")
    assert.equal(3, status)
  end)
end)
