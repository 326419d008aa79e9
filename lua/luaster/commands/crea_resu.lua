-- CREA_RESU: builds a result from fields, or joins results end to end.
local Result = require "luaster.objects.result"
local errors = require "luaster.errors"
local evaluation = require "luaster.post.evaluation"
local states = require "luaster.post.states"

-- Code_Aster numbers the states of such a result from 1.
local FIRST_ORDER = 1

---The state at an instant, which is appended if it is new.
---@param result Result
---@param time number
---@param tolerance table
---@return State
local function state_at(result, time, tolerance)
  return states.at_time(result, time, tolerance)
    or result:store { time = time, order = #result.states == 0 and FIRST_ORDER or nil }
end

---@param block table
---@return number[]
local function instants(block)
  local all = block.INST or block.LIST_INST.values
  local first, last = block.NUME_INIT or 1, block.NUME_FIN or #all
  if first > last or last > #all then
    errors.at(block, block.NUME_FIN and "NUME_FIN" or "NUME_INIT",
      "%d to %d is no part of a list of %d instants",
      first, last, #all)
  end
  return table.move(all, first, last, 1, {})
end

---@param args table
---@param block table
---@return string
local function field_name(args, block)
  local name, field = block.NOM_CHAM or args.NOM_CHAM or "TEMP", block.CHAM_GD
  local location = name == "TEMP" and "NOEU" or name:match "_(EL%u%u)$" or name:match "_(NOEU)$"
  local base = name:match "^(FLUX)_" or name:match "^(TEMP)$"
  if location and field.location ~= location or base and field.quantity:sub(1, 4) ~= base then
    errors.at(block, "CHAM_GD", 'is of type "%s", which the field %s cannot be', field:type_name(), name)
  end
  return name
end

---@param args table
---@param block table
---@param result Result
local function assign(args, block, result)
  local field, name = block.CHAM_GD, field_name(args, block)
  local model = block.MODELE or result.model or field.model
  if field.mesh ~= result.mesh or model and model.mesh ~= result.mesh then
    errors.at(block, "CHAM_GD", "the fields and the model of a result must share one mesh; see PROJ_CHAMP")
  elseif block.CHAM_MATER and not model then
    errors.at(block, "CHAM_MATER", "needs MODELE")
  end
  result.model = result.model or model
  local problem = block.CHAM_MATER and require("luaster.problem").of_command(block, args.EXCIT, model)
  for _, time in ipairs(instants(block)) do
    local state = state_at(result, time, block)
    state.problem = problem or state.problem
    if name == "TEMP" then
      state.solved, state.step = nil, nil
    end
    local values = field.functions
      and errors.within(block, "CHAM_GD", evaluation.apply, field, {}, { INST = time })
    result:put(state, name, values or field)
  end
end

---Where two results meet at one instant, the later one gives the state.
---@param block table
---@param result Result
local function append(block, result)
  if block.RESULTAT.mesh ~= result.mesh then
    errors.at(block, "RESULTAT", "lies on another mesh than the first; carry it over with PROJ_CHAMP")
  end
  for _, source in ipairs(block.RESULTAT:copy().states) do
    local time, last = source.time + block.TRANSLATION, result.states[#result.states]
    local state = state_at(result, time, { PRECISION = 1e-12 })
    if last and time < last.time and state ~= last then
      errors.at(block, "TRANSLATION", "instant %.10g would come after %.10g; shift this result further", time,
        last.time)
    end
    state.fields, state.problem = source.fields, source.problem
    -- The loads of a shifted step would be read at the wrong instants.
    state.step = block.TRANSLATION == 0 and source.step or nil
    state.solved = block.TRANSLATION == 0 and source.solved or nil
  end
end

---@param args table
---@return Result
return function(args)
  local first = args.AFFE and args.AFFE[1].CHAM_GD or args.ASSE[1].RESULTAT
  local given = args.reuse or args.RESULTAT
  local result = given and given:copy() or Result.create(first.mesh)
  for _, block in ipairs(args.AFFE or {}) do
    assign(args, block, result)
  end
  for _, block in ipairs(args.ASSE or {}) do
    result.model = result.model or block.RESULTAT.model
    append(block, result)
  end
  if given then -- It changes only once nothing can fail.
    given.states, given.model = result.states, result.model
  end
  return given or result
end
