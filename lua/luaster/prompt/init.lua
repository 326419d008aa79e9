-- The prompt, on a terminal or fed by a pipe.
local Session = require "luaster.prompt.session"
local errors = require "luaster.errors"
local log = require "luaster.log"
local process = require "luaster.core.process"
local team = require "luaster.core.team"

local prompt = {}

local FIRST_LINE, LATER_LINE = "luaster> ", "     ... "

---Readline must be told which bytes take no room.
---@param words string
---@return string
local function decorate(words)
  return (log.paint(words, "green"):gsub("\27%[%d+m", "\1%0\2"))
end

---@param session Session
local function converse(session)
  local editor = require "luaster.editor"
  local history = require "luaster.prompt.history"
  local completion = require "luaster.prompt.completion"
  local comment = require("luaster.prompt.coach").new(session.study)
  local listed_at
  ---@param before string the line up to the cursor
  ---@return integer kept
  ---@return string replacement
  ---@return string? choices
  local function complete(before)
    local earlier = session.pending and session.pending .. "\n" or ""
    local code = earlier .. before
    local kept, replacement, choices = completion.complete(session.study, code, code == listed_at)
    listed_at = choices and code:sub(1, kept) .. replacement
    return kept - #earlier, replacement, choices
  end
  history.load()
  comment()
  while not session.ended do
    process.clear_interrupt()
    listed_at = nil
    local line = editor.read(decorate(session.pending and LATER_LINE or FIRST_LINE), complete)
    if line then
      comment(session:feed(line, history.add))
    else
      history.add(session.pending or "")
      session.ended, session.pending = line == nil and not session.pending, nil
      log.print("")
    end
  end
end

---@param session Session
local function read_pipe(session)
  for line in io.stdin:lines() do
    session:feed((line:gsub("^\u{FEFF}", ""):gsub("\r$", "")))
    if session.ended or session.status == errors.INTERRUPTED then
      return
    end
  end
  session:close()
end

---@param study Study
---@param file? string to run first
---@return integer status 0 on a terminal; for a pipe, the worst of its inputs
function prompt.run(study, file)
  if team.size() > 1 then
    errors.input("the prompt needs one process; name a command file, or run without mpirun")
  end
  local on_terminal = process.terminal(io.stdin)
  local session = Session.new(study, not on_terminal and "stdin" or nil)
  if on_terminal then
    log.info("luaster %s. Type %s for a first study, Tab to complete, Ctrl-D to leave.", process.version,
      log.paint("help", "bold"))
  end
  if file then
    session:run_file(file)
  end
  if on_terminal then
    converse(session)
    return 0
  end
  read_pipe(session)
  return math.max(session.status, study.checks.failed > 0 and errors.NOOK or 0)
end

return prompt
