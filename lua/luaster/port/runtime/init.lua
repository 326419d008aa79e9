-- `py` in ported studies: what Python means, where plain Lua would mean something else. This file
-- has the operations that depend on the class of their operands.

local dict = require "luaster.port.runtime.dict"
local errors = require "luaster.errors"
local extract = require "luaster.port.runtime.extract"
local format = require "luaster.port.runtime.format"
local number = require "luaster.port.runtime.number"
local objects = require "luaster.port.runtime.objects"
local sequence = require "luaster.port.runtime.sequence"
local system = require "luaster.port.runtime.system"
local template = require "luaster.port.template"
local value = require "luaster.port.runtime.value"

local class, fault, unbox = value.class, value.fault, value.unbox

local py = {
  box = value.box,
  number = value.number,
  bool = value.bool,
  equal = value.equal,
  compare = value.compare,
  keys = value.keys,
  has_key = value.has_key,
  str = format.str,
  repr = format.repr,
  format = format.format,
}
for _, module in ipairs {
  require("luaster.formula.library").names,
  number,
  sequence,
  dict,
  objects,
  extract,
  system,
  (require "luaster.port.runtime.testing"),
  (require "luaster.port.runtime.text"),
} do
  for name, member in pairs(module) do
    py[name] = member
  end
end

---@param a any
---@param b any
---@return any
function py.add(a, b)
  a, b = value.number(a), value.number(b)
  if value.is_sequence(a) and value.is_sequence(b) then
    return sequence.like(sequence.list(a, b), a)
  elseif type(a) ~= type(b) or type(a) ~= "string" and type(a) ~= "number" then
    fault("TypeError", "a %s cannot be added to a %s", class(b), class(a))
  end
  return type(a) == "string" and a .. b or a + b
end

---@param a any
---@param b any
---@return any
function py.mul(a, b)
  a, b = value.number(a), value.number(b)
  if type(b) == "string" or value.is_sequence(b) then
    a, b = b, a
  end
  return (type(a) == "string" or value.is_sequence(a)) and sequence.repeated(a, b) or a * b
end

---@param a any
---@param b any
---@return number|string
function py.mod(a, b)
  return type(a) == "string" and format.percent(a, b) or number.remainder(a, b)
end

---@param items any
---@param start any
---@return any
function py.sum(items, start)
  local sum = start or 0
  for _, item in sequence.each(items) do
    sum = py.add(sum, item)
  end
  return sum
end

---@param x any
---@return integer
function py.len(x)
  return #value.items(x)
end

--- `container[key]`
---@param container any
---@param key any
---@return any
function py.at(container, key)
  if class(container) == "dict" then
    return dict.fetch(container, key)
  elseif class(container) == "object" and type(key) ~= "number" then
    return type(key) == "string" and extract.attribute(container, key)
      or extract.cell(container, sequence.unpack(key, 2))
  end
  local items = value.items(container)
  return unbox(items[sequence.position(items, key)])
end

--- `container[key] = item`
---@param container any
---@param key any
---@param item any
function py.put(container, key, item)
  if class(container) == "dict" then
    dict.store(container, key, item)
  elseif class(container) == "list" then
    container[sequence.position(container, key)] = value.box(item)
  else
    fault("TypeError", "the items of a %s cannot be assigned", class(container))
  end
end

---@param container table
---@param key any
---@param ... any a dict's default
---@return any
function py.pop(container, key, ...)
  if class(container) == "dict" then
    return dict.take(container, key, ...)
  end
  return unbox(table.remove(container, sequence.position(container, key or -1)))
end

---@param container table
function py.clear(container)
  for _, key in ipairs(class(container) == "dict" and value.keys(container) or sequence.range(#container)) do
    py.pop(container, class(container) == "dict" and key or -1)
  end
end

---@param container any
---@param item any
---@return integer
function py.count(container, item)
  if type(container) == "string" then
    return item == "" and py.len(container) + 1 or #py.split(container, item) - 1
  end
  return #sequence.filter(function(other)
    return value.equal(other, item)
  end, container)
end

---@param container any
---@param item any
---@return boolean
function py.contains(container, item)
  if class(container) == "dict" then
    return value.has_key(container, item)
  end
  return py.count(container, item) > 0
end

---@param container any
---@param item any
---@return integer
function py.index(container, item)
  for position, other in ipairs(type(container) == "string" and {} or value.items(container)) do
    if value.equal(other, item) then
      return position - 1
    end
  end
  local found = type(container) == "string" and py.find(container, item) or -1
  return found >= 0 and found
    or fault("ValueError", "%s is not in the %s", format.repr(item), class(container))
end

---@param list any[]
---@param item any
function py.remove(list, item)
  table.remove(list, py.index(list, item) + 1)
end

---@param container any
---@return any
function py.values(container)
  return class(container) == "object" and extract.extracted_values(container) or dict.values(container)
end

---@param x any
---@return any
function py.copy(x)
  return class(x) == "dict" and dict.dict(x)
    or value.is_sequence(x) and sequence.like(sequence.list(x), x)
    or x
end

---@param x any
---@return any
function py.deepcopy(x)
  local copy = py.copy(x)
  for key, item in pairs(copy ~= x and type(x) == "table" and x or {}) do
    copy[key] = py.deepcopy(item)
  end
  return copy
end

---@param x any
---@param classes function|function[] such as `py.int`
---@return boolean
function py.isinstance(x, classes)
  local wanted = type(classes) == "table" and classes or { classes }
  return py.contains(wanted, py[class(x)] or false) or class(x) == "bool" and py.contains(wanted, py.int)
end

--- `text.format(*values, **named)`
---@param text string
---@param values any[]
---@param named table
---@param counter {next: integer}? of the fields without a number
---@return string
function py.fill(text, values, named, counter)
  local parts = template.braces(text) or fault("ValueError", "%s is not a format", format.repr(text))
  counter = counter or { next = 0 }
  for index, field in ipairs(parts) do
    if type(field) == "table" then
      local name, subscripts = field.source:match("^([^%[]*)(.*)")
      if name == "" then
        name, counter.next = tostring(counter.next), counter.next + 1
      end
      local x = py.at(name:find("^%d+$") and values or dict.dict(named), tonumber(name) or name)
      for key in subscripts:gmatch("%[(.-)%]") do
        x = py.at(x, math.tointeger(tonumber(key) or 0.5) or key)
      end
      x = field.conversion and (field.conversion == "r" and format.repr or format.str)(x) or x
      parts[index] = format.format(x, field.spec and py.fill(field.spec, values, named, counter))
    end
  end
  return table.concat(parts)
end

--- `print(*values, sep=separator, end=ending, file=stream)`
---@param values any[]
---@param separator string?
---@param ending string?
---@param stream port.Stream?
function py.write(values, separator, ending, stream)
  (stream or system.stdout):write(
    table.concat(sequence.map(format.str, values), separator or " ") .. (ending or "\n")
  )
end

---@param ... any
function py.print(...)
  py.write(sequence.pack(...))
end

---@param exception string
---@param message any
function py.raise(exception, message)
  errors.input("%s", exception .. (message ~= nil and ": " .. format.str(message) or ""))
end

--- The arguments of a function for a call with `*` or `**`.
---@param parameters string[] the names, with "=" if optional; "*" or "" after the positional ones; "**" last
---@param given any[]
---@param keywords table
---@return any ...
function py.bind(parameters, given, keywords)
  local arguments, rest, left = {}, {}, dict.dict(keywords)
  for index, parameter in ipairs(parameters) do
    local name, optional = parameter:match("^(.-)(=?)$")
    if name == "*" or name == "" then
      rest, given = sequence.slice(given, index - 1), {}
      if rest[1] ~= nil and name == "" then
        fault("TypeError", "the function is given too many arguments")
      end
    elseif name == "**" then
      arguments[#arguments + 1], left = left, {}
    elseif given[index] ~= nil then
      arguments[#arguments + 1] = given[index]
    elseif optional == "" and not value.has_key(left, name) then
      fault("TypeError", 'the function is given no value for "%s"', name)
    else
      sequence.append(arguments, dict.take(left, name, nil))
    end
  end
  if next(left) then
    fault("TypeError", 'the function has no parameter "%s" left to take a value', value.keys(left)[1])
  end
  return sequence.spread(sequence.list(arguments, rest))
end

--- The keywords of a FORMULE whose text is computed, with that text in Lua.
---@param keywords table
---@param globals table
---@param floors boolean? whether `/` is Python 2's
---@return table
function py.formula(keywords, globals, floors)
  return require("luaster.port.formula")(keywords, globals, floors)
end

return py
