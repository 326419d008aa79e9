-- What the user is told along the way. Under MPI only the first rank speaks.
local errors = require "luaster.errors"
local process = require "luaster.core.process"
local team = require "luaster.core.team"
local text = require "luaster.text"

local log = {}

---@class LogSettings
---@field quiet? boolean leaves out all but results, warnings and errors
---@field capture? string[] receives the lines, in place of the standard streams
---@field line_open? boolean whether the last of them is unfinished

---@type LogSettings
local settings = {}

---@type string?
local write_fault

local STYLES = { bold = 1, faint = 2, red = 31, green = 32, yellow = 33, cyan = 36 }
local VERDICTS = { OK = "green", NOOK = "red", SKIP = "yellow" }

---@param chosen LogSettings
---@return LogSettings previous
function log.use(chosen)
  local previous = settings
  settings = chosen
  return previous
end

---@param stream file*
---@return integer? columns nil unless the stream is a terminal that can redraw a line
function log.terminal(stream)
  return not settings.capture and os.getenv("TERM") ~= "dumb" and process.terminal(stream) or nil
end

---@param words string
---@param style "bold"|"faint"|"red"|"green"|"yellow"|"cyan"
---@param stream? file* where the words will go; standard output by default
---@return string
function log.paint(words, style, stream)
  if (os.getenv("NO_COLOR") or "") ~= "" or not log.terminal(stream or io.stdout) then
    return words
  end
  return ("\27[%dm%s\27[0m"):format(STYLES[style], words)
end

---Removes the progress bar, if there is one.
function log.end_progress()
  local progress = package.loaded["luaster.progress"]
  if progress then
    progress.finish()
  end
end

---@param stream file*
---@param line string
---@param ending? string in place of the line feed
local function emit(stream, line, ending)
  if settings.capture then
    local start = settings.line_open and table.remove(settings.capture) or ""
    local words, line_feeds = (line .. (ending or "\n")):gsub("\n$", "")
    table.insert(settings.capture, start .. words)
    settings.line_open = line_feeds == 0
  elseif team.rank() == 0 then
    local progress = package.loaded["luaster.progress"]
    if progress then
      progress.erase()
    end
    local _, unwritten = stream:write(line, ending or "\n")
    local _, unflushed = stream:flush()
    write_fault = write_fault or stream == io.stdout and (unwritten or unflushed) or nil
  end
end

---@return string? reason why some of the standard output was not written
function log.lost_output()
  return write_fault
end

---A result, which --quiet keeps.
---@param format string
---@param ... any
function log.print(format, ...)
  local line = text.format(format, ...)
  local verdict, rest = line:match("^(%u+)(%s.*)")
  emit(io.stdout, VERDICTS[verdict] and log.paint(verdict, VERDICTS[verdict]) .. rest or line)
end

---Like print, without ending the line.
---@param words string
function log.write(words)
  emit(io.stdout, words, "")
end

---What was read, chosen or found.
---@param format string
---@param ... any
function log.info(format, ...)
  if not settings.quiet then
    emit(io.stdout, text.format(format, ...))
  end
end

---Something done otherwise than the user may expect.
---@param format string
---@param ... any
function log.notice(format, ...)
  log.info("%s %s", log.paint("notice:", "cyan"), text.format(format, ...))
end

---A reason to doubt the result.
---@param format string
---@param ... any
function log.warning(format, ...)
  local location = errors.location()
  emit(io.stderr, ("%s%s %s"):format(location and location .. ": " or "",
    log.paint("warning:", "yellow", io.stderr), text.format(format, ...)))
end

---@param failure Error
function log.error(failure)
  emit(io.stderr, log.paint(tostring(failure), "red", io.stderr))
end

---Tells how much of a long task is done. Such a pause in the work is also where Ctrl-C takes effect.
---@param task string
---@param fraction number from 0 to 1
function log.progress(task, fraction)
  process.check_interrupt()
  if not settings.quiet and not settings.capture and team.rank() == 0 then
    require("luaster.progress").update(task, fraction, log.terminal(io.stderr))
  end
end

return log
