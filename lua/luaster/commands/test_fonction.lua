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

---@param args table
---@param study Study
return function(args, study)
  for _, block in ipairs(args.VALEUR) do
    comparison.check(study, block, evaluate(block))
  end
end
