-- CALC_CHAM_ELEM: the flux of a lone field, or the integration points.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local derived = require "luaster.post.derived"
local errors = require "luaster.errors"
local quantities = require "luaster.post.quantities"
local selection = require "luaster.selection"

---@param model Model
---@return Field
local function integration_points(model)
  local components = quantities.components("GEOM_R", model.dimension)
  components[#components + 1] = "W"
  local field = Field.create { model = model, location = "ELGA", quantity = "GEOM_R", components = components }
  compose.set_positions(field)
  compose.set_measures { field, #components }
  return field
end

---@param args table
---@param study Study
---@return Field
return function(args, study)
  local model = args.MODELE
  local cells = not args.TOUT and selection.cells(model.mesh, args) or nil
  if args.OPTION == "COOR_ELGA" then
    return integration_points(model):convert("ELGA", model, cells)
  end
  model:require_same_mesh(args, "TEMP")
  if args.TEMP:type_name() ~= "NOEU_TEMP_R" then
    errors.at(args, "TEMP", "is a field %s; a NOEU_TEMP_R is needed", args.TEMP:type_name())
  end
  local problem = require("luaster.problem").of_command(args)
  return study.checking and derived.zeros(args.OPTION, model)
    or derived.compute(args.OPTION, problem, args.TEMP, args.INST, cells)
end
