local Case = require "thermal.case"
local support = require "support"

local SIGMA = 5.67e-8

local function table_of(case, values, extension)
  return case.env.DEFI_FONCTION { NOM_PARA = "TEMP", VALE = values, PROL_GAUCHE = extension, PROL_DROITE = extension }
end

local function newton_iterations(case)
  return tonumber(case:output():match "(%d+) Newton iteration")
end

describe("THER_NON_LINE", function()
  it("gives THER_LINEAIRE's answer on a linear problem", function()
    local case = Case.new { type = "TRIA6" }
    local function solve(command)
      return case:solve({ ECHANGE = { GROUP_MA = "XMAX", COEF_H = 3, TEMP_EXT = 80 } },
        { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(1, 5) }, command):field()
    end
    local linear = solve "THER_LINEAIRE"
    case:made_of { THER_NL = { LAMBDA = table_of(case, { 0, 1, 1, 1 }, "CONSTANT"),
      BETA = table_of(case, { 0, 5, 1, 6 }, "LINEAIRE") } }
    Case.assert_field(solve "THER_NON_LINE", function(x, y) return linear:at { x, y } end, 1e-9)
  end)

  it("finds the Kirchhoff solution, within a table that does not reach 0 degrees", function()
    local case = Case.new { cells = { 10, 1 } }
    case:made_of { THER_NL = { LAMBDA = table_of(case, { 100, 1, 1100, 101 }) } }
    local result = case:solve_nonlinear { TEMP_IMPO = { { GROUP_MA = "XMIN", TEMP = 100 },
      { GROUP_MA = "XMAX", TEMP = 1100 } } }
    Case.assert_field(result, function(x) return 90 + 10 * math.sqrt(1 + 10200 * x) end, 1e-6)
    assert.is_true(newton_iterations(case) <= 12)
  end)

  it("converges on a conductivity that spans five decades", function()
    local case = Case.new { type = "QUAD8", cells = { 200, 1 } }
    case:made_of { THER_NL = { LAMBDA = case:formula("TEMP", "exp(TEMP / 10)") } }
    local result = case:solve_nonlinear { TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = 90 },
      FLUX_REP = { GROUP_MA = "XMAX", FLUN = 1e7 } }
    support.near(10 * math.log(math.exp(9) + 1e6), result:at { 1, 0 }, 1e-4)
  end)

  it("radiates to absolute zero from a cold start", function()
    local case = Case.new {}
    local result = case:solve_nonlinear { FLUX_REP = { GROUP_MA = "XMIN", FLUN = 1e7 },
      RAYONNEMENT = { GROUP_MA = "XMAX", SIGMA = SIGMA, EPSILON = 0.5, TEMP_EXT = -273.15 } }
    support.near((2e7 / SIGMA) ^ 0.25 - 273.15, result:at { 1, 0 }, 1e-7)
  end)

  it("takes a film coefficient that depends on the temperature", function()
    local case = Case.new {}
    local result = case:solve_nonlinear { FLUX_REP = { GROUP_MA = "XMIN", FLUN = 64 },
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = case:formula("TEMP", "1e-9 + 2 * abs(TEMP - 20)^0.25"), TEMP_EXT = 20 } }
    support.near(36, result:at { 1, 0 }, 1e-8)
  end)

  local function melt(keywords)
    local case = Case.new { cells = { 20, 1 }, modelling = "PLAN_DIAG" }
    case:made_of { THER_NL = { LAMBDA = 1, BETA = table_of(case, { 0, 0, 10, 10, 10.001, 110, 20, 120 }, "LINEAIRE") } }
    keywords.ETAT_INIT, keywords.PARM_THETA = { VALE = 0 }, 1
    keywords.INCREMENT = keywords.INCREMENT and keywords.INCREMENT(case) or case:steps(40, 4)
    local pulse = case.env.DEFI_FONCTION { NOM_PARA = "INST", VALE = { 0, 6, 40, 6 } }
    return case:solve_nonlinear({ FLUX_REP = { GROUP_MA = "XMIN", FLUN = pulse } }, keywords), case
  end

  -- Once all has melted, the mean temperature is the heat received less the latent heat.
  local function assert_melted(result)
    local field, sum = result:field(), 0
    for i = 0, 19 do
      sum = sum + field:at { (i + 0.5) / 20, 0 } / 20
    end
    support.near(20 + (240 - 120) * 9.999 / 10, sum, 1e-8)
  end

  it("crosses a latent heat in long steps without losing any", function()
    local result, case = melt {}
    assert_melted(result)
    assert.is_nil(case:output():find "cutting")
  end)

  it("cuts a step that does not converge, with a notice, and stores only the steps asked for", function()
    local result, case = melt { CONVERGENCE = { ITER_GLOB_MAXI = 6 } }
    support.contains(case:output(), "did not converge; cutting it into 4")
    assert.same({ 0, 10, 20, 30, 40 }, result:times())
    assert_melted(result)
  end)

  it("fails with the instant, the residuals and the worst node, and keeps what it reached", function()
    local message, status, failure = support.fails(function()
      melt { CONVERGENCE = { ITER_GLOB_MAXI = 2 }, INCREMENT = function(case)
        return { LIST_INST = case.env.DEFI_LIST_INST { DEFI_LIST = { VALE = { 0, 0.5, 10 } },
          ECHEC = { ACTION = "ARRET" } } }
      end }
    end)
    assert.equal(3, status)
    assert.matches("no convergence at instant 10 after 2 iterations; the relative residuals ended with %S+ %S+; "
      .. "the worst is %S+, at node N%d+", message)
    assert.same({ 0, 0.5 }, failure.result:times())
  end)

  it("prints iterations, and observes steps that are not stored", function()
    local result, case = melt { AFFICHAGE = { INFO_RESIDU = "OUI" }, ARCHIVAGE = { PAS_ARCH = 4 },
      OBSERVATION = { GROUP_NO = "XMIN_YMIN", NOM_CHAM = "TEMP", NOM_CMP = "TEMP", PAS_OBSE = 2 } }
    support.contains(case:output(), "instant 10, iteration 1: residual")
    local observed = case.env.RECU_TABLE { CO = result, NOM_TABLE = "OBSERVATION" }
    assert.same({ 0, 20, 40 }, observed:column "INST")
    support.near(melt {}:at({ 0, 0 }, 20), observed:column "VALE"[2], 1e-9)
  end)
end)

describe("an enthalpy derived from RHO_CP", function()
  local function heat(points, enthalpy)
    local case = Case.new {}
    case:made_of { THER_NL = { LAMBDA = 1, RHO_CP = table_of(case, points), ENTHALPIE = enthalpy } }
    local result = case:solve_nonlinear({ SOURCE = { TOUT = "OUI", SOUR = 24 } },
      { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(1, 1) })
    return result:at { 0, 0 }, case:output()
  end

  it("has each interval's mean capacity, with a warning when that matters", function()
    local temperature, output = heat { 0, 1, 100, 3 }
    support.near(12, temperature, 1e-9)
    support.contains(output, 'error of 100%')
    support.contains(output, 'ENTHALPIE = "EXACTE"')
    assert.is_nil(select(2, heat { 0, 1, 30, 1.01, 100, 3 }):find "warning")
  end)

  it("is exact on request", function()
    local temperature, output = heat({ 0, 1, 100, 3 }, "EXACTE") -- T + T^2 / 100 = 24
    support.near(20, temperature, 1e-9)
    assert.is_nil(output:find "warning")
  end)
end)
