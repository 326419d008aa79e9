-- Shows the value of an expression typed at the prompt.
local layout = require "luaster.help.layout"
local text = require "luaster.text"

local MOST_ITEMS, MOST_LEVELS = 40, 3

---@param items string[]
---@param indent string
---@return string
local function enclose(items, indent)
  local line, width = "{" .. table.concat(items, ", ") .. "}", layout.width()
  if #indent + #line <= width and not line:find("\n") then
    return line
  end
  local lines = {}
  for _, item in ipairs(items) do
    local last = lines[#lines]
    if last and #last + #item + 2 <= width and not (last .. item):find("[\n={]") then
      lines[#lines] = last .. " " .. item .. ","
    else
      lines[#lines + 1] = indent .. "  " .. item .. ","
    end
  end
  return "{\n" .. table.concat(lines, "\n") .. "\n" .. indent .. "}"
end

---@param map table
---@return any[] keys other than those of its list, in a stable order
local function other_keys(map)
  local keys, length = {}, rawlen(map)
  for key in next, map do
    if math.type(key) ~= "integer" or key < 1 or key > length then
      keys[#keys + 1] = key
    end
  end
  table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
  return keys
end

---@param value any
---@param level integer
---@return string
local function inspect(value, level)
  if type(value) ~= "table" then
    return level > 0 and type(value) == "string" and text.literal(value) or tostring(value)
  elseif (getmetatable(value) or {}).__tostring then
    return level == 0 and tostring(value) or "<" .. tostring(value):match("[^\n]*") .. ">"
  elseif level >= MOST_LEVELS then
    return "{...}"
  end
  local items, keys, length = {}, other_keys(value), rawlen(value)
  for i = 1, math.min(length, MOST_ITEMS) do
    items[i] = inspect(rawget(value, i), level + 1)
  end
  for i = 1, math.min(#keys, MOST_ITEMS) do
    local key = keys[i]
    local label = type(key) == "string" and key:match("^[%a_][%w_]*$") or "[" .. inspect(key, MOST_LEVELS) .. "]"
    items[#items + 1] = label .. " = " .. inspect(rawget(value, key), level + 1)
  end
  if #items < length + #keys then
    items[#items + 1] = ("... %d in all"):format(length + #keys)
  end
  return enclose(items, ("  "):rep(level))
end

---@param values table as table.pack makes it
---@return string
return function(values)
  local shown = {}
  for i = 1, values.n do
    shown[i] = inspect(values[i], 0)
  end
  local line = table.concat(shown, "\t")
  return (line:find("[\n{]") or #line + 7 * #shown > layout.width()) and table.concat(shown, "\n") or line
end
