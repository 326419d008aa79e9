local solver = require "luaster.solver"
local systems = require "luaster.core.system"

---@param args table
---@param study Study
---@return Matrix
return function(args, study)
  local matrix = args.MATR_ASSE
  if not study.checking then
    systems.factorise(matrix, solver.settings(args))
  end
  matrix.factorised = true
  return matrix
end
