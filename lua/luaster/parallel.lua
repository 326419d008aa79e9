-- Under mpirun every rank runs the whole study. This keeps them in step, and makes them one voice.
local errors = require "luaster.errors"
local team = require "luaster.core.team"

local parallel = {}

---What a study prints or writes through Lua's own `io` comes from the first rank alone.
local function silence_io()
  local open, output = io.open, io.output
  local function target(name)
    return type(name) == "string" and not name:find("^/tmp/lua_") and "/dev/null" or name -- but os.tmpname's
  end
  team.silence_output()
  rawset(io, "open", function(name, mode)
    return open(type(mode) == "string" and mode:find("^[wa]") and target(name) or name, mode)
  end)
  rawset(io, "output", function(file)
    return output(target(file))
  end)
end

---Joins the other ranks, if the process was started by mpirun or srun.
function parallel.join()
  team.join()
  if team.size() > 1 then
    math.randomseed(team.sum(math.random(1 << 32)))
  end
  if team.rank() > 0 then
    silence_io()
  end
end

---@type table<Error, boolean> the failures that every rank knows of
local concluded = setmetatable({}, { __mode = "k" })

---@param ok boolean
---@param ... any
---@return any ...
local function conclude(ok, ...)
  local failure = not ok and ... or nil
  if not concluded[failure] then
    local status, message = team.conclude(failure and failure.status or 0, failure and tostring(failure))
    if status == 0 then
      return ...
    end
    failure = failure or errors.new(status, message)
    concluded[failure] = true
  end
  error(failure)
end

---Calls f on every rank, and waits for them all. An error on any one is raised on each.
---@param f function
---@param ... any
---@return any ...
function parallel.together(f, ...)
  if team.size() == 1 then
    return f(...)
  end
  return conclude(errors.try(f, ...))
end

return parallel
