-- Loops and comprehensions.

local container = require "luaster.port.emit.container"
local kinds = require "luaster.port.analyse.kinds"
local operator = require "luaster.port.emit.operator"
local target = require "luaster.port.emit.target"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local loop = {}

--- The name of the Lua variable that takes a loop's values for a target.
---@param self port.Emitter
---@param prologue string[] gains the statements that pass the value on, if it is not the target itself
---@param node port.Node
---@param is_new port.IsNew
---@return string
local function control(self, prologue, node, is_new)
  if node.variable and is_new(node.variable) then
    return node.variable.lua
  end
  local name = self:temporary(node.variable and "each_" .. node.variable.lua or "item")
  target.assign(self, prologue, node, name, is_new)
  return name
end

--- The bounds of a numeric `for`, if the source is a `range` whose direction is known.
---@param self port.Emitter
---@param source port.Node
---@return string?
local function numeric_bounds(self, source)
  local arguments = tree.calls(source, "range") and not source.keywords[1] and source.arguments or {}
  local step = #arguments == 3 and tree.integer(arguments[3]) or (#arguments == 1 or #arguments == 2) and 1
  if not step or step == 0 or tree.star(arguments) then
    return nil
  end
  for _, argument in ipairs(arguments) do
    if self.checked and argument.kinds.float then
      return nil
    end
  end
  self:distinguish(arguments[2] and arguments[1].kinds or {}, "int")
  local first = arguments[2] and operator.number(self, arguments[1]) or "0"
  local last = operator.shifted(self, arguments[2] or arguments[1], step > 0 and -1 or 1)
  return first .. ", " .. last .. (step == 1 and "" or ", " .. step)
end

---@param self port.Emitter
---@param source port.Node
---@return string
local function iterator(self, source)
  return container.is_array(source) and "ipairs(" .. self:code(source) .. ")"
    or (self:helper("each", source))
end

--- The `for ... do` of a For or a Clause, and the statements that start its body.
---@param self port.Emitter
---@param node port.Node
---@param is_new port.IsNew
---@return string header, string[] prologue
function loop.header(self, node, is_new)
  local source, items, prologue = node.source, node.target.items or {}, {}
  local bounds = numeric_bounds(self, source)
  if bounds then
    return ("for %s = %s do"):format(control(self, prologue, node.target, is_new), bounds), prologue
  end
  local is_pair = #items == 2 and not tree.star(items)
  local receiver = source.tag == "Call" and source.callee.name == "items" and source.callee.value
  if is_pair and receiver and kinds.only(receiver.kinds, "dict") and items[1].variable then
    local key = control(self, prologue, items[1], is_new)
    local item = control(self, prologue, items[2], is_new)
    return ("for %s, %s in %s do"):format(key, item, self:helper("pairs", receiver)), prologue
  end
  local counted = tree.calls(source, "enumerate") and source.arguments or {}
  local start = counted[1] and not source.keywords[1] and (not counted[2] and 0 or tree.integer(counted[2]))
  if not (start and #counted <= 2 and is_pair and not tree.star(counted)) then
    local name = control(self, prologue, node.target, is_new)
    return ("for %s, %s in %s do"):format(self:temporary("_"), name, iterator(self, source)), prologue
  end
  local position = start == 1 and items[1].variable and control(self, prologue, items[1], is_new)
  if not position then
    position = self:temporary("position")
    local count = operator.shifted(self, self.named(position, { kinds = {} }), start - 1)
    target.assign(self, prologue, items[1], count, is_new)
  end
  local name = control(self, prologue, items[2], is_new)
  return ("for %s, %s in %s do"):format(position, name, iterator(self, counted[1])), prologue
end

--- Python's functions all share the one variable of a comprehension; Lua's would each have their own.
---@param variable port.Variable
---@return boolean?
local function is_shared(variable)
  return variable.captured
end

---@param variable port.Variable
---@return boolean
local function is_private(variable)
  return not variable.captured
end

--- The clauses of a comprehension from the one at `index`, around the statement that stores an item.
---@param self port.Emitter
---@param node port.Node
---@param index integer
---@param name string of the table
---@return string
local function clauses(self, node, index, name)
  local clause = node.clauses[index]
  self.column = 2 * (self.depth + index) + 2 * #name + #"[# + 1] = "
  if not clause and node.key then
    local item = { value = self.named(name, node), index = node.key }
    return container.store(self, item, self:code(node.value))
  elseif not clause then
    return ("%s[#%s + 1] = %s"):format(name, name, container.item(self, node.value))
  end
  local header, body = loop.header(self, clause, is_private)
  local tests = {}
  for position, test in ipairs(clause.tests) do
    tests[position] = text.bound(clause.tests[2] and text.AND or 0, operator.test(self, test))
  end
  local inner = clauses(self, node, index + 1, name)
  body[#body + 1] = tests[1]
      and text.block("if " .. table.concat(tests, " and ") .. " then", { inner }, "end")
    or inner
  return text.block(header, body, "end")
end

--- The statements that build a comprehension's value in a variable.
---@param self port.Emitter
---@param node port.Node
---@param name string
---@param prefix string "local ", or nothing
---@return string[]
function loop.build(self, node, name, prefix)
  local ordered = node.key and node.sites.dict.exact
  local lines = { prefix .. name .. " = " .. (ordered and self:helper("dict") or "{}") }
  local shared, code = target.declaration(node.scope.variables, is_shared), clauses(self, node, 1, name)
  lines[2] = shared and text.block("do", { shared, code }, "end") or code
  return lines
end

---@type port.Rule
function loop.Comprehension(self, node)
  local name = self:temporary("items")
  local lines = loop.build(self, node, name, "local ")
  lines[#lines + 1] = "return " .. name
  return self.immediate(lines)
end

return loop
