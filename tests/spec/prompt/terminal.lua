-- The real program on a pseudo-terminal, which util-linux's `script` provides.
local support = require "support"
local system = require "system"

local PATIENCE = 30 -- seconds

local Terminal = {}
Terminal.__index = Terminal

function Terminal.open(folder, variables)
  local self = setmetatable({ screen = support.write(support.folder() .. "/screen", ""), seen = 0 }, Terminal)
  local program = ("stty cols 100 rows 40; exec env -u NO_COLOR TERM=xterm LC_ALL=C.UTF-8 INPUTRC=/dev/null "
    .. "LUASTER_HISTORY=history %s %s"):format(variables or "", support.quote(support.program))
  self.keyboard = io.popen(("cd %s && SHELL=/bin/sh timeout 60 script -qfec %s /dev/null >%s"):format(
    support.quote(folder), support.quote(program), self.screen), "w")
  self:prompt()
  return self
end

function Terminal:raw()
  return support.read(self.screen)
end

function Terminal:type(keys)
  self.keyboard:write(keys):flush()
end

--- Waits for a text, and returns what came up to its end since the last one.
function Terminal:expect(fragment)
  local deadline = system.monotime() + PATIENCE
  while true do
    local shown = self:raw():gsub("\27%[[%d?]*%a", ""):gsub("\r", "")
    local _, last = shown:find(fragment, self.seen + 1, true)
    if last then
      local first = self.seen + 1
      self.seen = last
      return shown:sub(first, last)
    elseif system.monotime() > deadline then
      error(("%q never came; the terminal shows:\n%s"):format(fragment, shown), 2)
    end
    system.sleep(0.005)
  end
end

function Terminal:prompt()
  return self:expect("\nluaster> ")
end

--- Types a line, and returns what is shown until the next prompt.
function Terminal:enter(line)
  self:type(line .. "\r")
  return self:prompt()
end

function Terminal:paste(lines)
  return self:enter("\27[200~" .. lines .. "\27[201~")
end

--- Presses Ctrl-D, and returns the exit status.
function Terminal:leave()
  self:type("\21\4")
  return select(3, self.keyboard:close())
end

return Terminal
