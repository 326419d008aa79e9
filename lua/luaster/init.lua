-- luaster as a Lua library: `require "luaster"`. Its fields are the commands, _F and help.
local Study = require "luaster.study"
local catalog = require "luaster.catalog"
local path = require "luaster.path"
local process = require "luaster.core.process"

local luaster = { version = process.version }

---A study of its own, with its units and its checks.
---@param options? StudyOptions
---@return table globals whose fields are the commands
function luaster.study(options)
  return Study.new(options).env
end

---Runs a .lua, .comm or .export file. A failure is an error, with the fields status and message.
---@param file string
---@param options? StudyOptions
---@return table globals of the file
---@return {passed: integer, failed: integer} checks
function luaster.run(file, options)
  local study = Study.new(setmetatable({ folder = path.folder(file) }, { __index = options }))
  study:run_file(file)
  return study.env, study.checks
end

local shared

---@param name string
---@return any
local function from_shared_study(_, name)
  if catalog.has_command(name) or name == "_F" or name == "help" or name == "plot" then
    shared = shared or luaster.study()
    return shared[name]
  end
end

---Copies the commands and _F into a table.
---@param globals? table by default, _G
function luaster.install(globals)
  globals = globals or _G
  globals._F = luaster._F
  for _, name in ipairs(catalog.commands()) do
    globals[name] = luaster[name]
  end
end

return setmetatable(luaster, { __index = from_shared_study })
