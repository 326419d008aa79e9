-- A study on its way from Python to Lua, and the steps that follow its parsing.

local Report = require "luaster.port.report"
local catalog = require "luaster.catalog"
local check_keywords = require "luaster.port.analyse.keywords"
local emit = require "luaster.port.emit"
local errors = require "luaster.errors"
local infer = require "luaster.port.analyse.flow"
local resolve = require "luaster.port.analyse.names"
local text = require "luaster.port.emit.text"

---@class port.Program
---@field body port.Block
---@field report port.Report
---@field dialect port.Dialect
---@field checked boolean whether to keep the faults that Python raises and Lua does not
---@field globals table<string, any> those of a study that is already running
---@field taken table<string, string> the Python name behind each name that Lua code may not reuse
---@field bound table<string, true> the names that are variables somewhere
---@field variables port.Variable[] the study's globals
---@field home string the study's folder, from the Lua file's
---@field folders table<string, string> likewise, those that stand for REPE_IN and REPE_OUT
---@field python2 boolean?
---@field floors boolean? whether `/` on integers rounds down
local Program = {}
Program.__index = Program

---@param options port.Options
---@return port.Program
function Program.new(options)
  local program = { body = {}, report = Report.new(), dialect = {}, taken = {}, bound = {} }
  program.home, program.folders = ".", {}
  program.checked, program.globals = options.checked or false, options.globals or {}
  return setmetatable(program, Program)
end

--- Ends with every cause noted so far, if there is any.
function Program:check()
  local lines = self.report:lines()
  if lines[1] then
    error(errors.new(errors.BAD_INPUT, table.concat(lines, "\n")))
  end
end

---@return string source, integer[] places of its lines
function Program:write()
  resolve(self)
  -- A file that mixes the two has been brought up to date, but for a leftover.
  self.python2 = self.dialect.two and not self.dialect.three
  self.floors = self.python2 and not self.dialect.division
  infer(self)
  check_keywords(self)
  return text.resolve(emit(self))
end

--- Refuses a name that is called like a command, and is none of luaster's.
---@param node port.Node
function Program:refuse_command(node)
  local reason = catalog.refusal(node.name)
  local cure = reason and ": " .. reason or errors.suggest(node.name, catalog.commands())
  self.report:refuse(node.at, "the command %s is not supported%s", node.name, cure)
end

return Program
