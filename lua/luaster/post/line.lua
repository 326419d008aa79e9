-- Tabulates a field along a line, for the keywords of the catalogue block report/line.
local core = require "luaster.core.field"
local errors = require "luaster.errors"
local frames = require "luaster.post.frames"
local quantities = require "luaster.post.quantities"
local report = require "luaster.post.report"
local vector = require "luaster.vector"

local line = {}

---@param field Field
---@param owner integer
---@param point integer
---@return Station
function line.station(field, owner, point)
  local values = {}
  for i in ipairs(field.components) do
    values[i] = core.get(field, owner, point, i) or false
  end
  return {
    position = core.position(field, owner, point),
    node = field.mesh:node_name(core.node(field, owner, point)),
    cell = field.location ~= "NOEU" and field:owner_name(owner) or nil,
    values = values,
  }
end

---@param field Field
---@param block table
---@param station Station
---@return number[]? # Nil where a component has no value.
local function vector_at(field, block, station)
  if not quantities.is_vector(field.quantity) then
    errors.at(block, block.TRAC_NOR and "TRAC_NOR" or "TRAC_DIR", "applies to a vector, such as a flux")
  end
  local parts = {}
  for axis, name in ipairs(quantities.components(field.quantity)) do
    local number = field:find_component(name)
    parts[axis] = not number and 0 or station.values[number]
    if not parts[axis] then
      return nil
    end
  end
  return parts
end

---What a block asks for at one station: a projection, or some components in its axes.
---@param field Field
---@param block table
---@param station Station
---@return Cells
local function read(field, block, station)
  local dimension, cells = field.mesh:dimension(), {}
  if block.TRAC_NOR or block.TRAC_DIR then
    local value = vector_at(field, block, station)
    value = value and vector.dot(value, frames.direction(block, station, dimension))
    return { block.TRAC_NOR and "TRAC_NOR" or "TRAC_DIR", value or false }
  end
  local turned = {}
  if block.REPERE ~= "GLOBAL" and quantities.is_vector(field.quantity) then
    local value, axes = vector_at(field, block, station), frames.axes(block, station, dimension)
    for axis, name in ipairs(quantities.components(field.quantity)) do
      turned[name] = value and vector.dot(value, axes[axis]) or false
    end
  end
  for _, name in ipairs(block.RESULTANTE or block.NOM_CMP or field.components) do
    local number = field:component(name, block)
    report.append(cells, name, turned[name] == nil and station.values[number] or turned[name])
  end
  return cells
end

local MOMENTS = { "MOMENT_0", "MOMENT_1", "MINIMUM", "MAXIMUM", "MOYE_INT", "MOYE_EXT" }

---The straight line nearest to the piecewise-linear values, in least squares, has the mean MOMENT_0,
---rises by MOMENT_1, and goes from MOYE_INT to MOYE_EXT.
---@param points {s: number, value: number}[]
---@return number[] # In the order of MOMENTS.
local function moments(points)
  local start, length = points[1].s, points[#points].s - points[1].s
  local mean, lever, least, greatest = 0, 0, points[1].value, points[1].value
  for i = 2, #points do
    local a, b = (points[i - 1].s - start) / length, (points[i].s - start) / length
    local u, v = points[i - 1].value, points[i].value
    mean = mean + (b - a) * (u + v) / 2
    lever = lever + (b - a) * (u * (2 * a + b) + v * (a + 2 * b)) / 6
    least, greatest = math.min(least, v), math.max(greatest, v)
  end
  local rise = 12 * (lever - mean / 2)
  return { mean, rise, least, greatest, mean - rise / 2, mean + rise / 2 }
end

---@param output Report
---@param heading Cells
---@param block table
---@param stations Station[]
---@param readings Cells[]
local function add_moments(output, heading, block, stations, readings)
  local rows = {}
  for column = 1, #readings[1], 2 do
    local points = {}
    for i, station in ipairs(stations) do
      local value = readings[i][column + 1]
      points[#points + 1] = value and { s = station.abscissa, value = value } or nil
    end
    if #points < 2 or points[#points].s == points[1].s then
      errors.at(block, "OPERATION", "MOYENNE needs values at two distinct points of the line")
    end
    for k, value in ipairs(moments(points)) do
      rows[k] = rows[k] or { "QUANTITE", MOMENTS[k] }
      report.append(rows[k], readings[1][column], value)
    end
  end
  for _, row in ipairs(rows) do
    output:add(heading, row)
  end
end

---@param readings Cells[]
---@return Cells
local function sums(readings)
  local row = {}
  for column = 1, #readings[1], 2 do
    local sum = 0.0
    for _, cells in ipairs(readings) do
      sum = sum + (cells[column + 1] or 0)
    end
    report.append(row, readings[1][column], sum)
  end
  return row
end

---@param output Report
---@param heading Cells
---@param field Field
---@param block table
---@param stations Station[] Measured by frames.measure.
---@param operation "EXTRACTION"|"MOYENNE"
function line.tabulate(output, heading, field, block, stations, operation)
  local readings = {}
  for i, station in ipairs(stations) do
    readings[i] = read(field, block, station)
  end
  if operation == "MOYENNE" then
    return add_moments(output, heading, block, stations, readings)
  elseif block.RESULTANTE then
    return output:add(heading, sums(readings))
  end
  for i, station in ipairs(stations) do
    local x, y, z = table.unpack(station.position)
    local place = { "NOEUD", station.node or false, "MAILLE", station.cell or false }
    output:add(heading, place, { "ABSC_CURV", station.abscissa, "COOR_X", x, "COOR_Y", y, "COOR_Z", z },
      readings[i])
  end
end

return line
