-- The classes of what commands return, and the names that users give to their objects.
local text = require "luaster.text"

local object = {}

---@class Object
---@field kind string
---@field summary fun(self: Object): string what `print` shows
---@field copy? fun(self: Object): Object what COPIER returns

---@type table<table, string>
local kinds = setmetatable({}, { __mode = "k" })

---@type table<Object, string>
local names = setmetatable({}, { __mode = "k" })

---@type table<string, any> the variables of the study being run
local scope = {}

---A class is the metatable of its instances.
---@param kind string
---@return table
function object.class(kind)
  local class = { kind = kind, __name = kind }
  class.__index = class
  kinds[class] = kind

  ---@param fields? table
  ---@return Object
  function class.new(_, fields)
    fields = fields or {}
    fields.kind = kind
    return setmetatable(fields, class)
  end

  ---Such as STEEL.LAMBDA = 3, which would otherwise change nothing in silence.
  ---@param instance Object
  ---@param key any
  ---@param value any
  function class.__newindex(instance, key, value)
    if type(key) == "string" and key:find("^%u") then
      error(("%s cannot be set on %s; run its command again"):format(key, text.indefinite(kind)), 2)
    end
    rawset(instance, key, value)
  end

  ---@param instance Object
  ---@return string
  function class.__tostring(instance)
    return class.summary and class.summary(instance) or text.indefinite(kind)
  end

  return class
end

---@param value any
---@return string? kind nil unless the value is an object
function object.kind(value)
  return kinds[getmetatable(value)]
end

---@param f function
---@return string? kind of the class that has it as a method
function object.owner_of(f)
  for class, kind in next, kinds do
    for _, member in next, class do
      if member == f then
        return kind
      end
    end
  end
end

---@param variables table<string, any> where to look for the names of objects
function object.use_scope(variables)
  scope = variables
end

---An object keeps its first name.
---@param value any
---@param name any a variable that has been given it
function object.propose_name(value, name)
  if object.kind(value) and type(name) == "string" and name ~= "_" then
    names[value] = names[value] or name
  end
end

---@param instance Object
---@return string? name the first in the alphabet, if several globals hold it
local function global_name(instance)
  local found
  for name, value in next, scope do
    if rawequal(value, instance) and type(name) == "string" and name ~= "_" then
      found = found and found < name and found or name
    end
  end
  return found
end

---@param instance Object
---@return string? name of a local variable of the user's that holds it
local function local_name(instance)
  for level = 2, 100 do
    local frame = debug.getinfo(level, "S")
    if not frame then
      return nil
    end
    for index = 1, frame.source:find("^@") and 255 or 0 do
      local name, value = debug.getlocal(level, index)
      if rawequal(value, instance) and name:find("^[%a_]") then
        return name
      end
    end
  end
end

---@param instance Object
---@return string name of the variable that holds it; if none does, its kind in capitals
function object.name(instance)
  names[instance] = names[instance] or global_name(instance) or local_name(instance)
  return names[instance] or instance.kind:upper()
end

---Tells two objects of a kind apart, even if one variable has held both.
---@param other Object
---@param wanted Object
---@return string words "the mesh COARSE, not FINE"
function object.contrast(other, wanted)
  local name = object.name(other)
  if name == object.name(wanted) then
    return ("another %s, also called %s"):format(other.kind, name)
  end
  return ("the %s %s, not %s"):format(other.kind, name, object.name(wanted))
end

return object
