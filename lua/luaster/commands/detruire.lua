local errors = require "luaster.errors"
local object = require "luaster.object"
local value = require "luaster.validate.value"

---Of several variables that hold one object, there is no telling which the user named; so all stay.
---@param variables table
---@param doomed Object
---@return string?
local function sole_holder(variables, doomed)
  local names = {}
  for name, held in next, variables do
    if rawequal(held, doomed) and name ~= "_" then
      table.insert(names, name)
    end
  end
  return #names == 1 and names[1] or nil
end

---@param block table
---@param doomed any an object, the name of a variable, or a unit's number
---@param study Study
local function destroy(block, doomed, study)
  if not object.kind(doomed) and type(doomed) ~= "string" and type(doomed) ~= "number" then
    errors.at(block, "NOM", "expected what a command returned, got %s", value.describe(doomed))
  end
  local name = type(doomed) == "string" and doomed or object.kind(doomed) and sole_holder(study.env, doomed)
  if name then
    rawset(study.env, name, nil)
    study.destroyed[name] = true
  end
end

---@param args table
---@param study Study
return function(args, study)
  for _, block in ipairs(args.CONCEPT or { args }) do
    for _, doomed in ipairs(block.NOM or {}) do
      destroy(block, doomed, study)
    end
  end
  function study.before_command.collect() -- by then the arguments no longer hold the objects
    study.before_command.collect = nil
    collectgarbage()
  end
end
