-- The values that a formula computes from its parameters, each once: the nodes of a graph, which
-- becomes the program of function/program.h. An operand is a node or a number.
local Graph = {}
Graph.__index = Graph

---@class Node
---@field id integer
---@field operation string
---@field constant number? a constant's value, or a parameter's position from 0
---@field callee userdata? the table that a call looks up
---@field boolean boolean? the node is 1 or 0, and stands for true or false
local Node = {}

---@alias Operand Node|number

---@return table
function Graph.create()
  return setmetatable({ known = {}, calls = {}, count = 0 }, Graph)
end

---@param value any
---@return boolean
function Graph.is_node(value)
  return debug.getmetatable(value) == Node
end

---@param value any
---@return boolean
function Graph.is_number(value)
  return type(value) == "number" or Graph.is_node(value) and not value.boolean
end

---Stricter than ==, for which 1 is 1.0 and 0.0 is -0.0.
---@param a any
---@param b any
---@return boolean
function Graph.same(a, b)
  return rawequal(a, b) and math.type(a) == math.type(b) and (a ~= 0 or 1 / a == 1 / b)
end

---@param node table with its operands in its array part
---@return Node
function Graph:add(node)
  local key = { node.operation, ("%a"):format(node.constant or 0), ("%p"):format(node.callee),
    tostring(node.boolean) }
  for position, operand in ipairs(node) do
    if type(operand) == "number" then
      node[position] = self:add { operation = "constant", constant = operand }
    end
    key[#key + 1] = node[position].id
  end
  key = table.concat(key, " ")
  if not self.known[key] then
    self.count = self.count + 1
    node.id = self.count
    self.known[key] = setmetatable(node, Node)
  end
  return self.known[key]
end

---@param operation string
---@param ... Operand
---@return Node
function Graph:apply(operation, ...)
  return self:add { operation = operation, ... }
end

---Small whole powers are products, which cost far less than pow.
---@param base Operand
---@param exponent Operand
---@return Operand
function Graph:power(base, exponent)
  local whole = type(exponent) == "number" and math.tointeger(exponent)
  if not whole or whole == 0 or math.abs(whole) > 8 then
    return self:apply("pow", base, exponent)
  elseif whole < 0 then
    return self:power(self:apply("div", 1, base), -whole)
  elseif whole == 1 then
    return base
  end
  local half = self:power(base, whole // 2)
  local square = self:apply("mul", half, half)
  return whole % 2 == 0 and square or self:apply("mul", square, base)
end

---Looks a table or a nappe up, at the points where `guard` holds.
---@param callee userdata
---@param guard Operand
---@param ... Operand
---@return Node
function Graph:call(callee, guard, ...)
  local node = self:add { operation = "call", callee = callee, guard, ... }
  self.calls[#self.calls + 1] = node
  return node
end

---The instructions that compute a value. Every call is kept, since it may be out of range.
---@param result Operand
---@return table[]
function Graph:instructions(result)
  local program, position = {}, {}
  ---@param node Node
  ---@return integer
  local function emit(node)
    if not position[node] then
      local instruction = { operation = node.operation, constant = node.constant, callee = node.callee }
      for index, operand in ipairs(node) do
        instruction[index] = emit(operand)
      end
      program[#program + 1] = instruction
      position[node] = #program
    end
    return position[node]
  end
  for _, call in ipairs(self.calls) do
    emit(call)
  end
  local last = emit(Graph.is_node(result) and result or self:add { operation = "constant", constant = result })
  if last < #program then
    program[#program + 1] = { operation = "max", last, last }
  end
  return program
end

return Graph
