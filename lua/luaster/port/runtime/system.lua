-- Text files, their names and the clock: `open`, and a little of `os`, `sys` and `time`.

local environment = require "luaster.environment"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local path = require "luaster.path"
local process = require "luaster.core.process"
local value = require "luaster.port.runtime.value"

local system = {}

--- The name of a file of the study, from the folder of the Lua file.
---@param home string the study's folder
---@param name string
---@param folders table<string, string>? those that stand for REPE_IN and REPE_OUT
---@return string
function system.locate(home, name, folders)
  local first, rest = path.join(".", name):match("^([^/]+)/(.*)")
  return folders and folders[first] and path.join(folders[first], rest) or path.join(home, name)
end

--- An open file. One that is read is held whole.
---@class port.Stream
---@field name string
---@field text string? if it is open for reading
---@field position integer
---@field put fun(text: string)? if it is open for writing
---@field handle file*?
local Stream = { __name = "file" }
Stream.__index = Stream

---@param text string
---@return integer characters
function Stream:write(text)
  if not self.put then
    value.fault("ValueError", "%s is not open for writing", self.name)
  elseif type(text) ~= "string" then
    value.fault("TypeError", "write takes a str, not a %s", value.class(text))
  end
  self.put(text)
  return utf8.len(text) or #text
end

---@param lines string[]
function Stream:writelines(lines)
  for _, line in ipairs(value.items(lines)) do
    self:write(line)
  end
end

---@param pattern string of what comes next
---@return string
function Stream:take(pattern)
  local text = self.text or value.fault("ValueError", "%s is not open for reading", self.name)
  local taken = text:match(pattern, self.position)
  self.position = self.position + #taken
  return taken
end

---@return string
function Stream:read()
  return self:take("^.*")
end

---@return string line empty at the end of the file
function Stream:readline()
  return self:take("^[^\n]*\n?")
end

---@return string[]
function Stream:readlines()
  local lines = {}
  repeat
    local line = self:readline()
    lines[#lines + 1] = line ~= "" and line or nil
  until line == ""
  return lines
end
Stream.iterated = Stream.readlines

--- Nothing is ever buffered.
function Stream.flush() end

function Stream:close()
  if self.handle then
    self.handle:close()
  end
  self.text, self.put, self.handle = nil, nil, nil
end

system.stdout = setmetatable({ name = "stdout" }, Stream)

---@param text string
function system.stdout.put(text)
  log.write(text)
end

---@param study Study
---@param name string
---@param mode "w"|"a"
---@return port.Stream
local function writer(study, name, mode)
  local stream = setmetatable({ name = name, put = function() end }, Stream)
  if mode == "w" then
    study:output_file { FICHIER = name }
  else
    study:provide_folder(name)
  end
  if not study.checking then
    local handle, failure = io.open(name, mode)
    stream.handle = handle or errors.failed("cannot write %s", failure)
    handle:setvbuf("no")
    stream.put = function(text)
      local written, cause = handle:write(text)
      return written or errors.failed("cannot write %s: %s", name, cause)
    end
  end
  return stream
end

--- As in Code_Aster, fort.N is the file of unit N.
---@param globals table
---@param name string
---@param mode string?
---@param encoding string?
---@return port.Stream
function system.open(globals, name, mode, encoding)
  local study, letter = environment.study_of(globals), (mode or "r"):match("^([rwa])t?$")
  name = study.units[tonumber(name:match("%f[^/\0]fort%.(%d+)$"))] or study:resolve(name)
  if not letter then
    value.fault("ValueError", 'a file is opened as text, with "r", "w" or "a", not "%s"', mode)
  elseif letter ~= "r" and encoding and not encoding:lower():find("^utf%-?8$") then
    value.fault("ValueError", "files are written in UTF-8, not in %s", encoding)
  elseif letter ~= "r" then
    return writer(study, name, letter)
  end
  local _ <close> = io.open(name) -- Under MPI, this waits for the rank that writes.
  local unwritten = study.checking and study:is_output(name) and not files.exists(name)
  study:note_input(name)
  return setmetatable({ name = name, text = unwritten and "" or files.read_text(name), position = 1 }, Stream)
end

---@param ... string
---@return string
function system.join_path(...)
  local joined = ""
  for _, part in ipairs { ... } do
    joined = part:find("^/") and part or joined .. (joined:find("[^/]$") and "/" or "") .. part
  end
  return joined
end

system.basename = path.base

---@param name string
---@return string
function system.dirname(name)
  return name:match("^(.*[^/])/+[^/]*$") or name:match("^/*")
end

---@param name string
---@return string[] stem_and_extension
function system.splitext(name)
  local extension = system.basename(name):match("[^.].*(%.[^.]*)$") or ""
  local parts = { name:sub(1, #name - #extension), extension }
  value.tuples[parts] = true
  return parts
end

---@param globals table
---@param name string
---@return string
function system.abspath(globals, name)
  local parts = {}
  for part in path.join(files.real_path(environment.study_of(globals).folder), name):gmatch("[^/]+") do
    if part == ".." then
      parts[#parts] = nil
    elseif part ~= "." then
      parts[#parts + 1] = part
    end
  end
  return "/" .. table.concat(parts, "/")
end

---@param globals table
---@param name string
---@return boolean
function system.exists(globals, name)
  return files.exists(environment.study_of(globals):resolve(name))
end

---@param globals table
---@param name string
---@return boolean
function system.isdir(globals, name)
  return files.is_folder(environment.study_of(globals):resolve(name))
end

---@param globals table
---@param name string
---@return boolean
function system.isfile(globals, name)
  return system.exists(globals, name) and not system.isdir(globals, name)
end

--- Code_Aster starts each run in an empty folder, so one that is left from an earlier run is no fault.
---@param globals table
---@param name string
function system.makedirs(globals, name)
  if not system.exists(globals, name) then
    system.makedirs(globals, path.folder(name))
    files.make_folder(environment.study_of(globals):resolve(name))
  end
end
system.mkdir = system.makedirs

---@param status integer|string not 0
function system.exit(status)
  value.fault("SystemExit", "%s", status)
end

--- `aster.affiche`, whose units are all the log.
---@param text string
function system.affiche(_, text)
  log.print("%s", text)
end

--- Code_Aster's catalogue of messages is not here, so this gives the message's name and values.
---@param code string "I" informs, "A" warns, and any other ends the study
---@param name string
---@param ... any
function system.UTMESS(code, name, ...)
  local words = { name }
  for position = 1, select("#", ...) do
    local given = select(position, ...)
    words[#words + 1] = given ~= nil and require("luaster.port.runtime.format").str(given) or nil
  end
  local tell = ({ I = log.info, A = log.warning })[code:sub(1, 1)] or errors.input
  tell("%s", table.concat(words, " "))
end

local EPOCH = os.time() - process.clock()

---@return number seconds since 1970
function system.time()
  return EPOCH + process.clock()
end
system.perf_counter = system.time

return system
