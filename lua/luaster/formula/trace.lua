-- One attempt to compile a Lua function: what it computes, and what it has read from outside itself.
-- No code of the user's runs here. Whatever cannot be followed with certainty raises an error.
local Graph = require "luaster.formula.graph"
local Path = require "luaster.formula.path"
local builtins = require "luaster.formula.builtins"

---@class Trace
---@field graph table
---@field readings table[] each {read, from, key, value}: read(from, key) gave this value
---@field private seen table
---@field private own table<table, Operand> the function's own tables, and the guard that made each
local Trace = {}
Trace.__index = Trace

local MAX_STEPS, MAX_NODES, MAX_DEPTH = 50000, 6000, 40

---@return Trace
function Trace.create()
  return setmetatable({ graph = Graph.create(), readings = {}, seen = {}, own = {}, steps = 0, depth = 0 }, Trace)
end

function Trace:spend()
  self.steps = self.steps + 1
  assert(self.steps <= MAX_STEPS and self.graph.count <= MAX_NODES,
    "it is too long, or a loop depends on the parameters")
end

---@param value any
---@return Operand
function Trace.number(_, value)
  assert(Graph.is_number(value), "it calculates with something that is not a number")
  return value
end

---@generic T
---@param value T
---@return T
function Trace.known(_, value)
  assert(not Graph.is_node(value), "an index or an assertion depends on the parameters")
  return value
end

---@param read fun(from: any, key: any): any
---@param from any
---@param key any
---@return any
function Trace:watch(read, from, key)
  local value = read(from, key)
  local name = ("%p %p %s %s"):format(read, from, type(key), type(key) == "table" and ("%p"):format(key) or key)
  if not self.own[from] and not self.seen[name] then
    self.seen[name] = true
    table.insert(self.readings, { read = read, from = from, key = key, value = value })
  end
  return value
end

---@param definition function
---@param position integer
---@return any
local function read_upvalue(definition, position)
  return (select(2, debug.getupvalue(definition, position)))
end

---@param definition function
---@param position integer
---@return any
function Trace:upvalue(definition, position)
  return self:watch(read_upvalue, definition, position)
end

---@param container any
---@param key any
---@return any
function Trace:raw_field(container, key)
  assert(type(self:known(container)) == "table", "it indexes something that is not a table")
  return self:watch(rawget, container, self:known(key))
end

---@param container table
---@param event string
---@return any
function Trace:metamethod(container, event)
  local metatable = self:watch(debug.getmetatable, container)
  return metatable and self:raw_field(metatable, event)
end

---@param guard Operand
---@param container any
---@param key any
---@return any
function Trace:index(guard, container, key)
  self:spend()
  local value = self:raw_field(container, key)
  local fallback = value == nil and self:metamethod(container, "__index")
  if type(fallback) == "function" then
    return self:call(guard, fallback, table.pack(container, key))[1]
  elseif fallback then
    return self:index(guard, fallback, key)
  end
  return value
end

---@param container any
---@return integer
function Trace:length(container)
  assert(type(self:known(container)) == "table" and not self:metamethod(container, "__len"),
    "it takes the length of something that is not an array")
  return self:watch(rawlen, container)
end

---@param guard Operand
---@return table
function Trace:new_table(guard)
  local made = {}
  self.own[made] = guard
  return made
end

---Only a table that no other branch can see may change. A cache that is written with what it holds
---already, as a study's globals do, has not changed.
---@param guard Operand
---@param container any
---@param key any
---@param value any
function Trace:store(guard, container, key, value)
  if self.own[container] == guard then
    container[self:known(key)] = value
  else
    assert(Graph.same(self:raw_field(container, key), value) and not self:metamethod(container, "__newindex"),
      "it changes a table")
  end
end

---@param guard Operand
---@param callee table a function object
---@param arguments table
---@return Operand
function Trace:call_object(guard, callee, arguments)
  if callee.form == "constant" then
    return callee.constant
  end
  assert(arguments.n == #callee.parameters, "it calls a function with the wrong number of values")
  for index = 1, arguments.n do
    local argument = self:number(arguments[index])
    arguments[index] = Graph.is_node(argument) and argument or argument * 1.0
  end
  if callee.form ~= "formula" then
    return self.graph:call(callee.handle, guard, table.unpack(arguments))
  end
  local value = self:number(self:call(guard, callee.definition, arguments)[1])
  return Graph.is_node(value) and value or value * 1.0
end

---@param guard Operand
---@param callee any
---@param arguments table as table.pack gives them
---@return table results likewise
function Trace:call(guard, callee, arguments)
  if require("luaster.objects.function").is(callee) then
    return table.pack(self:call_object(guard, callee, arguments))
  elseif builtins[callee] then
    return table.pack(builtins[callee](self, table.unpack(arguments, 1, arguments.n)))
  end
  assert(type(callee) == "function", "it calls something that is not a function")
  assert(self.depth < MAX_DEPTH, "its calls are nested too deeply")
  self.depth = self.depth + 1
  local results = Path.follow(self, guard, callee, arguments)
  self.depth = self.depth - 1
  return results
end

---@param definition function
---@param arity integer
---@return table[] instructions
function Trace:compile(definition, arity)
  local parameters = { n = arity }
  for position = 1, arity do
    parameters[position] = self.graph:add { operation = "parameter", constant = position - 1 }
  end
  return self.graph:instructions(self:number(self:call(1, definition, parameters)[1]))
end

return Trace
