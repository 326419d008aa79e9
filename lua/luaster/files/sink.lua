-- An output of luaster.core.writers. On the other ranks of an MPI run, and under `luaster check`, it
-- swallows what it is given, so that every rank goes through the same steps.
local team = require "luaster.core.team"
local writers = require "luaster.core.writers"

---@class Sink
---@field handle userdata?
local Sink = {}
Sink.__index = Sink

---Declare it <close>: what was not committed is then discarded.
---@param study Study
---@param path string
---@param append boolean?
---@return Sink
function Sink.open(study, path, append)
  local writes = team.rank() == 0 and not study.checking
  return setmetatable({ handle = writes and writers.open(path, append) or nil }, Sink)
end

---@param action string a function of luaster.core.writers
---@param ... any its arguments after the output
function Sink:run(action, ...)
  if self.handle then
    writers[action](self.handle, ...)
  end
end

function Sink:__close()
  self:run "discard"
end

return Sink
