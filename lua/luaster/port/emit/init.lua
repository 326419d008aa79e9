-- Writes an analysed program as Lua.

local Emitter = require "luaster.port.emit.emitter"
local builtin = require "luaster.port.emit.builtin"
local call = require "luaster.port.emit.call"
local catalog = require "luaster.catalog"
local container = require "luaster.port.emit.container"
local format = require "luaster.port.emit.format"
local loop = require "luaster.port.emit.loop"
local operator = require "luaster.port.emit.operator"
local statement = require "luaster.port.emit.statement"
local text = require "luaster.port.emit.text"

---@type port.Rule
local function written(_, node)
  return node.text, text.LITERAL
end

---@type table<string, port.Rule>
local EXPRESSIONS = {
  Number = written,
  Constant = written,
  String = function(_, node)
    return text.quote(node.value), text.LITERAL
  end,
  Name = function(_, node)
    return node.variable and node.variable.lua or node.name, text.PREFIX
  end,
  Command = function(self, node)
    if not catalog.has_command(node.name) then
      self.program:refuse_command(node)
    end
    return node.name, text.PREFIX
  end,
  Module = function(self, node)
    return self:refuse(node, "%s is not supported", node.name)
  end,
  Attribute = function(self, node)
    if node.name == "nom" and node.value.kinds.object then
      return self:helper("getName", node.value)
    elseif not node.value.kinds.extract and next(node.value.kinds) then
      self:refuse(node, "the attribute %s is not supported; see the list in docs/porting.md", node.name)
    end
    return self:helper("attribute", node.value, text.quote(node.name))
  end,
  Located = function(self, node)
    return self:located(node.value)
  end,
  Refused = function()
    return "nil", text.LITERAL
  end,
  Star = function(self, node)
    return self:refuse(node, 'syntax error: "*" cannot stand here')
  end,
  Slice = function(self, node)
    return self:refuse(node, "a slice takes one dimension only")
  end,
}
-- The capitalised members of these modules are the rules of the nodes of that name.
for _, module in ipairs { builtin, call, container, format, loop, operator } do
  for name, rule in pairs(module) do
    EXPRESSIONS[name] = name:find("^%u") and rule or nil
  end
end

--- Writing a use can show that a value made earlier needs a helper, so passes repeat until none does.
---@param program port.Program
---@return string code with the marks of its origin
return function(program)
  local emitter, lines
  repeat
    emitter =
      setmetatable({ program = program, expressions = EXPRESSIONS, block = statement.block }, Emitter)
    emitter.comments, emitter.next_comment, emitter.checked = {}, 1, program.checked
    emitter.depth, emitter.counter = -1, 0
    lines = emitter:block(program.body)
  until not emitter.outdated
  if emitter.uses_runtime then
    table.insert(lines, 1, ('local %s = require "luaster.port.runtime"'):format(emitter:temporary("py")))
  end
  return table.concat(lines, "\n\n") .. "\n"
end
