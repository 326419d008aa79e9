-- Keeps a formula's program in step with its Lua function. The program has the function's variables
-- built in, so it is made again, before the next command, when one of them changes.
local Graph = require "luaster.formula.graph"
local Trace = require "luaster.formula.trace"
local core = require "luaster.core.function"

local compiler = {}

---The formulas in use. As weak values, unlike weak keys, they leave before their handles are finalised.
---@type table<string, Function>
local in_use = setmetatable({}, { __mode = "v" })

---Sets formula.compiled, and formula.obstacle to the reason where it has to run in Lua.
---@param formula table
function compiler.compile(formula)
  local trace = Trace.create()
  local compiled, failure = pcall(function()
    core.set_program(formula.handle, trace:compile(formula.definition, #formula.parameters))
  end)
  if type(failure) == "table" and failure.status ~= 2 then
    error(failure, 0)
  end
  formula.compiled = compiled
  formula.obstacle = type(failure) == "table" and "it is too long" or failure and failure:gsub("^[%w_.]+:%d+: ", "")
  formula.readings = trace.readings
  in_use[("%p"):format(formula)] = formula
end

---Hands a formula back to Lua if something that it read has changed.
---@param formula table
function compiler.verify(formula)
  for _, reading in ipairs(formula.readings or {}) do
    if not Graph.same(reading.read(reading.from, reading.key), reading.value) then
      core.set_program(formula.handle, {})
      formula.readings = nil
      return
    end
  end
end

function compiler.refresh_all()
  for _, formula in pairs(in_use) do
    compiler.verify(formula)
    if not formula.readings then
      compiler.compile(formula)
    end
  end
end

return compiler
