-- Python's values as Lua holds them. Lists, tuples and dicts are plain tables, which commands take
-- as they are; what a table cannot say of itself is noted on the side. None is nil, and a box in a list.

local errors = require "luaster.errors"
local object = require "luaster.object"

local value = {}

local NONE = setmetatable({}, { __name = "None" })

---@type table<table, true>
value.tuples = setmetatable({}, { __mode = "k" })

--- For each dict, its keys in the order of insertion, and as a set.
---@type table<table, {keys: any[], has: table<any, true>}>
value.orders = setmetatable({}, { __mode = "k" })

--- Ends the study as Python's exception of that class would.
---@param class string
---@param format string
---@param ... any
function value.fault(class, format, ...)
  errors.input("%s: %s", class, format:format(...))
end

---@param x any
---@return any
function value.box(x)
  return x == nil and NONE or x
end

---@param x any
---@return any
function value.unbox(x)
  if x == NONE then
    return nil
  end
  return x
end

local CLASSES = { ["nil"] = "None", boolean = "bool", string = "str", integer = "int", float = "float" }

---@param x any
---@return string class "None", "bool", "int", "float", "str", "list", "tuple", "dict", "function" or "object"
function value.class(x)
  if type(x) ~= "table" then
    return CLASSES[math.type(x) or type(x)] or type(x)
  elseif getmetatable(x) then
    return x == NONE and "None" or "object"
  elseif value.orders[x] or x[1] == nil and next(x) ~= nil then
    return "dict"
  end
  return value.tuples[x] and "tuple" or "list"
end

---@param x any
---@return boolean
function value.is_sequence(x)
  local class = value.class(x)
  return class == "list" or class == "tuple"
end

---@param x any
---@return any x with True and False as 1 and 0
function value.number(x)
  return x == true and 1 or x == false and 0 or x
end

--- One of luaster's objects, which must be of a kind.
---@generic T
---@param x T
---@param kind string
---@param use string what the study does with it
---@return T
function value.expect(x, kind, use)
  if object.kind(x) ~= kind then
    value.fault("TypeError", "%s is for a %s, not for a %s", use, kind, object.kind(x) or value.class(x))
  end
  return x
end

--- An index, a count or a bound.
---@param x any
---@return integer
function value.integer(x)
  return type(x) ~= "string" and math.tointeger(value.number(x) or 0.5)
    or value.fault("TypeError", "an integer is needed here, not a %s", value.class(x))
end

---@param a any
---@param b any
---@return boolean
local function in_text_order(a, b)
  return tostring(a) < tostring(b)
end

--- The keys of a dict. The porter has the order of insertion noted wherever a study can see it.
---@param dict table
---@return any[]
function value.keys(dict)
  local order, others = value.orders[dict] or { keys = {}, has = {} }, {}
  for key in pairs(dict) do
    others[#others + 1] = not order.has[key] and key or nil
  end
  table.sort(others, in_text_order)
  return table.move(others, 1, #others, #order.keys + 1, table.move(order.keys, 1, #order.keys, 1, {}))
end

---@param dict table
---@param key any
---@return boolean
function value.has_key(dict, key)
  return dict[key] ~= nil or value.orders[dict] ~= nil and value.orders[dict].has[key] == true
end

--- What a `for` gives, as an array that must not be changed.
---@param x any
---@return any[]
function value.items(x)
  local class = value.class(x)
  if class == "list" or class == "tuple" then
    return x
  elseif class == "dict" then
    return value.keys(x)
  elseif class == "object" and getmetatable(x).iterated then
    return x:iterated()
  elseif class ~= "str" then
    value.fault("TypeError", "a %s has no items", class == "object" and x.kind or class)
  end
  local characters = {}
  for character in x:gmatch(utf8.len(x) and utf8.charpattern or ".") do
    characters[#characters + 1] = character
  end
  return characters
end

---@param x any
---@return boolean
function value.bool(x)
  local class = value.class(x)
  if class == "list" or class == "tuple" or class == "dict" then
    return value.items(x)[1] ~= nil
  elseif object.kind(x) == "extracted table" then
    return #x.table > 0
  end
  return class ~= "None" and x ~= false and x ~= 0 and x ~= ""
end

---@param a any
---@param b any
---@return boolean
function value.equal(a, b)
  a, b = value.number(value.unbox(a)), value.number(value.unbox(b))
  local class = value.class(a)
  if a == b or type(a) ~= "table" or class == "object" or class ~= value.class(b) then
    return a == b
  end
  local keys = value.items(a)
  for index, key in ipairs(keys) do
    key = class == "dict" and key or index
    if not value.has_key(b, key) or not value.equal(a[key], b[key]) then
      return false
    end
  end
  return #keys == #value.items(b)
end

---@param a any
---@param b any
---@return number negative, zero or positive, as a comes before, with or after b
function value.compare(a, b)
  a, b = value.number(a), value.number(b)
  if value.is_sequence(a) and value.is_sequence(b) then
    for index = 1, math.min(#a, #b) do
      if not value.equal(a[index], b[index]) then
        return value.compare(a[index], b[index])
      end
    end
    return #a - #b
  elseif type(a) ~= type(b) or type(a) ~= "number" and type(a) ~= "string" then
    value.fault("TypeError", "a %s cannot be compared with a %s", value.class(a), value.class(b))
  end
  return a < b and -1 or a > b and 1 or 0
end

return value
