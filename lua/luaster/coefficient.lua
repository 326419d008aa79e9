-- The numbers and functions that materials and loads are given.
local errors = require "luaster.errors"
local object = require "luaster.object"
local text = require "luaster.text"

local coefficient = {}

---@alias Coefficient number|Function|Field

---The value of a keyword, a constant function being its number.
---@param block table
---@param keyword string
---@param parameters string[] what it may depend on
---@param cures? table<string, string> what to do instead, by parameter
---@return Coefficient?
function coefficient.read(block, keyword, parameters, cures)
  local given = block[keyword]
  if object.kind(given) ~= "function" then
    return given
  end
  local allowed = {}
  for _, name in ipairs(parameters) do
    allowed[name] = true
  end
  for _, name in ipairs(given.parameters) do
    if not allowed[name] then
      errors.at(block, keyword, "%s depends on %s, but may only depend on %s%s", object.name(given), name,
        text.enumerate(parameters, "and"), cures and cures[name] and "; " .. cures[name] or "")
    end
  end
  return given.constant or given
end

---@param holder table<string, any> a term, or a material's properties
---@param parameter string
---@return string? key of a coefficient that depends on that parameter
function coefficient.depending_on(holder, parameter)
  for _, key in ipairs(text.sorted_keys(holder)) do
    for _, name in ipairs(object.kind(holder[key]) == "function" and holder[key].parameters or {}) do
      if name == parameter then
        return key
      end
    end
  end
end

---@param value Coefficient
---@return string
function coefficient.describe(value)
  return type(value) == "number" and ("%.6g"):format(value)
    or value.parameters and ("f(%s)"):format(table.concat(value.parameters, ", "))
    or "a field"
end

---Where a block was written, for messages that come when it is used: "AFFE_CHAR_THER/SOURCE (a.lua:6)".
---@param block table
---@return string
function coefficient.label(block)
  local location = errors.location()
  return errors.path(block) .. (location and (" (%s)"):format(location) or "")
end

return coefficient
