-- Finds the kinds that each expression may have, so that plain Lua can be written wherever it
-- means the same as the Python. Values flow through assignments, containers and calls, in any
-- order, until no set grows (the analysis known as 0-CFA).

local kinds = require "luaster.port.analyse.kinds"
local library = require "luaster.port.library"
local results = require "luaster.port.analyse.results"
local tree = require "luaster.port.tree"

---@class port.Flow
---@field program port.Program
---@field grown port.Node? the statement at which a set last grew in this pass
---@field statement port.Node
---@field in_formula boolean? whether a formula evaluates the code being visited
---@field functions table<port.Node, true>
local Flow = {}
Flow.__index = Flow

local of, union = kinds.of, kinds.union
local NOTHING = of ""
local MAX_PASSES = 100
--- The items of a longer tuple are not told apart.
local MAX_SLOTS = 16

---@param set port.Kinds
---@param more port.Kinds
function Flow:add(set, more)
  for member in pairs(more) do
    if not set[member] then
      set[member], self.grown = true, self.statement
    end
  end
end

--- The site where the node makes a value of that kind.
---@param node port.Node
---@param kind string
---@return port.Site
function Flow:site(node, kind)
  node.sites = node.sites or {}
  if not node.sites[kind] then
    node.sites[kind] = { kind = kind, node = node, items = {}, keys = {}, copies = {} }
    self.grown = self.statement
  end
  return node.sites[kind]
end

---@param node port.Node
---@param kind string
---@param items port.Kinds
---@return port.Kinds
function Flow:sequence(node, kind, items)
  local site = self:site(node, kind)
  self:add(site.items, items)
  return { [site] = true }
end

---@param node port.Node
---@param slots port.Kinds[]
---@return port.Kinds
function Flow:tuple(node, slots)
  local site = self:site(node, "tuple")
  site.slots = site.slots or {}
  for index, set in ipairs(slots) do
    site.slots[index] = site.slots[index] or {}
    self:add(site.slots[index], set)
    self:add(site.items, set)
  end
  return { [site] = true }
end

---@param target port.Node
---@param set port.Kinds
function Flow:assign(target, set)
  if target.variable then
    self:add(target.variable.kinds, set)
    target.kinds = target.variable.kinds
  elseif target.tag == "Star" then
    self:assign(target.value, self:sequence(target, "list", set))
  elseif tree.is_sequence(target) then
    local star = tree.star(target.items) or math.huge
    target.kinds = set
    for index, item in ipairs(target.items) do
      self:assign(item, kinds.contents(set, "keys", index < star and index or nil))
    end
  elseif target.tag == "Index" then
    self:visit(target)
    for _, site in ipairs(kinds.sites(target.value.kinds, "list dict")) do
      self:add(site.items, target.index.tag == "Slice" and kinds.contents(set, "keys") or set)
      self:add(site.keys, site.kind == "dict" and target.index.kinds or NOTHING)
    end
  end
end

--- Passes a call's arguments to the parameters of a function.
---@param definition port.Node
---@param arguments port.Kinds[]
---@param call {arguments: port.Node[], keywords: port.Node[]}
function Flow:pass(definition, arguments, call)
  local star = tree.star(call.arguments) or math.huge
  for index, parameter in ipairs(definition.parameters) do
    local given = {}
    for position, set in ipairs((parameter.by_name or parameter.star == "**") and {} or arguments) do
      local reaches = position == index
        or index >= star and position >= star
        or parameter.star and position > index
      given = reaches and union(given, set) or given
    end
    for _, pair in ipairs(parameter.star == "*" and {} or call.keywords) do
      if not pair.key or pair.key.value == parameter.name or parameter.star then
        given = union(given, pair.key and pair.value.kinds or kinds.contents(pair.value.kinds, "items"))
      end
    end
    parameter.given = parameter.given or {}
    self:add(parameter.given, given)
  end
end

--- The result of calling any of the callees.
---@param node port.Node
---@param callees port.Kinds
---@param arguments port.Kinds[]
---@param call port.Node? if the arguments are those of a call in the study
---@return port.Kinds
function Flow:apply(node, callees, arguments, call)
  local result = { object = callees.command, float = callees.object, any = callees.any }
  for _, site in ipairs(kinds.sites(callees, "function builtin")) do
    if site.kind == "function" then
      if self.in_formula and not site.node.in_formula then
        site.node.in_formula, self.grown = true, self.statement
      end
      self:pass(site.node, arguments, call or { arguments = {}, keywords = {} })
      result = union(result, site.items)
    elseif library.functions[site.node.name] then
      -- A builtin that is passed around makes its values at a place of its own.
      site.call = site.call or { callee = site.node, arguments = {}, keywords = {}, at = node.at }
      local place = call and call.callee == site.node and call or site.call
      result = union(result, results.call(self, place, library.functions[site.node.name], arguments))
    end
  end
  return result
end

--- The kinds of a list of nodes; `*items` counts as one of its items.
---@param nodes port.Node[]
---@return port.Kinds[]
function Flow:each(nodes)
  local sets = {}
  for index, node in ipairs(nodes) do
    sets[index] = self:visit(node)
  end
  return sets
end

--- Visits the body of a function or of a formula.
---@param body port.Node[]
---@param in_formula boolean? whether a formula evaluates it
function Flow:inside(body, in_formula)
  local outer = self.in_formula
  self.in_formula = in_formula
  self:each(body)
  self.in_formula = outer
end

---@param block port.Block
---@return boolean whether it cannot reach its end
local function always_leaves(block)
  local last = block[#block] or {}
  if last.tag ~= "If" then
    return last.tag == "Return" or last.tag == "Raise"
  end
  for _, branch in ipairs(last.branches) do
    if not always_leaves(branch.body) then
      return false
    end
  end
  return always_leaves(last.otherwise or {})
end

---@param self port.Flow
---@param node port.Node
---@return port.Kinds
local function sequence_literal(self, node)
  local slots, kind = self:each(node.items), node.tag:lower()
  if kind == "tuple" and #slots <= MAX_SLOTS and not tree.star(node.items) then
    return self:tuple(node, slots)
  end
  local site = self:site(node, kind)
  for _, set in ipairs(slots) do
    self:add(site.items, set)
  end
  return { [site] = true }
end

---@param self port.Flow
---@param node port.Node a For or a Clause
local function loop(self, node)
  self:assign(node.target, kinds.contents(self:visit(node.source), "keys"))
  self:each(node.tests or node.body)
  self:each(node.otherwise or {})
end

--- Functions given to a formula that is only known at run time may be called with any number.
---@param call port.Node
function Flow:expose(call)
  local passed = {}
  for _, pair in ipairs(call.keywords) do
    passed = union(passed, pair.key and pair.value.kinds or kinds.contents(pair.value.kinds, "items"))
  end
  for _, variable in ipairs(self.program.variables) do
    passed = union(passed, variable.kinds)
  end
  self:apply(call, passed, { of "int float" }, { arguments = { { tag = "Star" } }, keywords = {} })
end

---@type table<string, fun(self: port.Flow, node: port.Node): port.Kinds?>
local VISIT = {
  Number = function(_, node)
    return of(math.type(node.value) == "integer" and "nat" or "float")
  end,
  Constant = function(_, node)
    return of(node.text == "nil" and "none" or "bool")
  end,
  Name = function(_, node)
    return node.variable and node.variable.kinds or of "any"
  end,
  Builtin = function(self, node)
    local routine = library.functions[node.name]
    return routine and routine.is_value and of(routine.result) or { [self:site(node, "builtin")] = true }
  end,
  Tuple = sequence_literal,
  List = sequence_literal,
  Star = function(self, node)
    return kinds.contents(self:visit(node.value), "keys")
  end,
  Dict = function(self, node)
    local site = self:site(node, "dict")
    for _, pair in ipairs(node.items) do
      local key, value = pair.key and self:visit(pair.key), self:visit(pair.value)
      self:add(site.keys, key or kinds.contents(value, "keys"))
      self:add(site.copies, key and NOTHING or value)
      self:add(site.items, key and value or kinds.contents(value, "items"))
    end
    return { [site] = true }
  end,
  Comprehension = function(self, node)
    local site = self:site(node, node.key and "dict" or "list")
    self:each(node.clauses)
    self:add(site.keys, node.key and self:visit(node.key) or NOTHING)
    self:add(site.items, self:visit(node.value))
    return { [site] = true }
  end,
  Unary = function(self, node)
    return results.binary(self, node, node.operator == "+" and "+" or "-", of "nat", self:visit(node.value))
  end,
  Binary = function(self, node)
    return results.binary(self, node, node.operator, self:visit(node.left), self:visit(node.right))
  end,
  Logical = function(self, node)
    local left = union(self:visit(node.left))
    left.none = node.operator == "and" and left.none or nil
    return union(left, self:visit(node.right))
  end,
  Compare = function(self, node)
    self:each(node.operands)
    return next(node.operands[1].kinds) and of(tree.filters(node) and "extract" or "bool") or NOTHING
  end,
  Choice = function(self, node)
    self:visit(node.test)
    return union(self:visit(node.yes), self:visit(node.no))
  end,
  Index = function(self, node)
    local value, position = self:visit(node.value), tree.integer(node.index)
    self:visit(node.index)
    if node.index.tag == "Slice" then
      return results.copy(self, node, value)
    end
    if value.extract and not kinds.may(node.index.kinds, kinds.INTEGER) then
      return of "extract"
    end
    local items = kinds.contents(value, "items", position and position + 1)
    return value.object and union(items, of "int float str") or items
  end,
  Attribute = function(self, node)
    if node.name == "nom" and self:visit(node.value).object then
      return of "str"
    end
    local is_column = self:visit(node.value).extract and node.name ~= "rows" and node.name ~= "para"
    return next(node.value.kinds) and of(is_column and "extract" or "any") or NOTHING
  end,
  Call = function(self, node)
    local callees, arguments = self:visit(node.callee), self:each(node.arguments)
    self:each(node.keywords)
    if node.callee.tag == "Attribute" then
      table.insert(arguments, 1, node.callee.value.kinds)
      local method = library.methods[node.callee.name]
      return method and results.call(self, node, method, arguments) or of "any"
    elseif node.callee.tag == "Command" and node.callee.name == "DEFI_FICHIER" then
      return of "nat"
    elseif node.computed_formula then
      self:expose(node)
    end
    return self:apply(node, callees, arguments, node)
  end,
  Function = function(self, node)
    local site = self:site(node, "function")
    for _, parameter in ipairs(node.parameters) do
      local given = parameter.given or NOTHING
      if parameter.star then
        given = self:sequence(parameter, parameter.star == "*" and "tuple" or "dict", given)
        self:add(next(given).keys, of(parameter.star == "*" and "" or "str"))
      end
      self:assign(parameter, parameter.default and union(given, self:visit(parameter.default)) or given)
    end
    self:add(site.items, of(always_leaves(node.body) and "" or "none"))
    self:inside(node.body, node.in_formula)
    self.functions[node] = true
    return { [site] = true }
  end,
  Formula = function(self, node)
    for _, parameter in ipairs(node.parameters) do
      self:assign(parameter, not parameter.passed and of "float" or parameter.passed.value.kinds or NOTHING)
    end
    self:inside({ node.body }, true)
    return of "str"
  end,

  Assign = function(self, node)
    local set = self:visit(node.value)
    for _, target in ipairs(node.targets) do
      self:assign(target, set)
    end
  end,
  Define = function(self, node)
    self:assign(node.target, self:visit(node.value))
  end,
  Update = function(self, node)
    local old, operand = self:visit(node.target), self:visit(node.value)
    for _, list in ipairs(node.operator == "+" and kinds.sites(old, "list") or {}) do
      self:add(list.items, kinds.contents(operand, "keys"))
    end
    self:assign(node.target, results.binary(self, node, node.operator, old, operand))
  end,
  For = loop,
  Clause = loop,
  Return = function(self, node)
    local set = node.value and self:visit(node.value) or of "none"
    self:add(node.within and self:site(node.within, "function").items or union(set), set)
  end,
}

local FIXED = { String = "str", Located = "str", Format = "str", Not = "bool", Command = "command" }

---@param node port.Node
---@return port.Kinds
function Flow:visit(node)
  local visit = VISIT[node.tag]
  if not visit then
    tree.each_child(node, self.visit, self)
  end
  node.kinds = visit and visit(self, node) or of(FIXED[node.tag] or "any")
  return node.kinds
end

--- A function that the study never calls may still be called from Lua, with anything.
function Flow:admit_unknown_callers()
  for definition in pairs(self.functions) do
    for _, parameter in ipairs(definition.parameters) do
      if not parameter.given then
        parameter.given, self.grown = { any = true }, self.statement
      end
    end
  end
end

--- Gives each expression its `kinds`.
---@param program port.Program
return function(program)
  local self = setmetatable({ program = program, functions = {} }, Flow)
  for _ = 1, MAX_PASSES do
    self.grown = nil
    for _, statement in ipairs(program.body) do
      self.statement = statement
      self:visit(statement)
    end
    if not self.grown then
      self:admit_unknown_callers()
    end
    if not self.grown then
      return
    end
  end
  program.report:refuse(self.grown.at, "values pass through too long a chain of functions to be followed")
end
