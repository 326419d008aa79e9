-- Runs one command file as the command line asks.
local Study = require "luaster.study"
local errors = require "luaster.errors"
local log = require "luaster.log"
local parallel = require "luaster.parallel"
local path = require "luaster.path"

local run = {}

---@param request Request
---@param file? string
---@param arguments? string[]
---@return Study
function run.study(request, file, arguments)
  arguments = arguments or {}
  arguments[0] = file
  _G.arg = arguments -- for libraries that the study loads
  return Study.new{
    folder = file and path.folder(file),
    arguments = arguments,
    units = request.units,
    checking = request.action == "check",
    tolerance_floor = request.tolerance_floor,
    quiet = request.quiet,
    capture = request.capture,
  }
end

---@param study Study
---@param file string
---@return integer status
function run.file(study, file)
  local ok, failure = errors.try(parallel.together, study.run_file, study, file)
  if not ok then
    if failure.status == errors.FAILED and not failure.keyword then
      failure.location = failure.location or file -- the line is lost when Lua runs out of memory
    end
    log.error(failure)
    return failure.status
  end
  return study.checks.failed > 0 and errors.NOOK or 0
end

return run
