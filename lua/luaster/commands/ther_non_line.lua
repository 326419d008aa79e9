local Problem = require "luaster.problem"
local run = require "luaster.analysis.run"

---@param args table
---@param study Study
---@return Result
return function(args, study)
  return run(args, study, Problem.of_command(args, args.EXCIT))
end
