-- The fields that follow from a state's temperature and the problem that it solves.
local Field = require "luaster.objects.field"
local errors = require "luaster.errors"
local quantities = require "luaster.post.quantities"

local derived = {}

-- Each comes from an option that the problem evaluates, or from the temperature itself.
local RECIPES = {
  FLUX_ELGA = { option = "FLUX_ELGA", quantity = "FLUX_R" },
  FLUX_ELNO = { option = "FLUX_ELGA", quantity = "FLUX_R" },
  FLUX_NOEU = { option = "FLUX_ELGA", quantity = "FLUX_R" },
  GRAT_ELGA = { option = "GRAT_ELGA", quantity = "GRAT_R" },
  GRAT_ELNO = { option = "GRAT_ELGA", quantity = "GRAT_R" },
  GRAT_NOEU = { option = "GRAT_ELGA", quantity = "GRAT_R" },
  ETHE_ELEM = { option = "ETHE_ELEM", quantity = "ENER_R" },
  SOUR_ELGA = { option = "SOUR_ELGA", quantity = "SOUR_R" },
  TEMP_ELGA = { quantity = "TEMP_R" },
}

---@param name string
---@return boolean
function derived.knows(name)
  return RECIPES[name] ~= nil
end

---The problem of each state, as changed by MODELE, CHAM_MATER, CARA_ELEM and EXCIT.
---@param args table
---@param result Result|Field What holds the temperatures.
---@return fun(state: State): table
function derived.problems(args, result)
  local changed, made, none = args.MODELE or args.CHAM_MATER or args.CARA_ELEM or args.EXCIT, {}, {}
  return function(state)
    local stored = state.problem or none
    if stored ~= none and not changed then
      return stored
    end
    local model = args.MODELE or stored.model or result.model
    local materials = args.CHAM_MATER or stored.materials
    if not (model and materials) then
      errors.input("the temperatures come with no %s",
        model and "materials; give CHAM_MATER" or "model; give MODELE")
    elseif model.mesh ~= result.mesh then
      errors.at(args, "MODELE", "lies on another mesh than the temperatures; see PROJ_CHAMP")
    end
    model:require_same_mesh(args, "CHAM_MATER")
    model:require_same_mesh(args, "CARA_ELEM")
    made[stored] = made[stored] or require("luaster.problem").create {
      model = model,
      materials = materials,
      orientation = args.CARA_ELEM or stored.orientation,
      loads = args.EXCIT or stored.excitations or {},
    }
    return made[stored]
  end
end

---@param name string
---@param problem table
---@param temperature Field
---@param time number
---@param cells List? All by default.
---@return Field
function derived.compute(name, problem, temperature, time, cells)
  local option = RECIPES[name].option
  local source = option and problem:evaluate(option, temperature, time) or temperature
  return source:convert(name:sub(-4), problem.model, cells)
end

---What stands for a derived field under `luaster check`.
---@param name string
---@param model table
---@param quantity string? That of the recipe by default.
---@return Field
function derived.zeros(name, model, quantity)
  quantity = quantity or RECIPES[name].quantity
  local components = quantities.components(quantity, model.dimension)
  return Field.create({ model = model, location = name:sub(-4), quantity = quantity,
    components = components }, 0)
end

---The result that a command adds fields to, and those of its states that it names.
---@param args table With RESULTAT, reuse and the keywords of states/many.
---@return Result result, State[] states
function derived.destination(args)
  local chosen = args.RESULTAT:select_states(args)
  if args.reuse and args.reuse ~= args.RESULTAT then
    errors.at(args, "reuse", "must be the same result as RESULTAT")
  elseif args.reuse then
    return args.reuse, chosen
  end
  table.sort(chosen, function(a, b)
    return a.order < b.order
  end)
  local copy = args.RESULTAT:copy(chosen)
  return copy, copy.states
end

return derived
