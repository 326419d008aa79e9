local Material = require("luaster.objects.material").Material
local coefficient = require "luaster.coefficient"
local errors = require "luaster.errors"

local LINEAR = { "INST", "X", "Y", "Z", "NEUT1" }
local NONLINEAR = { "TEMP", "INST", "X", "Y", "Z", "NEUT1" }
local CURES = { TEMP = "use THER_NL with THER_NON_LINE" }

local BEHAVIOURS = {
  THER = LINEAR, THER_FO = LINEAR, THER_ORTH = LINEAR, THER_NL = NONLINEAR, THER_NL_ORTH = NONLINEAR,
}

local PROPERTIES = {
  { "LAMBDA", "LAMBDA_L" }, { "LAMBDA_L" }, { "LAMBDA_T" }, { "LAMBDA_N" }, { "RHO_CP" }, { "BETA" },
}

---A nonlinear material may conduct nothing, as a lumped body's does.
---@param block table
---@param keyword string
---@param value Coefficient?
---@param may_vanish boolean
local function check_sign(block, keyword, value, may_vanish)
  if type(value) == "number" and (value < 0 or value == 0 and not may_vanish) then
    errors.at(block, keyword, "is %g; a %s must be positive", value,
      keyword == "RHO_CP" and "heat capacity" or "conductivity")
  end
end

---@param block table
---@param beta Coefficient
local function check_enthalpy(block, beta)
  local values = type(beta) == "table" and beta.ordinates or {}
  for i = 2, #values do
    if values[i] < values[i - 1] then
      errors.at(block, "BETA", "falls from %g to %g between %g and %g; an enthalpy rises with the temperature",
        values[i - 1], values[i], beta.abscissae[i - 1], beta.abscissae[i])
    end
  end
end

---An enthalpy stands in for a capacity that depends on the temperature.
---@param material Material
---@param block table
local function settle_enthalpy(material, block)
  local properties = material.properties
  local capacity = properties.RHO_CP
  if properties.BETA then
    check_enthalpy(block, properties.BETA)
    properties.RHO_CP = nil
  elseif coefficient.depending_on({ RHO_CP = capacity }, "TEMP") then
    for _, value in ipairs(capacity.ordinates or {}) do
      check_sign(block, "RHO_CP", value, true)
    end
    local enthalpy, inexact = errors.within(block, "RHO_CP", require "luaster.enthalpy", capacity,
      block.ENTHALPIE == "EXACTE")
    properties.BETA, properties.RHO_CP = enthalpy, nil
    material.capacity = inexact > 0 and capacity or nil
  end
end

---@param behaviour string
---@param block table
---@return Material
local function thermal_material(behaviour, block)
  local material = Material:new { behaviour = behaviour, label = coefficient.label(block), properties = {} }
  for _, names in ipairs(PROPERTIES) do
    local keyword = names[1]
    local value = coefficient.read(block, keyword, BEHAVIOURS[behaviour], CURES)
    if keyword ~= "BETA" then
      check_sign(block, keyword, value, keyword == "RHO_CP" or BEHAVIOURS[behaviour] == NONLINEAR)
    end
    material.properties[names[2] or keyword] = material.properties[names[2] or keyword] or value
  end
  settle_enthalpy(material, block)
  return material
end

---@param args table
---@return Material
return function(args)
  local base = args.MATER or args.reuse
  for behaviour in pairs(BEHAVIOURS) do
    if args[behaviour] and base and base.behaviour then
      errors.at(args, behaviour, "the material already has %s; define a new one", base.behaviour)
    elseif args[behaviour] then
      return thermal_material(behaviour, args[behaviour])
    end
  end
  return base or Material:new { properties = {} }
end
