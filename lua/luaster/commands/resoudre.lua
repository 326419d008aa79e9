local Field = require "luaster.objects.field"
local Numbering = require("luaster.objects.system").Numbering
local errors = require "luaster.errors"
local object = require "luaster.object"
local systems = require "luaster.core.system"

---The instant at which the matrix's constraints are taken.
---@param args table
---@param numbering Numbering
---@return number
local function instant_of(args, numbering)
  local of_vector, kinematic = args.CHAM_NO.imposes, args.CHAM_CINE
  local all = Numbering.create(numbering.model, numbering.loads, of_vector and of_vector.loads or {},
    kinematic and kinematic.loads or {})
  if #all.loads > #numbering.loads then
    errors.at(args, "MATR", "was assembled without the constraints of %s; give that load to CALC_MATR_ELEM, "
      .. "NUME_DDL or CHAR_CINE", object.name(all.loads[#all.loads]))
  elseif of_vector and kinematic and of_vector.time ~= kinematic.time then
    errors.at(args, "CHAM_CINE", "is for instant %g, and the vector for instant %g", kinematic.time, of_vector.time)
  end
  return args.INST or (of_vector or kinematic or args.MATR.parts[1].elementary).time
end

---@param args table
---@param study Study
---@return Field
return function(args, study)
  local matrix = args.MATR
  local layout = { model = matrix.numbering.model, location = "NOEU", quantity = "TEMP_R", components = { "TEMP" } }
  layout.model:require_same_mesh(args, "CHAM_NO")
  local time = instant_of(args, matrix.numbering)
  if not matrix.factorised then
    errors.at(args, "MATR", "is not factorised; call FACTORISER first")
  end
  return study.checking and Field.create(layout, 0)
    or Field.wrap(systems.solve(matrix, args.CHAM_NO, time, layout.model), layout)
end
