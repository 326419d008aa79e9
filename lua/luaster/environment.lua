-- The global variables of a command file: its own, the commands, and Lua's library.
local catalog = require "luaster.catalog"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local object = require "luaster.object"
local text = require "luaster.text"

local environment = {}

local PYTHON_WORDS = { True = "true", False = "false", None = "nil" }

---A command is a table and not a function, so that it can be printed and given to `help`.
---@class Command
---@field name string
---@field study Study
local Command = { __name = "command" }

---@param given? table
---@param ... any
---@return any ...
function Command:__call(given, ...)
  if select("#", ...) > 0 then
    errors.input("%s takes one table: %s{KEYWORD = value, ...}", self.name, self.name)
  end
  return self.study:call(self.name, given)
end

---@return string
function Command:__tostring()
  return ("the command %s\n%s help(%s) tells more."):format(self.name, catalog.command(self.name).doc, self.name)
end

---@param study Study
---@param name string
---@return Command?
function environment.command(study, name)
  return catalog.has_command(name) and setmetatable({ name = name, study = study }, Command) or nil
end

---@param value any
---@return string? name if the value is a command
function environment.command_name(value)
  return getmetatable(value) == Command and value.name or nil
end

---@param globals table
---@return Study
function environment.study_of(globals)
  return getmetatable(globals).study
end

---@param block? table
---@return table
function environment.block(block)
  if block ~= nil and type(block) ~= "table" then
    errors.input("keywords go in braces: _F{KEYWORD = value, ...}")
  end
  return block or {}
end

---Lua's loaders, such that what they load sees the commands and is found beside the study.
---@param study Study
---@param provided table
local function add_loaders(study, provided)
  local modules = {}
  function provided.load(chunk, name, mode, ...)
    return load(chunk, name, mode, select("#", ...) == 0 and study.env or ...)
  end
  function provided.loadfile(name, mode, ...)
    if name then
      study:note_input(study:resolve(name))
    end
    return loadfile(name and study:resolve(name), mode, select("#", ...) == 0 and study.env or ...)
  end
  function provided.dofile(name)
    return study:load_file(study:resolve(name))()
  end
  function provided.require(name)
    local beside = study:resolve(name:gsub("%.", "/") .. ".lua")
    if modules[name] == nil and not name:find("^luaster%f[.\0]") and files.exists(beside) then
      modules[name] = study:load_file(beside)(name, beside) or true
    end
    return modules[name] or require(name)
  end
end

---@param study Study
---@return table<string, any> provided what a study has beside the commands and Lua's library
local function provide(study)
  local provided = { _F = environment.block, arg = study.arguments }
  function provided.print(...)
    local values, words, has_summary = table.pack(...), {}, false
    for i = 1, values.n do
      words[i] = tostring(values[i])
      has_summary = has_summary or object.kind(values[i]) and words[i]:find("\n")
    end
    log.print(table.concat(words, has_summary and "\n" or "\t"))
  end
  function provided.help(topic)
    log.print(require("luaster.help").text(topic))
  end
  function provided.plot(subject, options)
    return require("luaster.picture").plot(subject, options, study)
  end
  add_loaders(study, provided)
  return provided
end

---@param study Study
---@return string[] names of every global that can be read
function environment.names(study)
  local names = {}
  for _, source in ipairs{ study.env, study.provided, _G } do
    for name in next, source do
      names[name] = true
    end
  end
  for _, name in ipairs(catalog.commands()) do
    names[name] = true
  end
  return text.sorted_keys(names)
end

---@param study Study
---@param name string
local function report_undefined(study, name)
  if study.destroyed[name] then
    errors.input("%s was destroyed by DETRUIRE; define it again, or destroy it later", name)
  elseif PYTHON_WORDS[name] then
    errors.input("%s is Python; Lua writes %s", name, PYTHON_WORDS[name])
  elseif name == "save" then
    errors.input("save keeps what was typed at the prompt; to write results, use IMPR_RESU")
  end
  local reason = catalog.refusal(name)
  if reason then
    errors.input("the command %s is not supported: %s", name, reason)
  end
  local likely = {}
  for _, known in ipairs(environment.names(study)) do -- LOAD is no slip for Lua's load
    likely[#likely + 1] = (name:find("%l") or not rawget(_G, known)) and known or nil
  end
  local cure = math[name] and ("; did you mean math.%s?"):format(name) or errors.suggest(name, likely)
  if cure == "" then
    cure = ('; assign it first, or write "%s" in quotes if it is a text'):format(name)
  end
  errors.input("%s is not defined%s", name, cure)
end

---Sets study.env and study.provided. Reading a global that was never assigned is an error, for a
---misspelt variable would otherwise be a keyword left out.
---@param study Study
function environment.create(study)
  local provided, assigned = provide(study), {}
  local meta = { study = study }
  function meta.__index(_, name)
    if assigned[name] and not study.destroyed[name] then
      return nil
    end
    provided[name] = provided[name] or environment.command(study, name)
    local found = provided[name] or rawget(_G, name)
    if found == nil then
      report_undefined(study, tostring(name))
    end
    return found
  end
  function meta.__newindex(variables, name, value)
    assigned[name], study.destroyed[name] = true, nil
    rawset(variables, name, value)
    object.propose_name(value, name)
  end
  study.env, study.provided = setmetatable({}, meta), provided
  provided._G = study.env
end

return environment
