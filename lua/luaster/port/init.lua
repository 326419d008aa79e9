-- The porter: a study of Code_Aster, in Python, as a Lua command file.
--
-- `loader` parses the study's files into one tree, `analyse` finds what its names stand for and what
-- kinds of value they hold, and `emit` writes it. What plain Lua cannot say is left to `runtime`.

local Program = require "luaster.port.program"
local chunks = require "luaster.chunks"
local load_study = require "luaster.port.loader"

local port = {}

local PYTHON_2_NOTE = "-- Ported from Python 2, where / rounds the quotient of two integers down.\n"

---@class port.Options
---@field folder string? where the Lua file will be; by default beside the study
---@field units table<integer, string>? files that override the study's own
---@field globals table<string, any>? the variables of a running study that includes the file
---@field checked boolean? keep Python's errors for a bad index, a missing key and a division by zero

---@class port.Translation
---@field source string
---@field origin fun(line: integer): string, integer the file and the line behind a line of the source
---@field inputs string[] the files read, and the data files of an .export

--- Raises bad input, with every line that cannot be ported.
---@param path string a .comm or an .export file
---@param options port.Options?
---@return port.Translation
function port.translate(path, options)
  options = options or {}
  local program = Program.new(options)
  local inputs = load_study(program, path, options)
  local source, places = program:write()
  program:check()
  if program.floors then
    source = PYTHON_2_NOTE .. source
    table.insert(places, 1, 1)
  end
  local compiled, failure = chunks.load(source, "=")
  if not compiled then
    local line, cause = failure:match("^:(%d+): (.*)")
    program.report:refuse(
      places[tonumber(line)] or 1,
      "this is past a limit of Lua (%s); split it",
      cause or failure
    )
    program:check()
  end
  return {
    source = source,
    inputs = inputs,
    origin = function(line)
      return program.report:locate(places[line] or places[#places])
    end,
  }
end

return port
