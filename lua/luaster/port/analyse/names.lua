-- Finds what each name stands for: a variable, a builtin or a command. Python's variables belong
-- to a function and Lua's to a block, so this also decides where each `local` goes.

local catalog = require "luaster.catalog"
local errors = require "luaster.errors"
local expression = require "luaster.port.parse.expression"
local imports = require "luaster.port.analyse.imports"
local kinds = require "luaster.port.analyse.kinds"
local library = require "luaster.port.library"
local scopes = require "luaster.port.analyse.scopes"
local spelling = require "luaster.port.analyse.spelling"
local tree = require "luaster.port.tree"

---@class port.Resolver
---@field program port.Program
---@field report port.Report
---@field scope port.Scope
---@field study port.Scope
---@field block port.Block
---@field open table<port.Block, boolean> the blocks that the walk is in
---@field loop port.Node?
---@field aliases table<string, table> imported names
---@field excused table<string, true> names on lines that could not be read
local Resolver = {}
Resolver.__index = Resolver

---@param name string
---@return port.Variable?
function Resolver:find(name)
  local scope = self.scope
  while scope and not scope.variables[name] do
    scope = scope.outer[name] == "global" and self.study or scope.parent
  end
  return scope and scope.variables[name]
end

---@param node port.Node
---@param variable port.Variable
function Resolver:use(node, variable)
  local captured = variable.scope.owner ~= self.scope.owner
  node.variable, variable.lua = variable, variable.lua or spelling.of(variable.name, self.program.taken)
  variable.captured, self.program.bound[variable.name] = variable.captured or captured, true
  if captured or not variable.looping then
    variable.hoisted = variable.hoisted or not self.open[variable.block] or captured and variable.in_loop
  end
end

--- Resolves the target of an assignment.
---@param target port.Node
---@param statement port.Node? if it can be where the variable is declared
function Resolver:assign(target, statement)
  if target.tag == "Name" then
    local variable = self:find(target.name)
    if not variable then
      return self.report:refuse(target.at, 'no enclosing function has a variable "%s"', target.name)
    elseif statement and not variable.block and not variable.looping and variable.scope == self.scope then
      variable.declared_by, variable.block, variable.in_loop = statement, self.block, self.loop ~= nil
    end
    variable.assigned = true
    self:use(target, variable)
  elseif tree.is_sequence(target) or target.tag == "Star" then
    tree.each_child(target, function(_, item)
      self:assign(item, statement)
    end)
  elseif target.tag == "Index" then
    self:visit(target)
  elseif target.tag ~= "Refused" then
    self.report:refuse(target.at, "only a name or an item can be assigned")
  end
end

--- What a name that is no variable stands for.
---@param name string
---@return table?
function Resolver:predefined(name)
  if library.OLD_NAMES[name] and library.functions[library.OLD_NAMES[name]] then
    return { tag = "Builtin", name = library.OLD_NAMES[name], is_old = true }
  elseif self.aliases[name] then
    return self.aliases[name]
  elseif library.functions[name] and not library.functions[name].module or name == "_F" then
    return { tag = "Builtin", name = name }
  elseif name == "__name__" then
    return { tag = "String", value = "__main__" }
  elseif name == "math" or name == "code_aster" or name == "CA" or name == "aster" then
    return { tag = "Module", name = name == "math" and name or "code_aster" }
  end
  return catalog.has_command(name) and { tag = "Command", name = name } or nil
end

---@param node port.Node
function Resolver:undefined(node)
  local name = node.name
  if library.REFUSED[name] then
    self.report:refuse(node.at, "%s is not supported; %s", name, library.REFUSED[name])
  elseif node.is_called and name:find("^%u[%u%d_]+$") then
    self.program:refuse_command(node)
  elseif not self.excused[name] then
    local known = {}
    for index, variable in ipairs(self.study.variables) do
      known[index] = variable.name
    end
    self.report:refuse(node.at, '"%s" is not defined%s', name, errors.suggest(name, known))
  end
  tree.become(node, { tag = "Refused" })
end

---@param block port.Block?
function Resolver:walk(block)
  local outer = self.block
  self.block, self.open[block or self] = block, true
  for _, statement in ipairs(block or {}) do
    self:visit(statement)
  end
  self.block, self.open[block or self] = outer, nil
end

--- Visits the inside of a function, a formula or a comprehension.
---@param node port.Node
---@param parent port.Scope
---@param visit fun()
function Resolver:within(node, parent, visit)
  local outer, loop = self.scope, self.loop
  node.scope = scopes.new(parent, node)
  self.scope, self.loop = node.scope, nil
  for _, parameter in ipairs(node.parameters or {}) do
    scopes.declare(node.scope, parameter)
    self:use(parameter, node.scope.variables[parameter.name])
    parameter.variable.is_parameter = true
  end
  visit()
  self.scope, self.loop = outer, loop
end

---@param node port.Node
function Resolver:loop_body(node)
  local outer = self.loop
  self.loop = node
  self:walk(node.body)
  self.loop = outer
end

---@param pair port.Node? a keyword NOM_PARA
---@return port.Node[]? nil unless its names are written out
local function formula_parameters(pair)
  local parameters = {}
  for index, item in
    ipairs(pair and tree.is_sequence(pair.value) and pair.value.items or { pair and pair.value })
  do
    if item.tag ~= "String" or not spelling.is_name(item.value) then
      return nil
    end
    parameters[index] = { tag = "Parameter", name = item.value, at = item.at }
  end
  return parameters[1] and parameters
end

--- Parses the VALE of a FORMULE. One that is computed is left for the run-time module.
---@param call port.Node
function Resolver:formula(call)
  local text = tree.keyword(call, "VALE")
  local parameters = formula_parameters(select(2, tree.keyword(call, "NOM_PARA")))
  for _, pair in ipairs(call.keywords) do
    local name = pair.key and pair.key.value
    if not name then
      parameters = nil
    elseif parameters and name ~= "VALE" and name ~= "NOM_PARA" then
      table.insert(parameters, { tag = "Parameter", name = name, at = pair.at, passed = pair })
    end
  end
  if parameters and text and text.tag == "String" then
    local body = expression.from_text(text.value, text.at, self.program)
      or { tag = "Refused", at = text.at }
    tree.become(text, { tag = "Formula", parameters = parameters, body = body })
    self:visit(text)
  else
    call.computed_formula = true
    for _, variable in ipairs(self.study.variables) do
      variable.escapes = variable.escapes or variable.looping
    end
  end
end

---@param self port.Resolver
---@param node port.Node
local function jump(self, node)
  if not self.loop then
    return self.report:refuse(node.at, '"%s" stands outside a loop', node.tag:lower())
  end
  node.loop, self.loop[node.tag] = self.loop, true
end

---@type table<string, fun(self: port.Resolver, node: port.Node)>
local VISIT = {
  Name = function(self, node)
    local variable = self:find(node.name)
    -- Until the study assigns it, a name such as `e` or `pi` still has its usual meaning.
    local early = variable
      and variable.scope == self.study
      and self.scope.owner == self.study
      and not variable.assigned
    local predefined = (early or not variable) and self:predefined(node.name)
    if predefined then
      tree.become(node, predefined)
      self.program.dialect.two = self.program.dialect.two or predefined.is_old
    elseif variable then
      self:use(node, variable)
      variable.escapes = variable.escapes or not variable.looping or variable.captured
    else
      self:undefined(node)
    end
  end,
  Attribute = function(self, node)
    self:visit(node.value)
    if node.value.tag == "Module" then
      tree.become(node, imports.member(node.value.name, node.name))
    elseif library.OLD_NAMES[node.name] or node.name == "has_key" then
      node.name, self.program.dialect.two = library.OLD_NAMES[node.name] or node.name, true
    end
  end,
  Call = function(self, node)
    node.callee.is_called = true
    tree.each_child(node, self.visit, self)
    if (tree.calls(node, "_F") or tree.calls(node, "dict")) and #node.arguments == 0 then
      tree.become(node, { tag = "Dict", items = node.keywords, is_block = node.callee.name == "_F" })
    elseif node.callee.tag == "Command" and node.callee.name == "FORMULE" then
      self:formula(node)
    end
  end,
  Function = function(self, node)
    for _, parameter in ipairs(node.parameters) do
      self:visit(parameter)
    end
    self:within(node, self.scope, function()
      for _, statement in ipairs(node.body) do
        scopes.collect(node.scope, statement)
      end
      self:walk(node.body)
    end)
  end,
  Formula = function(self, node)
    self:within(node, self.study, function()
      self:visit(node.body)
    end)
  end,
  Comprehension = function(self, node)
    self:visit(node.clauses[1].source)
    self:within(node, self.scope, function()
      for index, clause in ipairs(node.clauses) do
        if index > 1 then
          self:visit(clause.source)
        end
        scopes.declare(node.scope, clause.target)
        self:assign(clause.target)
        self:walk(clause.tests)
      end
      self:walk { node.value, node.key }
    end)
  end,
  Assign = function(self, node)
    self:visit(node.value)
    for _, target in ipairs(node.targets) do
      self:assign(target, node)
    end
  end,
  Evaluate = function(self, node)
    self:visit(node.value)
    local status = tree.calls(node.value, "exit") and (node.value.arguments[1] or { tag = "Number", value = 0 })
    if status and tree.integer(status) == 0 and self.scope.owner == self.study then
      tree.become(node, { tag = "Stop" })
    elseif status and (tree.integer(status) or 0) == 0 and status.tag ~= "String" then
      self.report:refuse(node.at, "sys.exit needs its status or text written out; 0 only outside functions")
    end
  end,
  Define = function(self, node)
    self:assign(node.target, node)
    self:visit(node.value)
  end,
  For = function(self, node)
    self:visit(node.source)
    local variables = {}
    tree.contains(node.target, function(part)
      local variable = part.tag == "Name" and self:find(part.name)
      if variable then
        variable.escapes = variable.escapes or variable.looping or variable.scope ~= self.scope
        variables[variable], variable.looping = variable.looping or false, true
      end
    end)
    self:assign(node.target)
    self:loop_body(node)
    for variable, was_looping in pairs(variables) do
      variable.looping, variable.is_looped = was_looping, true
    end
    self:walk(node.otherwise)
  end,
  While = function(self, node)
    self:visit(node.test)
    self:loop_body(node)
    self:walk(node.otherwise)
  end,
  Branch = function(self, node)
    self:visit(node.test)
    self:walk(node.body)
  end,
  If = function(self, node)
    self:walk(node.branches)
    self:walk(node.otherwise)
  end,
  Break = jump,
  Continue = jump,
  Return = function(self, node)
    node.within = self.scope.node
    if not node.within then
      self.report:refuse(node.at, '"return" stands outside a function')
    end
    tree.each_child(node, self.visit, self)
  end,
  Declare = function(self, node)
    for _, name in ipairs(node.keyword == "global" and node.names or {}) do
      scopes.declare(self.study, { tag = "Name", name = name })
      self.study.variables[name].assigned = true
      local outer = self.scope.parent
      while outer and outer ~= self.study do
        if outer.variables[name] then
          self.report:refuse(node.at, 'an outer function has its own "%s"; rename one of the two', name)
        end
        outer = outer.parent
      end
    end
  end,
  Import = function(self, node)
    for name, meaning in pairs(imports.bindings(node, self.report)) do
      local variable = self.study.variables[name]
      self.aliases[name] = meaning
      if variable and self.block == self.program.body then
        variable.assigned = false
      end
    end
    for _, item in ipairs(node.module == "__future__" and node.names or {}) do
      self.program.dialect[item.name] = true
    end
  end,
  Skipped = function(self, node)
    for _, name in ipairs(node.names) do
      self.excused[name] = true
    end
  end,
}

---@param node port.Node
function Resolver:visit(node)
  if VISIT[node.tag] then
    VISIT[node.tag](self, node)
  else
    tree.each_child(node, self.visit, self)
  end
end

--- Gives each Name its `variable`, or turns it into a Builtin, a Command or a Module.
---@param program port.Program
return function(program)
  local self = setmetatable({ program = program, report = program.report }, Resolver)
  self.study, self.open, self.aliases, self.excused = scopes.new(), {}, {}, {}
  self.scope = self.study
  for name, value in next, program.globals do
    scopes.declare(self.study, { tag = "Name", name = name })
    self.study.variables[name].kinds = kinds.union(kinds.of_value(value))
    self.study.variables[name].assigned = true
  end
  for _, statement in ipairs(program.body) do
    scopes.collect(self.study, statement)
    tree.contains(statement, function(node)
      if node.tag == "Name" or node.tag == "Parameter" then
        program.taken[node.name] = node.name
      elseif node.tag == "Declare" then
        VISIT.Declare(self, node)
      end
    end)
  end
  self:walk(program.body)
  program.variables = self.study.variables
end
