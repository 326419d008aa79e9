-- An increasing list of numbers. `#list`, `list[i]` and `ipairs(list)` read it.
local errors = require "luaster.errors"
local object = require "luaster.object"

---@class List
---@field values number[]
local List = object.class("list")

List.MAX_LENGTH = 10000000

---Gives a class whose instances have `values` the manners of an array.
---@param class table
---@param noun string
function List.equip(class, noun)
  ---@param self List
  ---@param key any
  ---@return any
  function class.__index(self, key)
    return type(key) == "number" and self.values[key] or class[key]
  end

  ---@param self List
  ---@return integer
  function class.__len(self)
    return #self.values
  end

  ---@param self List
  ---@return string
  function class.summary(self)
    local count, shown = #self.values, {}
    for index, value in ipairs(self.values) do
      if count <= 10 or index <= 6 or index > count - 3 then
        shown[#shown + 1] = ("%.10g"):format(value)
      elseif index == 7 then
        shown[#shown + 1] = "..."
      end
    end
    return ("list of %d %s%s: %s"):format(count, noun, count == 1 and "" or "s", table.concat(shown, ", "))
  end
end

List.equip(List, "value")

---@param block table
---@param keyword string
---@param values number[]
---@return number[] values
function List.require_increasing(block, keyword, values)
  for index = 2, #values do
    if values[index] <= values[index - 1] then
      errors.at(block, keyword, "the values must increase strictly, but number %d is %.12g, after %.12g", index,
        values[index], values[index - 1])
    end
  end
  return values
end

-- A last step within this part of PAS counts as a whole one.
local STEP_TOLERANCE = 1e-3

---@param interval table
---@param start number
---@return number step, number count Of steps; the last may be shorter.
local function divide(interval, start)
  local length = interval.JUSQU_A - start
  if length <= 0 then
    errors.at(interval, "JUSQU_A", "%.12g is not after the interval's start, %.12g", interval.JUSQU_A, start)
  elseif interval.NOMBRE then
    return length / interval.NOMBRE, interval.NOMBRE
  end
  local steps = length / interval.PAS
  if steps <= 1 - STEP_TOLERANCE then
    errors.at(interval, "PAS", "%.12g is longer than the interval from %.12g to %.12g", interval.PAS, start,
      interval.JUSQU_A)
  end
  local count = math.ceil(steps - STEP_TOLERANCE)
  if count - steps > STEP_TOLERANCE then
    require("luaster.log").warning("%s: PAS = %.12g does not divide the interval; its last step is %.6g",
      errors.path(interval), interval.PAS, length - (count - 1) * interval.PAS)
  end
  return interval.PAS, count
end

---@param start number
---@param intervals table[] Blocks with JUSQU_A, and NOMBRE or PAS.
---@return number[]
function List.subdivide(start, intervals)
  local values = { start }
  for _, interval in ipairs(intervals) do
    local step, count = divide(interval, start)
    if count > List.MAX_LENGTH - #values then
      errors.at(interval, interval.PAS and "PAS" or "NOMBRE", "that makes %.6g values, and a list holds at most %d",
        #values + 0.0 + count, List.MAX_LENGTH)
    end
    for index = 1, count - 1 do
      values[#values + 1] = start + index * step
    end
    start = interval.JUSQU_A
    values[#values + 1] = start
  end
  return values
end

return List
