-- Makes Lua's own library behave, over several ranks, as it does in one process.
local errors = require "luaster.errors"
local team = require "luaster.core.team"

---@param a any
---@param b any
---@return boolean
local function comes_before(a, b)
  if type(a) ~= type(b) then
    return type(a) < type(b)
  end
  return (type(a) == "string" or type(a) == "number") and a < b or a == false and b == true
end

---Each process hashes strings with a seed of its own, so `pairs` would differ from rank to rank.
local function sort_pairs()
  local unsorted = pairs
  rawset(_G, "pairs", function(mapping)
    local metatable = debug.getmetatable(mapping)
    if type(mapping) ~= "table" or metatable and metatable.__pairs then
      return unsorted(mapping)
    end
    local keys, i = {}, 0
    for key in next, mapping do
      keys[#keys + 1] = key
    end
    table.sort(keys, comes_before)
    return function()
      repeat
        i = i + 1
      until keys[i] == nil or rawget(mapping, keys[i]) ~= nil
      return keys[i], keys[i] ~= nil and rawget(mapping, keys[i])
    end
  end)
end

---The first rank alone calls f, and every rank gets what it returns.
---@param f function of plain values
---@param meet fun()
---@return function
local function once(f, meet)
  return function(...)
    meet()
    local results = team.rank() == 0 and table.pack(pcall(f, ...)) or { n = 0 }
    for i = 1, results.n do
      results[i] = ("%q"):format(results[i])
    end
    return select(2, assert(load("return " .. team.share(table.concat(results, ",")))()))
  end
end

---Only the first rank writes files, and the others do not read one before it has.
---@param meet fun()
local function write_once(meet)
  local open, output, lines = io.open, io.output, io.lines
  ---@param name any
  ---@param writing boolean
  ---@return any
  local function target(name, writing)
    if type(name) == "string" and not errors.command() then
      meet()
    end
    return type(name) == "string" and writing and team.rank() > 0 and "/dev/null" or name
  end
  rawset(io, "open", function(name, mode)
    return open(target(name, type(mode) == "string" and mode:find("^[wa]") ~= nil), mode)
  end)
  rawset(io, "output", function(file)
    return output(target(file, true))
  end)
  rawset(io, "lines", function(name, ...)
    return lines(target(name, false), ...)
  end)
end

---@param meet fun() waits for the other ranks
return function(meet)
  math.randomseed(tonumber(team.share(tostring(math.random(1 << 32)))))
  sort_pairs()
  write_once(meet)
  for _, name in ipairs { "execute", "remove", "rename", "tmpname" } do
    rawset(os, name, once(os[name], meet))
  end
  if team.rank() > 0 then
    team.silence_output()
  end
end
