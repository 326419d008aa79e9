local Case = require "thermal.case"
local support = require "support"

-- The last state's rows, as {["TYPE LIEU"] = power}, and every row.
local function balance(case, result)
  local rows, last = case.env.CALC_BILAN { RESULTAT = result }.rows, {}
  for _, row in ipairs(rows) do
    last[row.TYPE .. " " .. row.LIEU] = row.PUISSANCE
  end
  return last, rows
end

local function assert_closed(rows, tolerance)
  local sum, largest, states = 0, 0, 0
  for _, row in ipairs(rows) do
    largest = math.max(largest, math.abs(row.PUISSANCE))
    if row.TYPE == "ECART" then
      support.near(0, sum, 0, tolerance * largest)
      support.near(sum, row.PUISSANCE, 0, 1e-13 * largest)
      sum, states = 0, states + 1
    elseif row.TYPE ~= "ECHANGE_PAROI" then
      sum = sum + (row.TYPE == "STOCKAGE" and -row.PUISSANCE or row.PUISSANCE)
    end
  end
  assert.is_true(states > 0 and largest > 1)
end

describe("CALC_BILAN", function()
  it("gives each occurrence its power, and the reactions exactly on linear cells", function()
    local case = Case.new { size = { 2, 3 }, material = { THER = { LAMBDA = 5 } } }
    local result = case:solve { SOURCE = { TOUT = "OUI", SOUR = 10 },
      TEMP_IMPO = { { GROUP_MA = "XMIN", TEMP = 8 }, { GROUP_MA = "XMAX", TEMP = 0 } } }
    local power = balance(case, result) -- 20 W/m2 cross the slab, and each face takes half the source
    support.near(60, power["SOURCE TOUT"], 1e-12)
    support.near(60 - 30, power["TEMP_IMPO XMIN"], 1e-12)
    support.near(-60 - 30, power["TEMP_IMPO XMAX"], 1e-12)
    support.contains(case:output(), "heat balance (W per m of depth): TEMP_IMPO +30 -90, SOURCE +60, imbalance")
    support.contains(case:output(), "size 2 x 3")
  end)

  it("counts a whole revolution in AXIS, and what crosses a wall", function()
    local case = Case.new { modelling = "AXIS", mesh = Case.pair("QUAD4", 0, 1) }
    local power = balance(case, case:solve { FLUX_REP = { GROUP_MA = "L_XMIN", FLUN = 7 },
      ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = 3 },
      ECHANGE = { GROUP_MA = "R_XMAX", COEF_H = 2, TEMP_EXT = 20 } })
    support.near(14 * math.pi, power["FLUX_REP L_XMIN"], 1e-12)
    support.near(14 * math.pi, power["ECHANGE_PAROI L_XMAX -> R_XMIN"], 1e-12)
    support.near(-14 * math.pi, power["ECHANGE R_XMAX"], 1e-12)
  end)

  it("credits a reaction that comes through a relation to what holds it", function()
    local case = Case.new { cells = 3 }
    local flux = { GROUP_MA = "XMAX", FLUN = 4 }
    local tied = balance(case, case:solve { FLUX_REP = flux, LIAISON_UNIF = { GROUP_MA = "XMIN" },
      TEMP_IMPO = { GROUP_NO = "XMIN_YMAX", TEMP = 1 } })
    support.near(-4, tied["TEMP_IMPO XMIN_YMAX"], 1e-12)
    support.near(0, tied["LIAISON_UNIF XMIN"], 0, 1e-12)
    local held = balance(case, case:solve { FLUX_REP = flux,
      LIAISON_DDL = { GROUP_NO = { "XMIN_YMIN", "XMIN_YMAX" }, COEF_MULT = { 2, 1 }, COEF_IMPO = 0 } })
    support.near(-4, held["LIAISON_DDL XMIN_YMIN, XMIN_YMAX"], 1e-12)
  end)

  it("gives the stored power of steps whose start was not archived", function()
    local case = Case.new { material = { THER = { LAMBDA = 1, RHO_CP = 3 } } }
    local power = balance(case, case:solve({ SOURCE = { TOUT = "OUI", SOUR = case:formula("INST", "INST") } },
      { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(6, 6), ARCHIVAGE = { PAS_ARCH = 4 } }))
    support.near(5.57, power["STOCKAGE TOUT"], 1e-12)
  end)

  local function transient(case, theta, nonlinear)
    local function of(expression) return case:formula({ "INST", "X", "Y" }, expression) end
    local steady = case:load { ECHANGE = { GROUP_MA = "XMAX", COEF_H = of "3 + INST + Y", TEMP_EXT = 20 },
      RAYONNEMENT = nonlinear and { GROUP_MA = "YMIN", SIGMA = 5.67e-8, EPSILON = 0.9, TEMP_EXT = 300 } or nil }
    local scaled = case:load { TEMP_IMPO = { GROUP_MA = "XMIN", TEMP = of "50 + 10 * Y" },
      SOURCE = { TOUT = "OUI", SOUR = of "100 * X * INST" }, FLUX_REP = { GROUP_MA = "YMAX", FLUN = -30 },
      PRE_GRAD_TEMP = { TOUT = "OUI", FLUX_X = 2 } }
    local result = case:solve(nil, { EXCIT = { { CHARGE = steady },
      { CHARGE = scaled, FONC_MULT = case:formula("INST", "1 + INST") } },
      INCREMENT = case:steps(0.3, 3), ARCHIVAGE = { PAS_ARCH = 2 }, PARM_THETA = theta }, nonlinear and "THER_NON_LINE")
    return (select(2, balance(case, result)))
  end

  for i, cell_type in ipairs(Case.TYPES) do
    it("closes on " .. cell_type, function()
      local case = Case.new { type = cell_type, origin = 1, integration = i % 2 == 0 and "REDUITE" or nil,
        modelling = not Case.is_solid(cell_type) and "AXIS" or nil,
        move = function(x, y, z) return x + 0.1 * y * y, y + 0.1 * x * z, z end,
        material = { THER_ORTH = { LAMBDA_L = 3, LAMBDA_T = 1, LAMBDA_N = 2, RHO_CP = 4 } } }
      assert_closed(transient(case, ({ 0.5, 0.57, 1 })[i % 3 + 1]), 1e-12)
    end)
  end

  it("closes on a lumped, nonlinear solid", function()
    local case = Case.new { type = "QUAD9", modelling = "PLAN_DIAG" }
    case:made_of { THER_NL = { LAMBDA = case:formula("TEMP", "2 + TEMP / 100"),
      BETA = case:formula("TEMP", "TEMP + TEMP^3 / 1e4") } }
    assert_closed(transient(case, 0.57, true), 1e-8)
  end)
end)
