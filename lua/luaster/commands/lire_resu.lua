-- LIRE_RESU: reads the states of a result from a MED file.
local MedInput = require "luaster.files.med_input"
local Result = require "luaster.objects.result"
local errors = require "luaster.errors"
local log = require "luaster.log"
local med = require "luaster.files.med"
local states = require "luaster.post.states"
local text = require "luaster.text"

local QUANTITIES = {
  TEMP = "TEMP_R", FLUX = "FLUX_R", GRAT = "GRAT_R", SOUR = "SOUR_R", ETHE = "ENER_R", ERTH = "ERRE_R",
}
local LOCATIONS = { NOEU = true, ELGA = true, ELNO = true, ELEM = true }

---@param block table
---@param result Result
---@return FieldLayout
local function layout_of(block, result)
  local name = block.NOM_CHAM
  local quantity, location = QUANTITIES[name:sub(1, 4)], name == "TEMP" and "NOEU" or name:match "^%u+_(%u+)$"
  if not quantity or not LOCATIONS[location] then
    errors.at(block, "NOM_CHAM", '"%s" is not a field of a thermal result, such as TEMP or FLUX_ELGA', name)
  elseif location ~= "NOEU" and not result.model then
    errors.at(block, "NOM_CHAM", "%s has its values in cells, so it needs MODELE in place of MAILLAGE", name)
  end
  return { mesh = result.mesh, model = result.model, location = location, quantity = quantity }
end

---Without a name, the field is the file's only one that ends in NOM_CHAM.
---@param input MedInput
---@param block table
---@return MedField
local function find_field(input, block)
  if block.NOM_CHAM_MED then
    return input:find(block.NOM_CHAM_MED, block, "NOM_CHAM_MED")
  elseif block.NOM_RESU then
    return input:find(med.field_name(block.NOM_RESU, block.NOM_CHAM), block, "NOM_RESU")
  end
  local found = {}
  for _, name in ipairs(text.sorted_keys(input.fields)) do
    found[#found + 1] = name:sub(-#block.NOM_CHAM) == block.NOM_CHAM and name or nil
  end
  if #found > 1 then
    errors.at(block, nil, "%s holds %s; choose with NOM_RESU or NOM_CHAM_MED in FORMAT_MED", input.path,
      table.concat(found, ", "))
  end
  return input:find(found[1] or block.NOM_CHAM, block, "NOM_CHAM")
end

---The state of a step: the one with that order number, or a new one in its place among them.
---@param result Result
---@param step table
---@param block table
---@return State
local function state_for(result, step, block)
  local all, order = result.states, math.max(step.order, 0)
  local place = #all
  while place > 0 and all[place].order > order do
    place = place - 1
  end
  if place == 0 or all[place].order < order then
    result:store { order = order, time = step.time }
    table.insert(all, place + 1, table.remove(all))
    return all[place + 1]
  elseif math.abs(all[place].time - step.time) > 1e-12 * math.abs(step.time) then
    errors.at(block, nil, "order %d is at instant %.10g, and at %.10g too; read these into separate results",
      order, all[place].time, step.time)
  end
  return all[place]
end

---@param args table
---@param result Result
---@return table? problem
local function problem_of(args, result)
  if (args.EXCIT or args.CARA_ELEM) and not args.CHAM_MATER then
    errors.at(args, args.EXCIT and "EXCIT" or "CARA_ELEM", "needs CHAM_MATER")
  end
  return args.CHAM_MATER and require("luaster.post.derived").problems(args, result) {}
end

---@param args table
---@param study Study
---@return Result
return function(args, study)
  local given, support = args.reuse or args.RESULTAT, args.MODELE or args.MAILLAGE
  local result = given and given:copy() or Result.create(support)
  if result.mesh ~= (support.mesh or support) or args.MAILLAGE and args.MAILLAGE ~= result.mesh then
    errors.at(args, nil, "the result, MODELE and MAILLAGE must share one mesh")
  end
  result.model = args.MODELE or result.model
  local input, problem = MedInput.open(study, args), problem_of(args, result)
  for _, block in ipairs(args.FORMAT_MED) do
    local stored = find_field(input, block)
    for _, step in ipairs(states.many({ states = stored.steps }, args)) do
      local field = input:read(stored, step, layout_of(block, result), block, args.PROL_ZERO)
      local state = state_for(result, step, block)
      state.problem = problem or state.problem
      result:put(state, block.NOM_CHAM, field)
    end
  end
  log.info("read %s: %d states of %s", input.path, #result.states, table.concat(result:field_names(), ", "))
  if given then -- It changes only once nothing can fail.
    given.states, given.model = result.states, result.model
  end
  return given or result
end
