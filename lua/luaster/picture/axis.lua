-- A scale of values with round ticks, for a chart's side or a colour bar.
local errors = require "luaster.errors"

---@class Axis
---@field low number
---@field high number
---@field logarithmic boolean?
local Axis = {}
Axis.__index = Axis

---Values that differ only by rounding get a range around them.
---@param low number
---@param high number
---@param logarithmic boolean?
---@return Axis
function Axis.between(low, high, logarithmic)
  local size = math.max(math.abs(low), math.abs(high))
  if high - low == math.huge then
    errors.input("the values, from %g to %g, are too far apart to draw", low, high)
  elseif logarithmic and high - low <= 1e-9 * size then
    low, high = low / 2, high * 2
  elseif high - low <= math.max(1e-9 * size, 1e-290) then
    local margin = size > 1e-280 and size / 20 or 1
    low, high = low - margin, high + margin
  end
  return setmetatable({ low = low + 0.0, high = high + 0.0, logarithmic = logarithmic }, Axis)
end

---The axis that a keyword with two bounds sets, if the block has it.
---@param block table
---@param keyword string
---@param logarithmic boolean?
---@return Axis?
function Axis.given(block, keyword, logarithmic)
  local bounds = block[keyword]
  if bounds and (bounds[1] >= bounds[2] or logarithmic and bounds[1] <= 0) then
    errors.at(block, keyword, "give two increasing values%s", logarithmic and ", both positive" or "")
  end
  return bounds and Axis.between(bounds[1], bounds[2], logarithmic)
end

---@param value number
---@return number part 0 at the low end and 1 at the high one
function Axis:place(value)
  if self.logarithmic then
    return (math.log(value) - math.log(self.low)) / (math.log(self.high) - math.log(self.low))
  end
  return (value - self.low) / (self.high - self.low)
end

---@param most number Of intervals.
---@return number step 1, 2 or 5 times a power of ten
function Axis:step(most)
  local rough = (self.high - self.low) / math.max(most, 1)
  local power = 10.0 ^ math.floor(math.log(rough, 10))
  for _, factor in ipairs { 1, 2, 5 } do
    if factor * power >= rough * (1 - 1e-9) then
      return factor * power
    end
  end
  return 10 * power
end

---Widens the axis to its next ticks, unless it is already within rounding of one.
---@param most number
---@return Axis
function Axis:rounded(most)
  if self.logarithmic then
    return Axis.between(10.0 ^ math.floor(math.log(self.low, 10)), 10.0 ^ math.ceil(math.log(self.high, 10)), true)
  end
  local step = self:step(most)
  return Axis.between(math.floor(self.low / step + 1e-6) * step, math.ceil(self.high / step - 1e-6) * step)
end

---@param value number
---@param resolution number The smallest difference that must show.
---@return string
function Axis.label(value, resolution)
  if math.abs(value) < resolution / 2 then
    return "0"
  end
  local magnitude = math.floor(math.log(math.abs(value), 10) + 1e-9)
  local digits = math.min(math.max(magnitude - math.floor(math.log(resolution, 10) + 1e-9) + 1, 1), 15)
  local in_full = magnitude < 6 and resolution < 1e5
  local written = ("%." .. (in_full and math.max(digits, magnitude + 1) or digits) .. "g"):format(value)
  return (written:gsub("e%+?(%-?)0*", "e%1"))
end

---@param most number Of intervals.
---@return {place: number, label: string}[]
function Axis:ticks(most)
  if self.logarithmic and self.high / self.low >= 9.99 then
    local ticks = {}
    local first, last = math.ceil(math.log(self.low, 10) - 1e-9), math.floor(math.log(self.high, 10) + 1e-9)
    for exponent = first, last, math.max(math.ceil((last - first) / most), 1) do
      ticks[#ticks + 1] = { place = self:place(10.0 ^ exponent), label = Axis.label(10.0 ^ exponent, 10.0 ^ exponent) }
    end
    return ticks
  end
  return self:ticks_every(self:step(most), 0)
end

---@param step number
---@param reach number How far beyond the ends a tick may lie, as a part of the axis.
---@return {place: number, label: string}[]
function Axis:ticks_every(step, reach)
  local ticks, slack = {}, 1e-6 + reach * (self.high - self.low) / step
  for count = math.ceil(self.low / step - slack), math.floor(self.high / step + slack) do
    ticks[#ticks + 1] = { place = self:place(count * step), label = Axis.label(count * step, step) }
  end
  return ticks
end

return Axis
