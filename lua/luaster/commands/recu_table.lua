local Table = require "luaster.objects.table"
local errors = require "luaster.errors"
local object = require "luaster.object"

---@param args table
---@return Table
return function(args)
  local result = args.CO
  if not args.NOM_TABLE then
    local instants = Table.create { "NUME_ORDRE", "INST" }
    for _, state in ipairs(result.states) do
      instants:add_row { NUME_ORDRE = state.order, INST = state.time }
    end
    return instants
  end
  local found = result.tables and result.tables[args.NOM_TABLE]
  if not found then
    errors.at(args, "NOM_TABLE", "%s has no such table; give OBSERVATION to the solve", object.name(result))
  end
  return found:copy()
end
