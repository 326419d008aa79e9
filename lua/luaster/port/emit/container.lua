-- Lists, tuples and dicts: making them, and reading and writing their items.

local kinds = require "luaster.port.analyse.kinds"
local operator = require "luaster.port.emit.operator"
local spelling = require "luaster.port.analyse.spelling"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local container = {}

local only = kinds.only

--- Whether a container may hold None, which a Lua array cannot: the run-time module boxes it.
---@param node port.Node
---@return boolean?
function container.holds_none(node)
  return kinds.contents(node.kinds, "items").none
end

--- Whether Lua can read a value as an array, without help.
---@param node port.Node
---@return boolean
function container.is_array(node)
  return only(node.kinds, kinds.SEQUENCE) and not container.holds_none(node)
end

--- A value to be put in a list.
---@param self port.Emitter
---@param node port.Node
---@return string
function container.item(self, node)
  return node.kinds.none and self:helper("box", self:code(node)) or self:code(node)
end

--- Splits items into runs of ordinary ones, written by `write`, and the values of the spread ones.
---@param self port.Emitter
---@param items port.Node[]
---@param write fun(run: port.Node[]): string
---@return string[]
local function runs(self, items, write)
  local codes, run = {}, {}
  for index, item in ipairs(items) do
    local spread = item.tag == "Star" or item.tag == "Pair" and not item.key
    run[#run + 1] = not spread and item or nil
    if run[1] and (spread or index == #items) then
      codes[#codes + 1], run = write(run), {}
    end
    if spread then
      self:distinguish(item.value.kinds, item.tag == "Star" and "dict" or "")
      codes[#codes + 1] = self:code(item.value)
    end
  end
  return codes
end

--- An array of the items, of which some may be `*spread`.
---@param self port.Emitter
---@param node port.Node
---@param items port.Node[]
---@return string, integer
function container.array(self, node, items)
  if not tree.star(items) then
    return self:table(node, items, container.item)
  end
  return self:helper(
    "list",
    table.unpack(runs(self, items, function(run)
      return (self:table({}, run, container.item))
    end))
  )
end

---@type port.Rule
function container.List(self, node)
  return container.array(self, node, node.items)
end

---@type port.Rule
function container.Tuple(self, node)
  if node.sites and node.sites.tuple and node.sites.tuple.exact then
    local code, level = container.array(self, node, node.items)
    return self:runtime("tuple") .. text.arguments(code, level), text.PREFIX
  end
  return container.array(self, node, node.items)
end

---@param self port.Emitter
---@param key port.Node
local function check_key(self, key)
  if not key.kinds.any and kinds.may(key.kinds, "tuple none") then
    self:refuse(key, "a key of a dict must be a string or a number, not a tuple or None")
  end
end

---@param self port.Emitter
---@param pair port.Node
---@return string
local function field(self, pair)
  local key = pair.key.tag == "String" and text.key(pair.lua or pair.key.value)
    or "[" .. self:code(pair.key) .. "]"
  self.column = self.column + #key + #" = "
  return key .. " = " .. self:code(pair.value)
end

---@param self port.Emitter
---@param pair port.Node
---@return string
local function ordered_field(self, pair)
  return "{" .. self:code(pair.key) .. ", " .. container.item(self, pair.value) .. "}"
end

--- A table of pairs, of which some may be `**spread`.
---@param self port.Emitter
---@param node port.Node
---@param items port.Node[]
---@param ordered boolean? whether the study depends on the order of the keys
---@return string, integer
function container.mapping(self, node, items, ordered)
  local spread = false
  for _, pair in ipairs(items) do
    spread = spread or not pair.key
    if pair.key then
      check_key(self, pair.key)
    end
  end
  local codes = runs(self, items, function(run)
    local code = self:table(spread and {} or node, run, ordered and ordered_field or field)
    return ordered and self:runtime("dict") .. code or code
  end)
  if spread then
    return self:helper("dict", table.unpack(codes))
  end
  return codes[1] or ordered and self:helper("dict") or "{}", ordered and text.PREFIX or text.LITERAL
end

---@type port.Rule
function container.Dict(self, node)
  self.column = self.column + (node.is_block and #"_F" or 0)
  local code, level = container.mapping(self, node, node.items, node.sites.dict.exact)
  if node.is_block and level == text.LITERAL then
    return "_F" .. code, text.PREFIX
  end
  return code, level
end

--- An item as Lua indexes it, if that is what Python means.
---@param self port.Emitter
---@param node port.Node an Index
---@return string?
local function plain_item(self, node)
  local value, index = node.value, node.index
  if only(value.kinds, "dict") then
    check_key(self, index)
  end
  if self.checked or index.tag == "Slice" then
    return nil
  elseif only(value.kinds, "dict") then
    local name = index.tag == "String" and spelling.is_name(index.value) and index.value
    return self:code(value, text.PREFIX) .. (name and "." .. name or "[" .. self:code(index) .. "]")
  elseif not container.is_array(value) then
    return nil
  elseif only(index.kinds, "nat") then
    return self:code(value, text.PREFIX) .. "[" .. operator.shifted(self, index, 1) .. "]"
  elseif value.tag == "Name" and (tree.integer(index) or 0) < 0 then
    local name, back = self:code(value), -tree.integer(index) - 1
    return ("%s[#%s%s]"):format(name, name, back > 0 and " - " .. back or "")
  end
end

---@param slice port.Node
---@return (port.Node|string)[]
local function bounds(slice)
  return { slice.from or "nil", slice.to or slice.step and "nil", slice.step }
end

---@type port.Rule
function container.Index(self, node)
  local index = node.index
  if index.tag == "Slice" then
    return self:helper("slice", node.value, table.unpack(bounds(index)))
  elseif index.tag == "Tuple" and node.value.kinds.extract then
    return self:helper("columns", node.value, table.unpack(index.items))
  elseif index.tag == "Tuple" and #index.items == 2 and not kinds.may(node.value.kinds, "dict") then
    return self:helper("cell", node.value, table.unpack(index.items))
  end
  local code = plain_item(self, node)
  return code or self:helper("at", node.value, index), text.PREFIX
end

--- The statement that gives an item a value.
---@param self port.Emitter
---@param node port.Node an Index
---@param value string code
---@return string
function container.store(self, node, value)
  local index, ordered = node.index, false
  if index.tag == "Slice" then
    return index.step
        and self:refuse(index, "assigning to a slice with a step is not supported; use a loop")
      or self:helper("splice", node.value, index.from or "nil", index.to or "nil", value)
  end
  for _, site in ipairs(kinds.sites(node.value.kinds, "dict")) do
    ordered = ordered or site.exact
  end
  local code = not ordered and plain_item(self, node)
  return code and code .. " = " .. value or (self:helper("put", node.value, index, value))
end

return container
