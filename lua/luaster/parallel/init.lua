-- Under mpirun every rank runs the whole study. This keeps them in step.
local errors = require "luaster.errors"
local team = require "luaster.core.team"

local parallel = {}

---Joins the other ranks, if the process was started by mpirun or srun.
function parallel.join()
  team.join()
  if team.size() > 1 then
    require "luaster.parallel.library"(parallel.meet)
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
    if not failure or failure.location and failure.message:find(failure.location .. ": ", 1, true) == 1 then
      failure = errors.new(status, failure and failure.message or message) -- another rank's, already placed
    end
    concluded[failure] = true
  end
  error(failure)
end

---Waits for the other ranks, and raises the error of any that has failed.
function parallel.meet()
  conclude(true)
end

---A number that is the same for the same keywords. It passes over objects and the last digits.
---@param value any
---@param depth integer
---@return integer
local function fingerprint(value, depth)
  local sum = 0
  if type(value) == "number" or type(value) == "string" then
    local words = type(value) == "number" and ("%.6g"):format(value) or value
    for i = 1, #words do
      sum = sum * 1000003 + words:byte(i)
    end
  elseif type(value) == "table" and not getmetatable(value) and depth < 8 then
    for key, item in next, value do
      sum = sum + (2 * fingerprint(key, depth + 1) + 1) * fingerprint(item, depth + 1)
    end
  end
  return sum
end

---Ranks that assembled different studies would add up to a wrong answer without a sign.
---@param ... any
local function check_alike(...)
  local own = tostring(fingerprint({ errors.location(), ... }, 0))
  if team.share(own) ~= own then
    errors.input("the ranks do not run the same command with the same keywords; a study under mpirun must not "
      .. "depend on the clock, the process, io.popen or the order of `next`")
  end
end

---Calls f on every rank, and waits for them all. An error on any one is raised on each.
---@param f function
---@param ... any
---@return any ...
function parallel.together(f, ...)
  if team.size() == 1 then
    return f(...)
  end
  parallel.meet()
  conclude(errors.try(check_alike, ...))
  return conclude(errors.try(f, ...))
end

return parallel
