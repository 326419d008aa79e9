-- PROJ_CHAMP: carries a field or a result to another mesh.
local Projection = require "luaster.objects.projection"
local Result = require "luaster.objects.result"
local errors = require "luaster.errors"
local log = require "luaster.log"
local states = require "luaster.post.states"

---@param args table
---@param projection Projection
---@param field Field
---@return Field
local function project(args, projection, field)
  field:require_numbers(args)
  if args.TYPE_CHAM then
    field = field:convert("NOEU")
  elseif not projection.model and (field.location == "ELGA" or field.location == "ELNO") then
    errors.input('an %s field needs MODELE_2, or TYPE_CHAM = "NOEU"', field.location)
  end
  local projected = projection:apply(field)
  if args.PROL_ZERO then
    projected:complete(0)
  end
  return projected
end

---An energy or an error belongs to its cell, and a field in cells needs a model to go to.
---@param args table
---@param projection Projection
---@param name string
---@return boolean
local function goes_by_default(args, projection, name)
  if name:find "^ETHE_" or name:find "^ERTH_" then
    return false
  end
  return projection.model ~= nil or args.TYPE_CHAM ~= nil or not (name:find "_ELGA$" or name:find "_ELNO$")
end

---@param args table
---@param projection Projection
---@return Result
local function project_result(args, projection)
  local source, left_out = args.RESULTAT, {}
  local result = args.reuse or Result.create(projection.model or projection.mesh)
  if result.mesh ~= projection.mesh then
    errors.at(args, "reuse", "must lie on the second mesh")
  end
  for _, state in ipairs(source:select_states(args)) do
    local last = result.states[#result.states]
    local target = states.at_time(result, state.time, { PRECISION = 0 })
      or result:store {
        time = state.time,
        order = math.max(state.order, last and last.order + 1 or state.order),
      }
    for _, name in ipairs(args.NOM_CHAM or source:field_names(state)) do
      if args.NOM_CHAM or goes_by_default(args, projection, name) then
        result:put(target, name, project(args, projection, source:field(name, state, args)))
      else
        left_out[name] = true
      end
    end
  end
  if next(left_out) then
    log.notice("PROJ_CHAMP leaves out %s, tied to the first mesh's cells",
      table.concat(Result.sorted_names(left_out), ", "))
  end
  return result
end

---@param args table
---@return Result|Field|Projection
return function(args)
  local given = args.RESULTAT or args.CHAM_GD
  local source = args.MATR_PROJECTION and args.MATR_PROJECTION.source
    or args.MAILLAGE_1 or args.MODELE_1 and args.MODELE_1.mesh or given and given.mesh
  if not source then
    errors.input("give MODELE_1 or MAILLAGE_1")
  elseif given and given.mesh ~= source then
    errors.at(args, args.RESULTAT and "RESULTAT" or "CHAM_GD", "does not lie on the projection's first mesh")
  elseif args.PROJECTION ~= (given ~= nil) then
    errors.at(args, "PROJECTION",
      'give RESULTAT or CHAM_GD, or else PROJECTION = "NON" for the projection alone')
  end
  local projection = args.MATR_PROJECTION
    or Projection.create(args, source, args.MODELE_1 or not args.MAILLAGE_1 and given.model or nil)
  if args.MODELE_2 and args.MODELE_2 ~= projection.model then
    errors.at(args, "MODELE_2", "is not the second model of MATR_PROJECTION")
  elseif args.RESULTAT then
    return project_result(args, projection)
  end
  return given and project(args, projection, given) or projection
end
