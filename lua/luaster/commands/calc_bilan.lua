local Table = require "luaster.objects.table"
local balance = require "luaster.analysis.balance"
local errors = require "luaster.errors"

---@param args table
---@return Table
return function(args)
  local result = args.RESULTAT
  local table_of_powers = Table.create { "NUME_ORDRE", "INST", "TYPE", "LIEU", "CHARGE", "PUISSANCE" }
  local problem, handle
  for _, state in ipairs(result:select_states(args)) do
    if state.solved then
      handle = state.problem == problem and handle or state.problem:prepare()
      problem = state.problem
      local rows, stored, imbalance = balance.of_state(result, state, handle)
      rows[#rows + 1] = { TYPE = "STOCKAGE", LIEU = "TOUT", PUISSANCE = stored }
      rows[#rows + 1] = { TYPE = "ECART", LIEU = "TOUT", PUISSANCE = imbalance }
      for _, row in ipairs(rows) do
        row.NUME_ORDRE, row.INST = state.order, state.time
        table_of_powers:add_row(row)
      end
    end
  end
  if not problem then
    errors.at(args, "RESULTAT", "none of these states was solved for: a state that was given or read has no balance")
  end
  return table_of_powers
end
