-- What each of Lua's instructions does to a path through a function. One that is missing here has
-- a side effect, or works on something other than numbers: such a function is not compiled.
local Graph = require "luaster.formula.graph"

---@type table<string, fun(path: Path, i: Instruction)>
local opcodes = {}

for name in ("MMBIN MMBINI MMBINK EXTRAARG VARARGPREP CLOSE"):gmatch("%S+") do
  opcodes[name] = function() end
end

-- The instructions that only put a value in register A.
---@type table<string, fun(path: Path, i: Instruction): any>
local loads = {
  MOVE = function(path, i) return path:get(i.B) end,
  LOADI = function(_, i) return i.sBx end,
  LOADF = function(_, i) return i.sBx + 0.0 end,
  LOADK = function(path, i) return path:constant(i.Bx) end,
  LOADFALSE = function() return false end,
  LOADTRUE = function() return true end,
  GETUPVAL = function(path, i) return path:upvalue(i.B) end,
  GETTABUP = function(path, i) return path:index(path:upvalue(i.B), path:constant(i.C)) end,
  GETTABLE = function(path, i) return path:index(path:get(i.B), path:get(i.C)) end,
  GETI = function(path, i) return path:index(path:get(i.B), i.C) end,
  GETFIELD = function(path, i) return path:index(path:get(i.B), path:constant(i.C)) end,
  NEWTABLE = function(path) return path.trace:new_table(path.guard) end,
  LEN = function(path, i) return path.trace:length(path:get(i.B)) end,
  UNM = function(path, i)
    local value = path.trace:number(path:get(i.B))
    return Graph.is_node(value) and path.trace.graph:apply("negate", value) or -value
  end,
  NOT = function(path, i)
    local truth = path:truth(i.B)
    return Graph.is_node(truth) and path.trace.graph:add { operation = "sub", boolean = true, 1, truth }
      or not truth
  end,
}

local ARITHMETIC = {
  ADD = function(a, b) return a + b end,
  SUB = function(a, b) return a - b end,
  MUL = function(a, b) return a * b end,
  DIV = function(a, b) return a / b end,
  MOD = function(a, b) return a % b end,
  POW = function(a, b) return a ^ b end,
  IDIV = function(a, b) return a // b end,
}

---@param trace table
---@param name string a key of ARITHMETIC
---@param a any
---@param b any
---@return Operand
local function calculate(trace, name, a, b)
  local graph = trace.graph
  a, b = trace:number(a), trace:number(b)
  if type(a) == "number" and type(b) == "number" then
    return ARITHMETIC[name](a, b)
  elseif name == "POW" then
    return graph:power(a, b)
  elseif name == "IDIV" then
    return graph:apply("floor", graph:apply("div", a, b))
  end
  return graph:apply(name:lower(), a, b)
end

for name in pairs(ARITHMETIC) do
  loads[name] = function(path, i) return calculate(path.trace, name, path:get(i.B), path:get(i.C)) end
  loads[name .. "K"] = function(path, i)
    return calculate(path.trace, name, path:get(i.B), path:constant(i.C))
  end
end
loads.ADDI = function(path, i) return calculate(path.trace, "ADD", path:get(i.B), i.sC) end

for name, value_of in pairs(loads) do
  opcodes[name] = function(path, i) path.registers[i.A] = value_of(path, i) end
end

opcodes.LOADNIL = function(path, i) path:put(i.A, {}, i.B + 1) end

opcodes.LFALSESKIP = function(path, i)
  path.registers[i.A] = false
  path:jump(1)
end

---@param key_of fun(path: Path, i: Instruction): any
---@return fun(path: Path, i: Instruction)
local function store(key_of)
  return function(path, i)
    local value = (i.k and path.constant or path.get)(path, i.C)
    path.trace:store(path.guard, path:get(i.A), key_of(path, i), value)
  end
end
opcodes.SETTABLE = store(function(path, i) return path:get(i.B) end)
opcodes.SETFIELD = store(function(path, i) return path:constant(i.B) end)
opcodes.SETI = store(function(_, i) return i.B end)

opcodes.SETLIST = function(path, i)
  assert(not i.k, "it builds a long table")
  local items = path:take(i.A + 1, i.B > 0 and i.B or nil)
  for index = 1, items.n do
    path.trace:store(path.guard, path:get(i.A), i.C + index, items[index])
  end
end

---@param trace table
---@param operation "less"|"at_most"|"equal"
---@param a any
---@param b any
---@return Node|boolean
local function compare(trace, operation, a, b)
  if operation == "equal" and not (Graph.is_number(a) and Graph.is_number(b)) then
    if Graph.is_number(a) or Graph.is_number(b) then
      return false
    end
    assert(type(a) ~= "table" or type(b) ~= "table", "it compares tables")
    return trace:known(a) == trace:known(b)
  end
  a, b = trace:number(a), trace:number(b)
  if Graph.is_node(a) or Graph.is_node(b) then
    return trace.graph:apply(operation, a, b)
  end
  return operation ~= "equal" and a < b or operation ~= "less" and a == b
end

-- The instructions that skip the next one, a jump, unless their condition is k.
---@type table<string, fun(path: Path, i: Instruction): Node|boolean>
local tests = {
  EQ = function(path, i) return compare(path.trace, "equal", path:get(i.A), path:get(i.B)) end,
  LT = function(path, i) return compare(path.trace, "less", path:get(i.A), path:get(i.B)) end,
  LE = function(path, i) return compare(path.trace, "at_most", path:get(i.A), path:get(i.B)) end,
  EQK = function(path, i) return compare(path.trace, "equal", path:get(i.A), path:constant(i.B)) end,
  EQI = function(path, i) return compare(path.trace, "equal", path:get(i.A), i.sB) end,
  LTI = function(path, i) return compare(path.trace, "less", path:get(i.A), i.sB) end,
  LEI = function(path, i) return compare(path.trace, "at_most", path:get(i.A), i.sB) end,
  GTI = function(path, i) return compare(path.trace, "less", i.sB, path:get(i.A)) end,
  GEI = function(path, i) return compare(path.trace, "at_most", i.sB, path:get(i.A)) end,
  TEST = function(path, i) return path:truth(i.A) end,
}
for name, condition_of in pairs(tests) do
  opcodes[name] = function(path, i) path:branch(condition_of(path, i), i.k) end
end

opcodes.TESTSET = function(path, i)
  if path:branch(path:truth(i.B), i.k) then
    path.registers[i.A] = path:get(i.B)
  end
end

opcodes.JMP = function(path, i) path:jump(i.sJ) end

---Counts are stored plus one; 0 means "up to the last value of the previous call".
---@param stored integer
---@return integer?
local function count(stored)
  return stored > 0 and stored - 1 or nil
end

opcodes.CALL = function(path, i)
  path:put(i.A, path:call(path:get(i.A), path:take(i.A + 1, count(i.B))), count(i.C))
end
opcodes.TAILCALL = function(path, i) path:finish(path:call(path:get(i.A), path:take(i.A + 1, count(i.B)))) end
opcodes.RETURN = function(path, i) path:finish(path:take(i.A, count(i.B))) end
opcodes.RETURN0 = function(path, i) path:finish(path:take(i.A, 0)) end
opcodes.RETURN1 = function(path, i) path:finish(path:take(i.A, 1)) end
opcodes.VARARG = function(path, i) path:put(i.A, path.frame.varargs, count(i.C)) end

---Registers A to A + 3 hold a numeric loop's counter, limit, step and variable.
---@param path Path
---@param A integer
---@param advance boolean
---@return boolean running
local function count_on(path, A, advance)
  local counter, limit, step = path:get(A), path:get(A + 1), path:get(A + 2)
  assert(math.type(counter) and math.type(limit) and math.type(step) and step ~= 0,
    "the bounds of a loop are not fixed")
  counter = counter + (advance and step or 0 * step)
  path:put(A, { counter, limit, step, counter }, 4)
  return step > 0 and counter <= limit or step < 0 and counter >= limit
end

opcodes.FORPREP = function(path, i) path:jump(count_on(path, i.A, false) and 0 or i.Bx + 1) end
opcodes.FORLOOP = function(path, i) path:jump(count_on(path, i.A, true) and -i.Bx or 0) end

opcodes.TFORPREP = function(path, i)
  assert(path:get(i.A + 3) == nil, "a loop has a value to close")
  path:jump(i.Bx)
end

opcodes.TFORCALL = function(path, i)
  path:put(i.A + 4, path:call(path:get(i.A), path:take(i.A + 1, 2)), i.C)
end

opcodes.TFORLOOP = function(path, i)
  if path:get(i.A + 4) ~= nil then
    path.registers[i.A + 2] = path:get(i.A + 4)
    path:jump(-i.Bx)
  end
end

return opcodes
