-- Sets of the values that an expression may have. A member is a kind of scalar, or a site: the
-- place in the study where a list, a tuple, a dict or a function is made, with what it may hold.
--
-- The scalars are "nat" (an integer that is not negative), "int", "float", "bool", "str", "none",
-- "object" (what a command returns), "extract" (of EXTR_TABLE or EXTR_COMP), "command", and "any".

---@class port.Site
---@field kind string "list", "tuple", "dict", "function", "builtin"; or "int" for the result of `**`
---@field node port.Node
---@field items port.Kinds
---@field keys port.Kinds
---@field slots port.Kinds[]? the items of a tuple, one by one
---@field copies port.Kinds the sites that it takes its class from at run time
---@field exact boolean? the study can tell it from Lua's nearest value, so it needs a helper

---@alias port.Kinds table<string|port.Site, true>

local object = require "luaster.object"
local tree = require "luaster.port.tree"

local kinds = {}

local cache = {}

--- A shared set, not to be changed.
---@param words string
---@return port.Kinds
function kinds.of(words)
  cache[words] = cache[words] or tree.set(words)
  return cache[words]
end

local OF_LUA = { integer = "int", float = "float", boolean = "bool", string = "str" }

--- The kind of a value of a running study.
---@param value any
---@return port.Kinds
function kinds.of_value(value)
  return kinds.of(OF_LUA[math.type(value) or type(value)] or object.kind(value) and "object" or "any")
end

kinds.INTEGER = "nat int"
kinds.NUMBER = "nat int float"
kinds.SEQUENCE = "list tuple"

--- Whether a value may be of one of the kinds.
---@param set port.Kinds
---@param words string
---@return boolean
function kinds.may(set, words)
  local wanted = kinds.of(words)
  for member in pairs(set) do
    if member == "any" or wanted[member.kind or member] then
      return true
    end
  end
  return false
end

--- Whether a value can be of no other kinds.
---@param set port.Kinds
---@param words string
---@return boolean
function kinds.only(set, words)
  local wanted = kinds.of(words)
  for member in pairs(set) do
    if not wanted[member.kind or member] then
      return false
    end
  end
  return true
end

--- The sites of a set that are of the given kinds.
---@param set port.Kinds
---@param words string
---@return port.Site[]
function kinds.sites(set, words)
  local sites, wanted = {}, kinds.of(words)
  for member in pairs(set) do
    sites[#sites + 1] = wanted[member.kind] and member or nil
  end
  return sites
end

---@param ... port.Kinds
---@return port.Kinds
function kinds.union(...)
  local union = {}
  for _, set in ipairs { ... } do
    for member in pairs(set) do
      union[member] = true
    end
  end
  return union
end

--- What the containers of a set hold.
---@param set port.Kinds
---@param of_dicts "keys"|"items" which side of a dict; iterating gives its keys
---@param slot integer? the position in a tuple, if it is known
---@return port.Kinds
function kinds.contents(set, of_dicts, slot)
  local contents = {}
  for member in pairs(set) do
    local held = member.kind == "dict" and member[of_dicts]
      or member.slots and member.slots[slot]
      or member.items
    for item in pairs(held or kinds.of((member == "str" or member == "any") and member or "")) do
      contents[item] = true
    end
    contents.any = contents.any or member == "extract" or nil
  end
  return contents
end

--- Marks as exact the sites of the given kinds.
---@param set port.Kinds
---@param words string
---@param deep table<port.Site, true>? to mark what they hold too: the sites already seen
---@return boolean whether any was not exact yet
function kinds.make_exact(set, words, deep)
  local changed, seen, wanted = false, deep or {}, kinds.of(words)
  local pending = { set }
  while pending[1] do
    for member in pairs(table.remove(pending)) do
      if member.kind and not seen[member] then
        changed = changed or wanted[member.kind] and not member.exact or false
        seen[member], member.exact = true, member.exact or wanted[member.kind]
        table.move({ member.copies, member.keys, member.items }, 1, deep and 3 or 1, #pending + 1, pending)
      end
    end
  end
  return changed
end

return kinds
