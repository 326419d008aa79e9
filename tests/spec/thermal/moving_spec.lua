-- Assembly leaves out the cells that a moving load does not reach.
local Case = require "thermal.case"
local support = require "support"

local SPACE_TIME = { "X", "Y", "INST" }

--- The mean temperature of an insulated unit square of unit capacity, which is the heat it received.
local function heat_received(source)
  local case = Case.new { type = "QUAD9", cells = 60 }
  local result = case:solve({ SOURCE = { TOUT = "OUI", SOUR = source(case) } },
    { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(1, 4) })
  return case.env.POST_ELEM { RESULTAT = result, INST = 1, INTEGRALE = { TOUT = "OUI" } }[1].MOYE_TEMP
end

describe("a moving load", function()
  it("delivers all of a Gaussian, of either sign", function()
    for _, peak in ipairs { 1e5, -1e-7 } do
      support.near(peak * math.pi * 0.04 ^ 2, heat_received(function(case)
        return case:formula(SPACE_TIME, peak .. " * exp(-((X - 0.3 - 0.4 * INST)^2 + (Y - 0.3)^2) / 0.04^2)")
      end), 1e-9)
    end
  end)

  it("delivers all of a box that follows a table, and a faint background", function()
    local heat = heat_received(function(case)
      local path = case.env.DEFI_FONCTION { NOM_PARA = "INST", VALE = { 0, 0.1, 1, 0.9 } }
      return case.env.FORMULE { NOM_PARA = SPACE_TIME, path = path,
        VALE = "abs(X - path(INST)) < 0.05 and abs(Y - 0.5) < 0.05 and 100 or 1e-7" }
    end)
    support.near(100 * 0.01 + 1e-7 * 0.99, heat, 1e-10)
  end)

  it("still reports a fault where it is negligible", function()
    support.contains(support.fails(function()
      heat_received(function(case)
        return case:formula(SPACE_TIME, "exp(-1e4 * (X - INST / 9)^2) * sqrt(0.9 - X)")
      end)
    end), "not a number")
  end)
end)
