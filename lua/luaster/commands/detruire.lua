local errors = require "luaster.errors"
local object = require "luaster.object"
local value = require "luaster.validate.value"

---@param variables table
---@param doomed Object|string an object, or the name of a variable
---@return string[] names its own name if that still holds it, or else every one that does
local function holders(variables, doomed)
  if type(doomed) == "string" then
    return { doomed }
  elseif rawget(variables, object.name(doomed)) == doomed then
    return { object.name(doomed) }
  end
  local names = {}
  for name, held in next, variables do
    names[#names + 1] = rawequal(held, doomed) and name or nil
  end
  return names
end

---@param args table
---@param study Study
return function(args, study)
  for _, block in ipairs(args.CONCEPT or { args }) do
    for _, doomed in ipairs(block.NOM or {}) do
      if not object.kind(doomed) and type(doomed) ~= "string" and type(doomed) ~= "number" then
        errors.at(block, "NOM", "expected what a command returned, got %s", value.describe(doomed))
      end
      for _, name in ipairs(type(doomed) == "number" and {} or holders(study.env, doomed)) do
        rawset(study.env, name, nil)
        study.destroyed[name] = true
      end
    end
  end
  study.before_command.collect = function() -- by then the arguments no longer hold the objects
    study.before_command.collect = nil
    collectgarbage()
  end
end
