-- Curves between two axes, whatever they are then drawn on.
local Axis = require "luaster.picture.axis"
local core = require "luaster.core.picture"
local errors = require "luaster.errors"

---@class Frame
---@field x Axis
---@field y Axis
---@field x_label string?
---@field y_label string?
---@field curves Chart
local Frame = {}
Frame.__index = Frame

-- These stay distinct under the common kinds of colour blindness.
local COLOURS = { 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000 }

---@param chart Chart
---@param options table
---@param name "X"|"Y"
---@return Axis
local function axis_of(chart, options, name)
  local logarithmic, low, high = options["ECHELLE_" .. name] == "LOG", math.huge, -math.huge
  for _, curve in ipairs(chart) do
    for _, value in ipairs(curve[name:lower()]) do
      if value > 0 or not logarithmic then
        low, high = math.min(low, value), math.max(high, value)
      end
    end
  end
  if low > high then
    errors.input("there is no point to draw%s", logarithmic and ": a LOG scale shows positive values only" or "")
  end
  local natural = Axis.between(low, high, logarithmic)
  return Axis.given(options, "BORNE_" .. name, logarithmic) or name == "Y" and natural:rounded(8) or natural
end

---@param chart Chart
---@param key string
---@return string? name If the curves that have one agree.
local function common(chart, key)
  local name
  for _, curve in ipairs(chart) do
    if name and curve[key] and curve[key] ~= name then
      return nil
    end
    name = name or curve[key]
  end
  return name
end

---@param chart Chart
---@param options table With the keywords of picture/chart.
---@return Frame
function Frame.around(chart, options)
  return setmetatable({
    curves = chart, x = axis_of(chart, options, "X"), y = axis_of(chart, options, "Y"),
    x_label = options.LEGENDE_X or common(chart, "x_name"),
    y_label = options.LEGENDE_Y or common(chart, "y_name") or #chart == 1 and chart[1].label or nil,
  }, Frame)
end

---Many curves are usually a sequence, such as instants: they take their colours in order from a palette.
---@param index integer
---@return integer
function Frame:colour(index)
  local count = #self.curves
  return count <= #COLOURS and COLOURS[index] or core.colour(0.85 * (index - 1) / (count - 1))
end

local MAX_LEGEND = 12

---@return {label: string, curve: integer}[] entries None where the axis says it all; a sample of many.
function Frame:legend()
  local count, entries = #self.curves, {}
  if count == 1 and (self.curves[1].label or self.y_label) == self.y_label then
    return entries
  end
  local shown = math.min(count, MAX_LEGEND)
  for entry = 1, shown do
    local index = 1 + (entry - 1) * (count - 1) // math.max(shown - 1, 1)
    local curve = self.curves[index]
    entries[entry] = { label = curve.label or curve.y_name or "curve " .. index, curve = index }
  end
  return entries
end

---The part of a segment that is inside the unit square, as two fractions of its length.
---@param a number[]
---@param b number[]
---@return number enter, number leave No part is inside if enter > leave.
local function visible_part(a, b)
  local enter, leave = 0, 1
  for axis = 1, 2 do
    local change = b[axis] - a[axis]
    if change ~= 0 then
      local at_low, at_high = (-1e-6 - a[axis]) / change, (1 + 1e-6 - a[axis]) / change
      enter, leave = math.max(enter, math.min(at_low, at_high)), math.min(leave, math.max(at_low, at_high))
    elseif math.abs(a[axis] - 0.5) > 0.5 + 1e-6 then
      return 1, 0
    end
  end
  return enter, leave
end

---A curve in fractions of the axes.
---@param curve Curve
---@return number[][][] strokes Its visible pieces, each an array of points.
---@return number[][] points Its own points that are visible.
function Frame:trace(curve)
  local strokes, points, stroke, before = {}, {}, nil, nil
  for index, x in ipairs(curve.x) do
    local here = { self.x:place(x), self.y:place(curve.y[index]) }
    here = math.abs(here[1] + here[2]) < math.huge and here or nil
    local enter, leave = 1, 0
    if here then
      points[#points + 1] = math.max(math.abs(here[1] - 0.5), math.abs(here[2] - 0.5)) <= 0.5 + 1e-6 and here or nil
      enter, leave = visible_part(before or here, here)
    end
    if before and enter <= leave then
      local dx, dy = here[1] - before[1], here[2] - before[2]
      if not stroke then
        stroke = { { before[1] + enter * dx, before[2] + enter * dy } }
        strokes[#strokes + 1] = stroke
      end
      stroke[#stroke + 1] = { before[1] + leave * dx, before[2] + leave * dy }
    end
    stroke, before = leave == 1 and enter <= leave and stroke or nil, here
  end
  return curve.line == false and {} or strokes, points
end

return Frame
