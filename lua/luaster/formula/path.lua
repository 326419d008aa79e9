-- Follows a Lua function's instructions with its parameters unknown. Where a condition depends on
-- them the path forks, and where the branches meet again their registers are merged by `select`.
local Graph = require "luaster.formula.graph"
local bytecode = require "luaster.formula.bytecode"
local opcodes = require "luaster.formula.opcodes"

---One call of a function.
---@class Frame
---@field definition function
---@field prototype Prototype
---@field varargs table
---@field paths Path[]

---@class Path
---@field trace table
---@field frame Frame
---@field pc number the next instruction; infinite once the function has returned
---@field registers table<integer, any> from 0; after a return, the results from 1
---@field top integer the register after the last of an open list of values
---@field guard Operand 1 at the points that come this way, 0 at the others
local Path = {}
Path.__index = Path

-- In a register whose branches held different things that are not numbers. Usually nothing reads it.
local UNDECIDED = {}

---@param register integer
---@return any
function Path:get(register)
  local value = self.registers[register]
  assert(not rawequal(value, UNDECIDED), "it chooses between values that are not numbers")
  return value
end

---@param index integer
---@return any
function Path:constant(index)
  return self.frame.prototype.constants[index]
end

---@param index integer
---@return any
function Path:upvalue(index)
  return self.trace:upvalue(self.frame.definition, index + 1)
end

---@param container any
---@param key any
---@return any
function Path:index(container, key)
  return self.trace:index(self.guard, container, key)
end

---@param callee any
---@param arguments table
---@return table results
function Path:call(callee, arguments)
  return self.trace:call(self.guard, callee, arguments)
end

---@param register integer
---@return Node|boolean
function Path:truth(register)
  local value = self:get(register)
  return Graph.is_node(value) and value.boolean and value or not not value
end

---@param first integer
---@param count integer? nil for an open list
---@return table values as table.pack gives them
function Path:take(first, count)
  local values = { n = count or self.top - first }
  for index = 1, values.n do
    values[index] = self:get(first + index - 1)
  end
  return values
end

---@param first integer
---@param values table
---@param count integer? nil for all of them, as an open list
function Path:put(first, values, count)
  table.move(values, 1, count or values.n, first, self.registers)
  self.top = first + (count or values.n)
end

---@param offset integer
function Path:jump(offset)
  self.pc = self.pc + offset
end

---@param results table
function Path:finish(results)
  self.pc, self.registers = math.huge, results
end

---Goes on where the condition is as expected; the other points skip an instruction.
---@param condition Node|boolean
---@param expected boolean
---@return boolean went_on
function Path:branch(condition, expected)
  if type(condition) == "boolean" then
    self:jump(condition == expected and 0 or 1)
    return condition == expected
  end
  local graph, other = self.trace.graph, {}
  for key, value in pairs(self) do
    other[key] = value
  end
  other.registers = table.move(self.registers, 0, self.frame.prototype.register_count, 0, {})
  other.pc = self.pc + 1
  table.insert(self.frame.paths, setmetatable(other, Path))
  local holds = self.guard == 1 and condition or graph:apply("mul", self.guard, condition)
  local fails = graph:apply("sub", self.guard, holds)
  self.guard, other.guard = expected and holds or fails, expected and fails or holds
  return true
end

---@param value any
---@return Operand? truth 1 or 0; nil if it is not a boolean
local function as_truth(value)
  if type(value) == "boolean" then
    return value and 1 or 0
  end
  return Graph.is_node(value) and value.boolean and value or nil
end

---@param graph table
---@param condition Node
---@param a any where the condition holds
---@param b any elsewhere
---@return any
local function choose(graph, condition, a, b)
  if Graph.same(a, b) then
    return a
  elseif Graph.is_number(a) and Graph.is_number(b) then
    return graph:apply("select", condition, a, b)
  elseif as_truth(a) and as_truth(b) then
    return graph:add { operation = "select", boolean = true, condition, as_truth(a), as_truth(b) }
  end
  return UNDECIDED
end

---Takes in a path that has reached the same instruction.
---@param other Path
function Path:merge(other)
  local graph = self.trace.graph
  if self.guard.operation == "sub" then -- the other's guard is cheaper to compute
    self.guard, other.guard = other.guard, self.guard
    self.registers, other.registers = other.registers, self.registers
  end
  assert(self.registers.n == other.registers.n, "its branches return different numbers of values")
  for register = 0, self.registers.n or self.frame.prototype.register_count do
    self.registers[register] = choose(graph, self.guard, self.registers[register], other.registers[register])
  end
  if other.guard.operation == "sub" and other.guard[2] == self.guard then -- the two halves of one fork
    self.guard = other.guard[1].operation == "constant" and 1 or other.guard[1]
  else
    self.guard = graph:apply("add", self.guard, other.guard)
  end
end

---The path that is furthest behind, merged with those that are level with it. Moving only this one
---lets the branches of a condition meet.
---@param paths Path[]
---@return Path
local function hindmost(paths)
  local first = paths[1]
  for _, path in ipairs(paths) do
    first = path.pc <= first.pc and path or first
  end
  for index = #paths, 1, -1 do
    if paths[index] ~= first and paths[index].pc == first.pc then
      first:merge(table.remove(paths, index))
    end
  end
  return first
end

---@param trace table
---@param guard Operand
---@param definition function
---@param arguments table as table.pack gives them
---@return table results likewise
function Path.follow(trace, guard, definition, arguments)
  local prototype = assert(bytecode.read(definition), "it calls a C function that has no compiled form")
  local named = prototype.parameter_count
  local frame = { definition = definition, prototype = prototype }
  frame.varargs = table.pack(table.unpack(arguments, named + 1, arguments.n))
  local path = setmetatable({ trace = trace, frame = frame, pc = 1, registers = {}, guard = guard }, Path)
  frame.paths = { path }
  path:put(0, arguments, named)
  while path.pc < math.huge do
    trace:spend()
    local instruction = prototype.code[path.pc]
    local execute = opcodes[instruction.name]
    assert(execute, execute or "it uses Lua's instruction " .. instruction.name)
    path:jump(1)
    execute(path, instruction)
    path = hindmost(frame.paths)
  end
  return path:take(1, path.registers.n)
end

return Path
