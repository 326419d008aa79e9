-- What the C functions that a compiled formula may call do to values that are not known yet. Each
-- takes the trace, then the call's arguments.
local Graph = require "luaster.formula.graph"
local library = require "luaster.formula.library"

---@type table<function, fun(trace: Trace, ...: any): ...>
local builtins = {}

---Declares a function of numbers. On known numbers the real one runs, so that integers stay integers.
---@param real function
---@param build fun(graph: table, ...: Operand): Operand
local function numeric(real, build)
  builtins[real] = function(trace, ...)
    local arguments, known = table.pack(...), true
    for index = 1, arguments.n do
      known = type(trace:number(arguments[index])) == "number" and known
    end
    return known and real(...) or build(trace.graph, ...)
  end
end

for real, operation in pairs(library.operations) do
  numeric(real, function(graph, ...)
    assert(select("#", ...) == operation[2], "it calls " .. operation[1] .. " with the wrong number of values")
    return graph:apply(operation[1], ...)
  end)
end

for _, name in ipairs { "min", "max" } do
  numeric(math[name], function(graph, extreme, ...)
    for _, other in ipairs { ... } do
      extreme = graph:apply(name, extreme, other)
    end
    return extreme
  end)
end

numeric(math.atan, function(graph, y, x) return graph:apply("atan2", y, x or 1) end)
numeric(math.deg, function(graph, x) return graph:apply("mul", x, 180 / math.pi) end)
numeric(math.rad, function(graph, x) return graph:apply("mul", x, math.pi / 180) end)

numeric(math.log, function(graph, x, base)
  if base == 2 or base == 10 then
    return graph:apply(base == 2 and "log2" or "log10", x)
  end
  local natural = graph:apply("log", x)
  return base and graph:apply("div", natural, graph:apply("log", base)) or natural
end)

builtins[type] = function(_, value)
  return Graph.is_node(value) and (value.boolean and "boolean" or "number") or type(value)
end

builtins[select] = function(trace, index, ...)
  return select(trace:known(index), ...)
end

builtins[rawget] = function(trace, container, key)
  return trace:raw_field(container, key)
end

builtins[assert] = function(trace, value, ...)
  assert(Graph.is_number(value) or trace:known(value), "an assertion fails")
  return value, ...
end

---@param array table
---@param index integer
---@return integer?, any
local function next_item(array, index)
  local item = array[index + 1]
  if item ~= nil then
    return index + 1, item
  end
end

builtins[ipairs] = function(_, array)
  return next_item, array, 0
end

return builtins
