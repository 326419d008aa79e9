-- CALC_ERREUR: the residual indicator of the error in space; src/post/indicator.h has its formulas.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local core = require "luaster.core.indicator"
local derived = require "luaster.post.derived"
local errors = require "luaster.errors"
local quantities = require "luaster.post.quantities"

---One end of the interval over which the residual is taken.
---@class End
---@field state State
---@field problem table
---@field temperature fun(): Field

---@param new End
---@param old End? Nil for a steady residual.
---@param legacy_faces boolean
---@return Field
local function indicator(new, old, legacy_faces)
  local theta = old and new.state.step and new.state.step.theta or 1
  local data = {
    temperature = new.temperature(),
    time = new.state.time,
    theta = theta,
    legacy_faces = legacy_faces,
  }
  data.flux = derived.compute("FLUX_ELNO", new.problem, data.temperature, data.time)
  if old then
    data.previous, data.previous_time = old.temperature(), old.state.time
    local before = derived.compute("FLUX_ELNO", new.problem, data.previous, data.previous_time)
    for i in ipairs(before.components) do
      compose.merge({ data.flux, i }, { data.flux, i }, "replace", { scale = theta })
      compose.merge({ data.flux, i }, { before, i }, "add", { scale = 1 - theta })
    end
  end
  local components = quantities.components "ERRE_R"
  local field = Field.create {
    model = new.problem.model,
    location = "ELEM",
    quantity = "ERRE_R",
    components = components,
  }
  core.compute(field, new.problem.terms, data)
  return field
end

---@param args table
---@param study table
---@return Result
return function(args, study)
  local result, states = derived.destination(args)
  local problem_of, previous = derived.problems(args, result), nil
  for _, state in ipairs(states) do
    local new = { state = state, problem = problem_of(state), temperature = result:source("TEMP", state) }
    local old = previous
    if old and old.state.time >= state.time then
      errors.input("give the states in the order of time: %.10g comes after %.10g",
        state.time, old.state.time)
    end
    -- A state that a steady solve gave stores no heat, whatever came before it.
    old = (state.step or not state.solved) and old or nil
    for _, name in ipairs(args.OPTION) do
      result:derive(state, name, function()
        return study.checking and derived.zeros(name, new.problem.model, "ERRE_R")
          or indicator(new, old, args.FACES == "CODE_ASTER"):convert(name:sub(-4))
      end)
    end
    previous = new
  end
  result:field(args.OPTION[1], states[#states]) -- What is wrong with the loads is told now, not at first use.
  return result
end
