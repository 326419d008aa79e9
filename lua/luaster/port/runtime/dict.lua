-- Python's dicts, which keep the order of their keys.

local format = require "luaster.port.runtime.format"
local value = require "luaster.port.runtime.value"

local dict = {}

local orders, unbox = value.orders, value.unbox

---@param self table
---@param key any
---@param item any
function dict.store(self, key, item)
  if key == nil or key ~= key or type(key) == "table" and not getmetatable(key) then
    value.fault("TypeError", "a key of a dict must be a string or a number, not %s", format.repr(key))
  end
  local order = orders[self]
  if order and not order.has[key] then
    order.has[key], order.keys[#order.keys + 1] = true, key
  end
  self[key] = item
end

---@param self table
---@param other table? a dict, or a list of pairs
function dict.update(self, other)
  local is_dict = value.class(other) == "dict"
  for _, item in ipairs(value.items(other or {})) do
    if is_dict then
      dict.store(self, item, other[item])
    else
      local pair = value.items(item)
      dict.store(self, #pair == 2 and pair[1] or nil, unbox(pair[2]))
    end
  end
end

--- A new dict with the items of all, the last of each key winning.
---@param ... table dicts, or lists of pairs
---@return table
function dict.dict(...)
  local self = {}
  orders[self] = { keys = {}, has = {} }
  for _, other in ipairs { ... } do
    dict.update(self, other)
  end
  return self
end

---@param self table
---@param key any
---@return any
function dict.fetch(self, key)
  if not value.has_key(self, key) then
    value.fault("KeyError", "%s is not among the keys %s", format.repr(key), format.repr(value.keys(self)))
  end
  return self[key]
end

---@param self table
---@param key any
---@param default any
---@return any
function dict.get(self, key, default)
  if value.has_key(self, key) then
    return self[key]
  end
  return default
end

---@param self table
---@param key any
---@param default any
---@return any
function dict.setdefault(self, key, default)
  dict.store(self, key, dict.get(self, key, default))
  return self[key]
end

--- Removes a key.
---@param self table
---@param key any
---@param ... any what to give if it is absent
---@return any
function dict.take(self, key, ...)
  if select("#", ...) > 0 and not value.has_key(self, key) then
    return (...)
  end
  local item, order = dict.fetch(self, key), orders[self] or { keys = {}, has = {} }
  for index, other in ipairs(order.keys) do
    if other == key then
      table.remove(order.keys, index)
    end
  end
  self[key], order.has[key] = nil, nil
  return item
end

---@param self table
---@return any[]
function dict.values(self)
  local items = value.keys(self)
  for index, key in ipairs(items) do
    items[index] = value.box(self[key])
  end
  return items
end

---@param self table
---@return any[][] pairs
function dict.items(self)
  local items = value.keys(self)
  for index, key in ipairs(items) do
    items[index] = { key, value.box(self[key]) }
    value.tuples[items[index]] = true
  end
  return items
end

--- Like `pairs`, in the order of insertion.
---@param self table
---@return fun(): any, any
function dict.pairs(self)
  local keys, index = value.keys(self), 0
  return function()
    index = index + 1
    return keys[index], self[keys[index]]
  end
end

return dict
