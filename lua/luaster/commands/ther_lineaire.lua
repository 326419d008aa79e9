local Problem = require "luaster.problem"
local coefficient = require "luaster.coefficient"
local errors = require "luaster.errors"
local run = require "luaster.analysis.run"

---@param args table
---@param study Study
---@return Result
return function(args, study)
  local problem = Problem.of_command(args, args.EXCIT)
  for _, term in ipairs(problem.terms) do
    if term.kind == "RADIATION" or coefficient.depending_on(term, "TEMP") then
      errors.input("%s is not linear in the temperature; use THER_NON_LINE", term.label)
    end
  end
  return run(args, study, problem)
end
