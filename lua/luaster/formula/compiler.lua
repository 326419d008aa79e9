-- Keeps a formula's program in step with its Lua function. The program has the function's variables
-- built in, so it is made again, before the next command, when one of them changes.
local Graph = require "luaster.formula.graph"
local Trace = require "luaster.formula.trace"
local core = require "luaster.core.function"

local compiler = {}

---What each formula in use read when it was last traced; false once that is out of date.
---@type table<table, table[]|false>
local readings_of = setmetatable({}, { __mode = "k" })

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
  readings_of[formula] = trace.readings
end

---Hands a formula back to Lua if something that it read has changed.
---@param formula table
function compiler.verify(formula)
  for _, reading in ipairs(readings_of[formula] or {}) do
    if not Graph.same(reading.read(reading.from, reading.key), reading.value) then
      core.set_program(formula.handle, {})
      readings_of[formula] = false
      return
    end
  end
end

function compiler.refresh_all()
  for formula in pairs(readings_of) do
    compiler.verify(formula)
    if not readings_of[formula] then
      compiler.compile(formula)
    end
  end
end

return compiler
