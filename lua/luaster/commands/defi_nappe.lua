local Function = require "luaster.objects.function"
local errors = require "luaster.errors"
local tabulation = require "luaster.formula.tabulation"

---@param args table
---@return Function[] curves, string? parameter Nil if they are all constants.
local function given_curves(args)
  local curves, parameter = {}, nil
  for index, curve in ipairs(args.FONCTION) do
    curve = type(curve) == "number" and Function.of_constant(curve) or curve
    if curve.form ~= "table" and curve.form ~= "constant" then
      errors.at(args, "FONCTION", "number %d is a %s; give tables of one parameter, which CALC_FONC_INTERP makes",
        index, curve.form)
    elseif curve.form == "table" and parameter and curve.parameters[1] ~= parameter then
      errors.at(args, "FONCTION", "number %d depends on %s and an earlier one on %s; give them one parameter",
        index, curve.parameters[1], parameter)
    end
    curves[index], parameter = curve, parameter or curve.parameters[1]
  end
  return curves, parameter
end

---@param args table
---@return Function[] curves, string parameter
local function defined_curves(args)
  local curves = {}
  for index, block in ipairs(args.DEFI_FONCTION) do
    local abscissae, ordinates = tabulation.pairs(block)
    curves[index] = tabulation.curve(block, "VALE", abscissae, ordinates, { parameters = { args.NOM_PARA_FONC } })
  end
  return curves, args.NOM_PARA_FONC
end

---@param args table
---@return Function
return function(args)
  local curves, parameter = (args.FONCTION and given_curves or defined_curves)(args)
  tabulation.require_same_length(args, args.FONCTION and "FONCTION" or "DEFI_FONCTION", args.PARA, curves)
  if parameter then
    return tabulation.nappe(args, "PARA", { args.NOM_PARA, parameter }, args.PARA, curves)
  end
  local constants = {}
  for index, curve in ipairs(curves) do
    constants[index] = curve.constant
  end
  return tabulation.curve(args, "PARA", tabulation.sorted(args.PARA, constants))
end
