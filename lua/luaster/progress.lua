-- The progress of a long task: a bar on a terminal, and a line now and then in a log.
local process = require "luaster.core.process"

local progress = {}

local BAR_AFTER, BAR_EVERY, LINE_EVERY = 0.5, 0.1, 10 -- seconds
local EIGHTHS = { [0] = " ", "▏", "▎", "▍", "▌", "▋", "▊", "▉" }

---@class Task
---@field start number when it was first heard of
---@field first number the fraction done by then
---@field fraction number
---@field shown number when it was last shown

---@type table<string, Task>
local tasks = {}
local drawn = false

---@param seconds number
---@return string
local function duration(seconds)
  local whole = math.ceil(math.min(seconds, 1e9))
  if whole < 60 then
    return ("%d s"):format(whole)
  elseif whole < 3600 then
    return ("%d min %02d s"):format(whole // 60, whole % 60)
  end
  return ("%d h %02d min"):format(whole // 3600, whole % 3600 // 60)
end

---@param task Task
---@param now number
---@return string
local function status(task, now)
  local left = (now - task.start) * (1 - task.fraction) / (task.fraction - task.first)
  return ("%d%%, %s left"):format(math.floor(100 * task.fraction), duration(left))
end

---@param name string
---@param fraction number
---@param figures string
---@param columns integer
local function draw_bar(name, fraction, figures, columns)
  local width, bar = math.min(40, columns - #name - 28), ""
  if width >= 5 then
    local eighths = math.floor(8 * width * fraction)
    local full = eighths // 8
    bar = ("│%s%s%s│ "):format(("█"):rep(full), EIGHTHS[eighths % 8], (" "):rep(width - full - 1))
  end
  io.stderr:write("\r", name:sub(1, math.max(columns - #figures - 2, 0)), " ", bar, figures, "\27[K")
  drawn = true
end

---Clears the bar's line for other output; the next update draws it again.
function progress.erase()
  if drawn then
    io.stderr:write("\r\27[K")
    drawn = false
  end
end

function progress.finish()
  progress.erase()
  tasks = {}
end

---@param name string
---@param fraction number
---@param columns? integer the width of the terminal, if there is one
function progress.update(name, fraction, columns)
  local now, task = process.clock(), tasks[name]
  if fraction >= 1 then
    tasks[name] = nil
    return progress.erase()
  elseif not task or fraction < task.first then
    tasks[name] = { start = now, first = fraction, fraction = fraction, shown = now }
    return
  end
  task.fraction = fraction
  for other_name, other in pairs(tasks) do -- the time left of a transient matters more than that of one step
    if other.start < task.start and other.fraction > other.first then
      name, task, fraction = other_name, other, other.fraction
    end
  end
  local due = math.max(task.start + BAR_AFTER, task.shown + (columns and BAR_EVERY or LINE_EVERY))
  if now < due or fraction == task.first then
    return
  end
  task.shown = now
  if columns then
    draw_bar(name, fraction, status(task, now), columns)
  else
    io.stdout:write(name, ": ", status(task, now), "\n"):flush()
  end
end

return progress
