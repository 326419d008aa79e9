-- CALC_CHAMP: adds fluxes, gradients and other derived fields to a result.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local derived = require "luaster.post.derived"
local errors = require "luaster.errors"
local evaluation = require "luaster.post.evaluation"
local model_core = require "luaster.core.model"
local selection = require "luaster.selection"

---The formulas of a CHAM_UTIL block, applied to the components of a field.
---@param block table
---@param source Field
---@param time number
---@param checking boolean
---@return Field
local function user_field(block, source, time, checking)
  local components = {}
  for i = 1, #block.FORMULE do
    components[i] = "X" .. i
  end
  if checking then
    return Field.create(source:layout { quantity = "NEUT_R", components = components }, 0)
  end
  local formulas = Field.create(source:layout { quantity = "NEUT_F", components = components })
  formulas.functions = {}
  for i, formula in ipairs(block.FORMULE) do
    -- The key goes wherever the source has a value.
    local key = evaluation.enrol(formulas, formula)
    compose.merge({ formulas, i }, { source, 1 }, "replace", { mark = { formulas, i }, stamp = key })
  end
  return evaluation.apply(formulas, { source }, { INST = time })
end

---@param result Result
---@param states State[]
---@param block table
---@param checking boolean
local function add_user_field(result, states, block, checking)
  local location = result:field(block.NOM_CHAM, states[1], block).location
  local name = ("UT%02d_%s"):format(block.NUME_CHAM_RESU, location)
  for _, state in ipairs(states) do
    result:put(state, name, user_field(block, result:field(block.NOM_CHAM, state, block),
      state.time, checking))
  end
end

---@param args table
---@param study table
---@return Result
return function(args, study)
  local result, states = derived.destination(args)
  local cells = not args.TOUT and selection.cells(result.mesh, args) or nil
  local model = args.MODELE or result.model
  if cells and model and model.mesh == result.mesh and #model_core.select(model, cells, "body") == 0 then
    errors.at(args, "GROUP_MA", "%s holds no cell of the model's body", selection.describe(args))
  end
  local problem_of = derived.problems(args, result)
  for _, name in ipairs(args.THERMIQUE or {}) do
    for i, state in ipairs(states) do
      local problem, temperature = problem_of(state), result:source("TEMP", state)
      result:derive(state, name, function()
        return study.checking and derived.zeros(name, problem.model)
          or derived.compute(name, problem, temperature(), state.time, cells)
      end)
      if i == #states then
        result:field(name, state) -- What is wrong with the materials is told now, not at first use.
      end
    end
  end
  for _, block in ipairs(args.CHAM_UTIL or {}) do
    add_user_field(result, states, block, study.checking)
  end
  return result
end
