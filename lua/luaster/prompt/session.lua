-- Runs the inputs of the prompt in a study, wherever they come from.
local Transcript = require "luaster.prompt.transcript"
local chunks = require "luaster.chunks"
local errors = require "luaster.errors"
local inspect = require "luaster.prompt.inspect"
local log = require "luaster.log"
local path = require "luaster.path"
local process = require "luaster.core.process"
local source = require "luaster.source"
local statements = require "luaster.prompt.statements"
local text = require "luaster.text"

-- The variable to be closed prevents a tail call, which would hide the input's line from errors.
local RETURN = "local _unused <close> = nil; return "

---@class Session
---@field study Study
---@field transcript Transcript
---@field source_name? string how errors name the input; nil at a terminal, where lines have no number
---@field pending? string the start of an unfinished statement
---@field line integer the number of the first line that has not been run
---@field status integer the worst so far
---@field ended? boolean
local Session = {}
Session.__index = Session

---@param study Study
---@param source_name? string
---@return Session
function Session.new(study, source_name)
  local transcript = Transcript.new(study)
  function study.provided.save(name)
    transcript:save(name)
  end
  local fields = { study = study, transcript = transcript, source_name = source_name, line = 1, status = 0 }
  return setmetatable(fields, Session)
end

---@param variables table
---@return fun(): string[] changes the names of those that have been assigned since
local function watch(variables)
  local before = {}
  for name, value in next, variables do
    before[name] = value
  end
  return function()
    local names = {}
    for name, value in next, variables do
      names[#names + 1] = not rawequal(before[name], value) and name or nil
    end
    return names
  end
end

---@param code string
---@return function chunk
function Session:compile(code)
  local chunk_name, first_line = ("=input %d"):format(self.line), self.line
  errors.map_lines(chunk_name, function(line) return self.source_name, first_line + line - 1 end)
  local is_expression = chunks.load(RETURN .. code, chunk_name)
  local chunk, failure = source.compile(self.study, is_expression and RETURN .. code or code, chunk_name)
  return chunk or error(failure)
end

---@param code string
---@return boolean echoed
function Session:evaluate(code)
  local values = table.pack(self:compile(code)())
  local is_lookup = not code:find("[({\"']") and code:find("^%s*[%a_]") and values.n == 1
  if values[1] == nil and values.n <= 1 and not is_lookup then
    return false
  end
  self.study:enter()
  log.print(inspect(values))
  self.study.env._ = values[1]
  return true
end

---@param failure Error
---@param target? string the variable that the input was to assign
function Session:report(failure, target)
  log.end_progress()
  process.clear_interrupt()
  log.error(failure)
  self.status = math.max(self.status, failure.status)
  if failure.result then
    self.study.env[target or "_"] = failure.result
    log.print("%s holds the %s computed so far", target or "_", text.count(#failure.result.states, "state"))
  end
end

---@param code string what `save` is to write for it
---@param action function
---@param ... any
---@return boolean ok
function Session:attempt(code, action, ...)
  local changes, pictures = watch(self.study.env), self.study.pictures
  local ok, outcome = errors.try(action, ...)
  local target = statements.target(code)
  if not ok then
    self:report(outcome, target)
  end
  local assigned = changes()
  assigned[#assigned + 1] = ok and target or nil
  self.transcript:record(code, { ok = ok, echoed = outcome == true, assigned = assigned,
    wrote = self.study.pictures > pictures })
  return ok
end

---@param file string
function Session:run_file(file)
  local inclusion = ("INCLUDE{FICHIER = %s}"):format(text.literal(path.base(file)))
  self:attempt(inclusion, self.study.run_file, self.study, file)
end

---What a newcomer types, as Lua: `help`, `help convection`, `help(FLUX_REP)`, `?ECHANGE`, `plot RESU`,
---`save wall.lua`, `exit`.
---@param line string
---@return string
function Session:expand_shorthand(line)
  local env = self.study.env
  local word = line:match("^%s*(%a+)%s*%(?%)?%s*$")
  if (word == "exit" or word == "quit") and rawget(env, word) == nil then
    self.ended = true
    return ""
  elseif (word == "plot" or word == "save") and rawget(env, word) == nil then
    return ("help %q"):format(word)
  end
  local verb, operand = line:match("^%s*(%a+)%s+([%w_./][%w_./-]*)%s*$")
  if (verb == "plot" or verb == "print" or verb == "save") and rawget(env, verb) == nil then
    return ("%s(%s)"):format(verb, verb == "save" and text.literal(operand) or operand)
  end
  local topic = line:match("^%s*%?%s*(.-)%s*$") or line:match("^%s*([%w_/]+)%?%s*$")
    or line:match("^%s*help%f[%W]%s*%(?%s*([%w_/ ]-)%s*%)?%s*$")
  if not topic or rawget(env, "help") ~= nil or line:find("^%s*help_") then
    return line
  end
  return ("help(%s)"):format((topic == "" or rawget(env, topic) ~= nil) and topic or text.literal(topic))
end

---Takes a line, or all the lines of a paste, and runs the statements that are finished.
---@param input string
---@param remember? fun(entry: string) is given them before they run
---@return string? name of the variable that the last of them assigned, if all went well
function Session:feed(input, remember)
  local typed = self.pending and self.pending .. "\n" .. input or input
  local pieces, rest = statements.split(self.pending and typed or self:expand_shorthand(input))
  self.pending = rest
  if remember and pieces[1] then
    remember(typed)
  end
  local assigned
  for i, piece in ipairs(pieces) do
    local lines = select(2, piece:gsub("\n", "")) + 1
    piece = statements.without_locals(piece)
    local ok = self:attempt(piece, self.evaluate, self, piece)
    self.line = self.line + lines
    if piece:find("%S") then
      assigned = ok and statements.target(piece) or nil
    end
    if not ok and not self.source_name and (pieces[i + 1] or rest) then
      self.pending = nil
      return log.notice("stopped at %s; the Up key brings the whole input back",
        text.literal(piece:match("[^\n]*$"):sub(1, 50)))
    end
  end
  return assigned
end

---At the end of the input, an unfinished statement is an error.
function Session:close()
  if self.pending then
    self:attempt(self.pending, self.evaluate, self, self.pending)
  end
end

return Session
