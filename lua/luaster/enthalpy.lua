-- The enthalpy BETA(TEMP) of a material that gives its heat capacity RHO_CP.
local Function = require "luaster.objects.function"
local errors = require "luaster.errors"

local ABSOLUTE_ZERO = -273.15

-- A capacity that is not a straight table becomes one: it is sampled at this spacing, over these
-- temperatures if it is a formula, and more finely wherever a chord misses it by the tolerance.
local HOTTEST, ROOM, SPACING, TOLERANCE, MAX_HALVINGS = 6000, 20, 0.5, 1e-7, 12

---@param left string
---@param right string
---@return Interpolation
local function straight(left, right)
  return { abscissa_scale = "LIN", ordinate_scale = "LIN", left = left, right = right }
end

---The temperatures around the room's at which a formula has a value.
---@param capacity Function
---@return number[]
local function usable_temperatures(capacity)
  local usable = {}
  for temperature = math.ceil(ABSOLUTE_ZERO), HOTTEST, SPACING do
    if pcall(capacity, temperature) then
      usable[#usable + 1] = temperature
    elseif #usable > 0 and temperature > ROOM then
      break
    else
      usable = {}
    end
  end
  if #usable == 0 then
    capacity(ROOM) -- raises the reason
  end
  return usable
end

---@param capacity Function
---@param coarse number[]
---@return number[]
local function refine(capacity, coarse)
  local fine = { coarse[1] }
  ---@param a number
  ---@param b number
  ---@param halvings integer
  local function cover(a, b, halvings)
    local middle = (a + b) / 2
    local values = capacity:sample { a, middle, b }
    if halvings < MAX_HALVINGS
      and math.abs(values[1] + values[3] - 2 * values[2]) > 2 * TOLERANCE * math.abs(values[2]) then
      cover(a, middle, halvings + 1)
      cover(middle, b, halvings + 1)
    else
      fine[#fine + 1] = b
    end
  end
  for index = 2, #coarse do
    cover(coarse[index - 1], coarse[index], 0)
  end
  return fine
end

---@param capacity Function
---@return Function
local function exact_integral(capacity)
  local rule = capacity.interpolation or straight("EXCLU", "EXCLU")
  local temperatures = capacity.abscissae or usable_temperatures(capacity)
  if not capacity.ordinates or rule.abscissa_scale == "LOG" or rule.ordinate_scale == "LOG" then
    temperatures = refine(capacity, temperatures)
  end
  local values = capacity:sample(temperatures)
  return Function.integrate({
    parameter = "TEMP", result = "BETA", abscissae = temperatures, ordinates = values,
    interpolation = straight(rule.left == "EXCLU" and "CONSTANT" or rule.left, rule.right),
  }, (temperatures[1] - ABSOLUTE_ZERO) * (values[1] + (values[2] or values[1])) / 2)
end

---Code_Aster's rule: trapezoids at the table's own abscissae, joined by straight lines, so that each
---interval has its mean capacity throughout.
---@param capacity Function
---@return Function enthalpy, number largest_error
local function chords(capacity)
  local T, c = capacity.abscissae, capacity.ordinates
  local enthalpies, largest_error = { (T[1] - ABSOLUTE_ZERO) * (c[1] + c[2]) / 2 }, 0
  for k = 2, #T do
    enthalpies[k] = enthalpies[k - 1] + (T[k] - T[k - 1]) * (c[k] + c[k - 1]) / 2
    if c[k] ~= c[k - 1] then
      local least = math.max(math.min(c[k], c[k - 1]), 0)
      largest_error = math.max(largest_error, math.abs(c[k] - c[k - 1]) / (2 * least))
    end
  end
  return Function.tabulate {
    parameter = "TEMP", result = "BETA", abscissae = T, ordinates = enthalpies,
    interpolation = straight("LINEAIRE", capacity.interpolation.right == "EXCLU" and "EXCLU" or "LINEAIRE"),
  }, largest_error
end

---@param capacity Function|number
---@param exact boolean? Only a table has an inexact rule.
---@return Function enthalpy
---@return number largest_error Relative, in the energy of a small rise in temperature.
return function(capacity, exact)
  if type(capacity) == "number" or capacity.form == "constant" then
    return Function.tabulate {
      parameter = "TEMP", result = "BETA", abscissae = { ABSOLUTE_ZERO, 0 },
      ordinates = { 0, -ABSOLUTE_ZERO * Function.value(capacity, {}) },
      interpolation = straight("LINEAIRE", "LINEAIRE"),
    }, 0
  elseif #capacity.parameters ~= 1 or capacity.parameters[1] ~= "TEMP" then
    errors.input("RHO_CP must depend on TEMP alone, not on %s", table.concat(capacity.parameters, ", "))
  elseif exact or not capacity.ordinates or #capacity.ordinates == 1 then
    return exact_integral(capacity), 0
  end
  return chords(capacity)
end
