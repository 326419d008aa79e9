-- A material, and the materials and axes that the cells of a mesh are given.
local coefficient = require "luaster.coefficient"
local object = require "luaster.object"
local text = require "luaster.text"

---@class Material
---@field behaviour string? THER, THER_ORTH...; nil if it has no thermal one
---@field label string?
---@field properties table<string, Coefficient> by the names that terms use
---@field capacity Function? the table of RHO_CP that an inexact enthalpy was derived from
local Material = object.class("material")

---@return string
function Material:summary()
  local values = {}
  for i, name in ipairs(text.sorted_keys(self.properties)) do
    local shown = name == "LAMBDA_L" and not self.properties.LAMBDA_T and "LAMBDA" or name
    values[i] = ("%s = %s"):format(shown, coefficient.describe(self.properties[name]))
  end
  return self.behaviour and ("material %s: %s"):format(self.behaviour, table.concat(values, ", "))
    or "material with no thermal behaviour"
end

---What an occurrence gives to some cells. The last zone that has a cell wins.
---@class Zone
---@field cells List
---@field place string
---@field material Material?
---@field field Field? the variable NEUT1
---@field angles number[]?
---@field centre number[]? of cylindrical axes

---@class MaterialField
---@field mesh Mesh
---@field zones Zone[]
---@field neutrals Zone[]
local MaterialField = object.class("material_field")

---@return string
function MaterialField:summary()
  local lines = { "materials on " .. object.name(self.mesh) }
  for _, zone in ipairs(self.zones) do
    lines[#lines + 1] = ("%s: %s, %s"):format(zone.place, object.name(zone.material), zone.material:summary())
  end
  for _, zone in ipairs(self.neutrals) do
    lines[#lines + 1] = ("%s: NEUT1 from %s"):format(zone.place, object.name(zone.field))
  end
  return table.concat(lines, "\n  ")
end

---@class Orientation
---@field mesh Mesh
---@field zones Zone[]
local Orientation = object.class("orientation")

---@return string
function Orientation:summary()
  local lines = { "material axes on " .. object.name(self.mesh) }
  for _, zone in ipairs(self.zones) do
    lines[#lines + 1] = ("%s: %s at %s degrees"):format(zone.place,
      zone.centre and ("cylindrical through (%s), axis"):format(table.concat(zone.centre, ", ")) or "cartesian",
      table.concat(zone.angles, ", "))
  end
  return table.concat(lines, "\n  ")
end

return { Material = Material, MaterialField = MaterialField, Orientation = Orientation }
