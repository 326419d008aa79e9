-- The command line.
local errors = require "luaster.errors"
local log = require "luaster.log"
local path = require "luaster.path"
local Study = require "luaster.study"

---@param argv string[]
---@return integer status
return function(argv)
  local arguments = table.move(argv, 0, #argv, -1, {})
  _G.arg = arguments
  local study = Study.new{ folder = path.folder(argv[1]), arguments = arguments }
  local ok, failure = errors.try(function() study:load_file(argv[1])(table.unpack(arguments)) end)
  if not ok then
    log.error(failure)
    return failure.status
  end
  return study.checks.failed > 0 and errors.NOOK or 0
end
