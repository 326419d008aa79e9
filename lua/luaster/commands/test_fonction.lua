local Function = require "luaster.objects.function"
local comparison = require "luaster.comparison"
local errors = require "luaster.errors"

---@param block table
---@return number value, string subject
local function evaluate(block)
  local f = type(block.FONCTION) == "number" and Function.of_constant(block.FONCTION) or block.FONCTION
  local names, point, parts = block.NOM_PARA or f.parameters, {}, {}
  if #names ~= #block.VALE_PARA and f.form ~= "constant" then
    errors.at(block, "VALE_PARA", "give one value for each of %s", table.concat(names, ", "))
  end
  for index, name in ipairs(names) do
    point[name] = block.VALE_PARA[index]
    parts[index] = point[name] and ("%s = %.10g"):format(name, point[name])
  end
  return errors.within(block, "VALE_PARA", Function.value, f, point),
    (f.result or "function") .. (#parts > 0 and " (at " .. table.concat(parts, ", ") .. ")" or "")
end

---@param block table
---@return Function
local function curve_of(block)
  local nappe = block.FONCTION
  for index, at in ipairs(nappe.curves and nappe.abscissae or {}) do
    local scale = block.CRIT_PARA == "ABSOLU" and 1 or math.abs(at)
    if block.ATTR == "NOM_PARA_FONC" or block.PARA and math.abs(at - block.PARA) <= block.PREC_PARA * scale then
      return nappe.curves[index]
    end
  end
  errors.at(block, "PARA", "%s needs a nappe, and the parameter of one of its curves", block.ATTR)
end

---@param block table
---@return string
local function attribute(block)
  if type(block.FONCTION) == "number" or not block.FONCTION.interpolation then
    errors.at(block, "FONCTION", "give a table of values or a nappe")
  end
  local name, of_curve = block.ATTR:gsub("_FONC$", "")
  local f = of_curve > 0 and curve_of(block) or block.FONCTION
  local rule = f.interpolation
  return ({ NOM_PARA = f.parameters[1], NOM_RESU = f.result or "TOUTRESU", PROL_GAUCHE = rule.left,
    PROL_DROITE = rule.right, INTERPOL = rule.abscissa_scale .. " " .. rule.ordinate_scale })[name]
end

---@param args table
---@param study Study
return function(args, study)
  for _, block in ipairs(args.VALEUR or {}) do
    comparison.check(study, block, evaluate(block))
  end
  for _, block in ipairs(args.ATTRIBUT or {}) do
    comparison.check(study, { VALE_REFE_K = { block.ATTR_REFE }, REFERENCE = block.REFERENCE }, attribute(block),
      block.ATTR)
  end
end
