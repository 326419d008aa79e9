local errors = require "luaster.errors"
local object = require "luaster.object"
local value = require "luaster.validate.value"

---@param args table
---@return Object
return function(args)
  local original = args.CONCEPT
  if not object.kind(original) then
    errors.at(args, "CONCEPT", "expected what a command returned, got %s", value.describe(original))
  end
  local class = getmetatable(original)
  if class.copy then
    return class.copy(original)
  end
  local fields = {} -- a class without `copy` is one that no command changes
  for key, field in next, original do
    fields[key] = field
  end
  return class:new(fields)
end
