-- Assignment to names, items and tuples of them, with the `local` that each needs.

local container = require "luaster.port.emit.container"
local kinds = require "luaster.port.analyse.kinds"
local tree = require "luaster.port.tree"

local target = {}

---@alias port.IsNew fun(variable: port.Variable): any whether this assignment declares the variable

--- Whether a variable must be declared at the top of its function.
---@param variable port.Variable
---@return boolean?
function target.is_hoisted(variable)
  return not variable.is_parameter and (variable.hoisted or variable.is_looped and variable.escapes)
end

---@param variables port.Variable[]
---@param is_new port.IsNew
---@return string? statement `local a, b`, if any is new
function target.declaration(variables, is_new)
  local names = {}
  for _, variable in ipairs(variables) do
    names[#names + 1] = is_new(variable) and variable.lua or nil
  end
  return names[1] and "local " .. table.concat(names, ", ")
end

--- The items of a value that is known to be a tuple of that many, as code.
---@param node port.Node the target
---@param value string
---@return string?
local function known_items(node, value)
  local codes = {}
  for member in pairs(node.kinds) do
    if not member.slots or #member.slots ~= #node.items or member.items.none then
      return nil
    end
  end
  for index in ipairs(node.items) do
    codes[index] = ("%s[%d]"):format(value, index)
  end
  return value:find("^[%w_]+$") and not tree.star(node.items) and table.concat(codes, ", ") or nil
end

--- Adds the statements that give several targets their values at once.
---@param self port.Emitter
---@param lines string[]
---@param targets port.Node[]
---@param values string code
---@param is_new port.IsNew
function target.assign_all(self, lines, targets, values, is_new)
  local variables, names, later, count = {}, {}, {}, 0
  local is_declared = function(variable)
    return variable.is_temporary or is_new(variable)
  end
  for index, item in ipairs(targets) do
    item = item.tag == "Star" and item.value or item
    variables[index] = item.variable or { lua = self:numbered("part"), is_temporary = true }
    names[index], later[index] = variables[index].lua, not item.variable and item
    count = count + (is_declared(variables[index]) and 1 or 0)
  end
  lines[#lines + 1] = count < #targets and target.declaration(variables, is_declared) or nil
  lines[#lines + 1] = (count == #targets and "local " or "") .. table.concat(names, ", ") .. " = " .. values
  for index, item in ipairs(later) do
    if item then
      target.assign(self, lines, item, names[index], is_new)
    end
  end
end

--- Adds the statements that give a target its value.
---@param self port.Emitter
---@param lines string[]
---@param node port.Node
---@param value string code
---@param is_new port.IsNew
function target.assign(self, lines, node, value, is_new)
  if node.variable then
    target.assign_all(self, lines, { node }, value, is_new)
  elseif node.tag == "Index" then
    lines[#lines + 1] = container.store(self, node, value)
  elseif tree.is_sequence(node) and node.items[1] then
    local star = tree.star(node.items)
    self:distinguish(node.kinds or kinds.of "", "dict")
    local values = node.kinds and known_items(node, value)
      or self:helper("unpack", value, tostring(#node.items), star and tostring(star))
    target.assign_all(self, lines, node.items, values, is_new)
  elseif node.tag ~= "Refused" then
    self:refuse(node, "only a name or an item can be assigned")
  end
end

return target
