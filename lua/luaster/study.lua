-- One run of a command file: its variables, its files and its checks.
local catalog = require "luaster.catalog"
local environment = require "luaster.environment"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local object = require "luaster.object"
local parallel = require "luaster.parallel"
local path = require "luaster.path"
local process = require "luaster.core.process"
local source = require "luaster.source"
local validate = require "luaster.validate"

---@class StudyOptions
---@field folder? string where relative paths start
---@field units? table<integer, string> paths that --unit gives
---@field arguments? string[] the global `arg`
---@field checking? boolean validate, but do not solve or write
---@field tolerance_floor? number
---@field quiet? boolean
---@field capture? string[] receives the log

---@class Study
---@field folder string
---@field arguments string[]
---@field checking boolean
---@field tolerance_floor? number
---@field env table the user's globals
---@field provided table the globals that luaster adds
---@field destroyed table<string, boolean> the variables that DETRUIRE removed
---@field units table<integer, string>
---@field pinned table<integer, string> the units of the command line
---@field inputs table<string, boolean> the canonical paths that were read
---@field outputs table<string, boolean> those that output_file gave out
---@field written table<string, any> text files that this run has begun, and now appends to
---@field pictures integer how many files `plot` has written
---@field doubted table<string, boolean> paths that a warning has named
---@field script? {chunk_name: string, code: string} the main file, until its outputs have been checked
---@field begun? boolean whether there is a stage for POURSUITE to go on from
---@field checks {passed: integer, failed: integer}
---@field before_command table<any, fun()>
---@field log LogSettings
local Study = {}
Study.__index = Study

---@param options? StudyOptions
---@return Study
function Study.new(options)
  options = options or {}
  local self = setmetatable({
    folder = options.folder or ".",
    arguments = options.arguments or {},
    checking = options.checking or false,
    tolerance_floor = options.tolerance_floor,
    log = { quiet = options.quiet, capture = options.capture },
    checks = { passed = 0, failed = 0 },
    units = {}, pinned = {}, inputs = {}, outputs = {}, written = {}, doubted = {},
    destroyed = {}, before_command = {}, pictures = 0,
  }, Study)
  for unit, name in pairs(options.units or {}) do
    self.units[unit], self.pinned[unit] = name, name
  end
  environment.create(self)
  self:enter()
  return self
end

---Makes this the study that logs, and whose variables name objects.
function Study:enter()
  log.use(self.log)
  object.use_scope(self.env)
end

---@param self Study
---@param name string
---@param given? table
---@return any ...
local function run_command(self, name, given)
  local _ <close> = setmetatable({}, { __close = log.end_progress })
  process.check_interrupt()
  local args = validate.command(name, catalog.command(name), given, self)
  if name:find("^THER_") and (self.script or next(self.units)) then
    require("luaster.preflight").check(self)
  end
  for _, prepare in pairs(self.before_command) do
    prepare()
  end
  return require("luaster.commands." .. name:lower())(args, self)
end

---@param name string a command of the catalogue
---@param given? table its keywords, as a user writes them
---@return any ...
function Study:call(name, given)
  self:enter()
  if errors.command() then
    return errors.in_command(name, run_command, self, name, given)
  end
  return parallel.together(errors.in_command, name, run_command, self, name, given)
end

---@param name string
---@return string path
function Study:resolve(name)
  return path.join(self.folder, name)
end

---@param name string
---@param options? {ported: boolean} whether it is Python, whatever its extension
---@return function chunk
---@return string code in Lua
function Study:load_file(name, options)
  return source.load_file(self, name, options)
end

---@param name string the study's main file
function Study:run_file(name)
  local chunk, code = self:load_file(name)
  local writes = code:find("IMPR_", 1, true) or code:find("plot", 1, true)
  self.script = writes and { chunk_name = "@" .. name, code = code } or nil
  self:enter()
  chunk(table.unpack(self.arguments))
end

---@param args table a block with FICHIER or UNITE
---@param default_unit? integer
---@return string? path nil for a unit that is bound to no file
---@return integer? unit
function Study:file_of(args, default_unit)
  if args.FICHIER then
    return args.FICHIER
  end
  local unit = args.UNITE or default_unit or errors.at(args, nil, "no file is named; give FICHIER or UNITE")
  return self.units[unit], unit
end

---@param name string
---@return string path that is the same for every name of the file, even before it exists
local function canonical(name)
  local folder = files.real_path(path.folder(name))
  return files.real_path(name) or folder and path.join(folder, path.base(name)) or name
end

---@param name string
---@return boolean known whether output_file has given it out
function Study:is_output(name)
  return self.outputs[canonical(name)] == true
end

---Protects a file from being overwritten, unless this run wrote it.
---@param name string
function Study:note_input(name)
  if not self:is_output(name) then
    self.inputs[canonical(name)] = true
  end
end

---@param args table a block with FICHIER or UNITE
---@param default_unit? integer
---@return string path
function Study:input_file(args, default_unit)
  local name, unit = self:file_of(args, default_unit)
  if not name then
    name = self:resolve("fort." .. unit)
    if not files.exists(name) and not self:is_output(name) then
      errors.at(args, "UNITE", "no file is bound to unit %d; run luaster --unit %d=PATH FILE, or give FICHIER",
        unit, unit)
    end
  end
  self:note_input(name)
  return name
end

---Code_Aster's studies take for granted a folder REPE_OUT for their results.
---@param name string
---@return boolean pending whether only a real run would make the file's folder
function Study:provide_folder(name)
  local folder = path.folder(name)
  if path.base(folder) ~= "REPE_OUT" or files.exists(folder) then
    return false
  elseif self.checking then
    self.doubted[name] = true
  else
    files.make_folder(folder)
  end
  return self.checking
end

---Raises an error unless the study may write that file.
---@param args? table
---@param keyword? string
---@param name string
function Study:check_output(args, keyword, name)
  if self.inputs[canonical(name)] and files.same(name, name) then -- a terminal or a pipe is no loss
    errors.at(args, keyword, "%s is an input of this study; write to another file", name)
  end
  errors.within(args, keyword, files.check_writable, self:provide_folder(name) and path.folder(name) or name)
end

---A unit that is bound to no file is written as fort.N, as in Code_Aster.
---@param args table a block with FICHIER or UNITE
---@param default_unit? integer
---@return string path
function Study:output_file(args, default_unit)
  local name, unit = self:file_of(args, default_unit)
  if not name then
    name = self:resolve("fort." .. unit)
    if not self:is_output(name) then
      log.notice("unit %d goes to %s; name its file with --unit %d=PATH, or give FICHIER", unit, name, unit)
    end
  end
  self:check_output(args, unit and "UNITE" or "FICHIER", name)
  self.outputs[canonical(name)] = true
  return name
end

---@param passed boolean
function Study:record_check(passed)
  local outcome = passed and "passed" or "failed"
  self.checks[outcome] = self.checks[outcome] + 1
end

return Study
