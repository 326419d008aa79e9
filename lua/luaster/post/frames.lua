-- The axes in which a vector is given at each station of a line.
local errors = require "luaster.errors"
local vector = require "luaster.vector"

local frames = {}

---A point of a line, with the field's value there.
---@class Station
---@field position number[]
---@field values (number|false)[] One for each component of the field.
---@field node string?
---@field cell string?
---@field abscissa number?
---@field tangent number[]? Of any length.
---@field normal number[]? That of the boundary, where the line lies on given cells.

local Z = { 0, 0, 1 }

---@param direction number[]
---@param block table
---@param keyword string
---@param why string
---@return number[]
local function unit(direction, block, keyword, why)
  local length = vector.norm(direction)
  if length < 1e-12 then
    errors.at(block, keyword, "%s", why)
  end
  return vector.scale(1 / length, direction)
end

---@param direction number[]
---@param axis number[] Of unit length.
---@return number[] # The part of the direction that is perpendicular to the axis.
local function across(direction, axis)
  return vector.sub(direction, vector.scale(vector.dot(direction, axis), axis))
end

---Gives each station its distance along the line, and the mean direction of the two chords that meet there.
---@param stations Station[]
function frames.measure(stations)
  for i, station in ipairs(stations) do
    local previous = stations[i - 1]
    local chord = previous and vector.sub(station.position, previous.position) or { 0, 0, 0 }
    local length = vector.norm(chord)
    station.abscissa = previous and previous.abscissa + length or 0.0
    station.tangent = vector.scale(length > 0 and 1 / length or 0, chord)
    if previous then
      previous.tangent = vector.add(previous.tangent, station.tangent)
    end
  end
end

---The tangent t, then VECT_Y made perpendicular to it, or else (-t_y, t_x).
---@param block table
---@param station Station
---@param dimension integer
---@return number[][]
local function along_line(block, station, dimension)
  local keyword = block.TRAC_NOR and "TRAC_NOR" or "REPERE"
  local tangent = unit(station.tangent, block, keyword,
    "the line has no direction; it needs two distinct points")
  if dimension == 3 and not block.VECT_Y then
    errors.at(block, keyword, "a line in 3D has no single normal; give VECT_Y")
  end
  local second = block.VECT_Y and across(vector.of(block.VECT_Y), tangent) or vector.cross(Z, tangent)
  second = unit(second, block, "VECT_Y", "is parallel to the line")
  return { tangent, second, vector.cross(tangent, second) }
end

---@param block table
---@param station Station
---@return number[] radial, number[] tangential, number[] axial
local function around_axis(block, station)
  local axis = unit(vector.of(block.AXE_Z or block.DNOR or Z), block, "AXE_Z", "has no length")
  local offset = across(vector.sub(station.position, vector.of(block.ORIGINE or block.CENTRE or {})), axis)
  local radial = unit(offset, block, "REPERE", "a point lies on the axis, where no direction is radial")
  return radial, vector.cross(axis, radial), axis
end

---@type table<string, fun(block: table, station: Station, dimension: integer): number[][]>
local FRAMES = { LOCAL = along_line }

---@param block table
---@param station Station
---@return number[][]
function FRAMES.POLAIRE(block, station)
  return { around_axis(block, station) }
end

---@param block table
---@param station Station
---@param dimension integer
---@return number[][]
function FRAMES.CYLINDRIQUE(block, station, dimension)
  local radial, tangential, axial = around_axis(block, station)
  return dimension == 3 and { radial, axial, tangential } or { radial, tangential, axial }
end

---@param block table
---@return number[][]
function FRAMES.UTILISATEUR(block)
  if not block.ANGL_NAUT then
    errors.at(block, "REPERE", "UTILISATEUR needs ANGL_NAUT")
  end
  return vector.nautical_axes(block.ANGL_NAUT)
end

---@param block table With REPERE other than GLOBAL.
---@param station Station
---@param dimension integer
---@return number[][]
function frames.axes(block, station, dimension)
  return FRAMES[block.REPERE](block, station, dimension)
end

---The unit vector onto which TRAC_NOR or TRAC_DIR projects.
---@param block table
---@param station Station
---@param dimension integer
---@return number[]
function frames.direction(block, station, dimension)
  if block.TRAC_DIR then
    return unit(vector.of(block.DIRECTION), block, "DIRECTION", "has no length")
  end
  return station.normal or along_line(block, station, dimension)[2]
end

return frames
