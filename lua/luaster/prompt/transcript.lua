-- The inputs that succeeded, which `save` writes as a command file.
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local lexer = require "luaster.lexer"
local log = require "luaster.log"
local path = require "luaster.path"
local text = require "luaster.text"

---@class Transcript
---@field study Study
---@field entries {code: string, echoed: boolean?}[]
---@field unsaved table<string, boolean> variables whose values the saved file would not give
---@field saved table<string, boolean> the files that `save` has written
---@field left_out integer inputs that read such variables
---@field reads_last_value boolean whether an input read `_`
local Transcript = {}
Transcript.__index = Transcript

---@param study Study
---@return Transcript
function Transcript.new(study)
  local self = setmetatable({ study = study, entries = {}, unsaved = {}, saved = {}, left_out = 0 }, Transcript)
  local units = {}
  for unit in pairs(study.pinned) do
    units[#units + 1] = unit
  end
  table.sort(units)
  for _, unit in ipairs(units) do
    local name = text.literal(path.join(files.real_path("."), study.pinned[unit]))
    table.insert(self.entries, { code = ("DEFI_FICHIER{UNITE = %d, FICHIER = %s}"):format(unit, name) })
  end
  return self
end

---@param tokens Token[]
---@return table<string, boolean>
local function variables_read(tokens)
  local names = {}
  for i, token in ipairs(tokens) do
    local is_field = lexer.is(tokens[i - 1], ".") or lexer.is(tokens[i - 1], ":")
    if token.kind == "name" and not is_field and not lexer.is(tokens[i + 1], "=") then
      names[token.text] = true
    end
  end
  return names
end

---@param tokens Token[]
---@param wrote? boolean whether the input wrote a file
---@return boolean
local function is_only_for_the_prompt(tokens, wrote)
  local first = not lexer.is(tokens[2], "=") and tokens[1] or nil
  return lexer.is(first, "help") or lexer.is(first, "save") or lexer.is(first, "plot") and not wrote
end

---An input that failed may have assigned variables first. What is then built on them is left out too.
---@param code string
---@param outcome {ok: boolean, echoed: boolean?, assigned: string[], wrote: boolean?}
function Transcript:record(code, outcome)
  local tokens = lexer.tokens(code)
  local read, reproducible = variables_read(tokens), outcome.ok
  if not code:find("%S") or is_only_for_the_prompt(tokens, outcome.wrote) then
    return
  end
  for name in pairs(read) do
    reproducible = reproducible and not self.unsaved[name]
  end
  for _, name in ipairs(outcome.assigned) do
    self.unsaved[name] = not reproducible
  end
  if reproducible then
    table.insert(self.entries, { code = code, echoed = outcome.echoed })
    self.reads_last_value = self.reads_last_value or read._
  elseif outcome.ok then
    self.left_out = self.left_out + 1
  end
end

---@param code string an expression, perhaps with comments around it
---@param form string with a %s for it
---@return string
local function wrap(code, form)
  local tokens = lexer.tokens(code .. "\n")
  local first, last = tokens[1].first, tokens[#tokens - (lexer.is(tokens[#tokens], ";") and 1 or 0)].last
  return code:sub(1, first - 1) .. form:format(code:sub(first, last)) .. code:sub(last + 1)
end

---@param code string
---@param folder string absolute
---@return string code whose literal file names start from that folder
local function anchor_paths(code, folder)
  local tokens = lexer.tokens(code)
  for i = #tokens, 3, -1 do
    local token = tokens[i]
    local is_path = lexer.is(tokens[i - 1], "=") and lexer.is(tokens[i - 2], "FICHIER")
      or lexer.is(tokens[i - 1], "dofile") or lexer.is(tokens[i - 1], "(") and lexer.is(tokens[i - 2], "dofile")
    if token.kind == "string" and is_path then
      local name = load("return " .. code:sub(token.first, token.last))()
      code = code:sub(1, token.first - 1) .. text.literal(path.join(folder, name)) .. code:sub(token.last + 1)
    end
  end
  return code
end

---@return string
function Transcript:text()
  local lines = {}
  for i, entry in ipairs(self.entries) do
    local code = entry.echoed and wrap(entry.code, self.reads_last_value and "_ = %s; print(_)" or "print(%s)")
      or entry.code
    lines[i] = code:gsub("^%s*%(", ";(") .. "\n" -- or it would call the line before
  end
  return table.concat(lines)
end

---A file that this session did not write may be someone's only copy.
---@param file string
function Transcript:keep_earlier(file)
  if self.saved[file] or not files.exists(file) then
    return
  end
  local number = 1
  while files.exists(("%s.~%d~"):format(file, number)) do
    number = number + 1
  end
  local backup = ("%s.~%d~"):format(file, number)
  local earlier <close>, fault = io.open(file, "rb")
  files.write(backup, earlier and earlier:read("a") or errors.failed("cannot keep a copy of %s", fault or file))
  log.notice("the earlier %s is kept as %s", file, backup)
end

---@param name string
function Transcript:save(name)
  if type(name) ~= "string" or name == "" then
    errors.input('save takes the name of a file: save "study.lua"')
  end
  local file, code = self.study:resolve(name), self:text()
  if path.extension(file) ~= "lua" then
    errors.at(nil, "save", 'a command file in Lua ends with .lua: save "study.lua"')
  end
  self.study:check_output(nil, "save", file)
  self:keep_earlier(file)
  local folder = files.real_path(self.study.folder)
  files.write(file, files.real_path(path.folder(file)) == folder and code or anchor_paths(code, folder))
  self.saved[file] = true
  log.info("wrote %s (%s)", file, text.count(#self.entries, "input"))
  if self.left_out > 0 then
    log.warning("left out %s that used values from an input that failed", text.count(self.left_out, "input"))
  end
end

return Transcript
