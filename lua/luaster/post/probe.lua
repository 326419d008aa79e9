-- Reads fields at any point of a mesh.
local core = require "luaster.core.placement"
local errors = require "luaster.errors"
local history = require "luaster.core.history"
local mesh_core = require "luaster.core.mesh"
local selection = require "luaster.selection"
local sites = require "luaster.post.sites"
local vector = require "luaster.vector"

local probe = {}

---The place in a mesh that is nearest to a point.
---@class Probe
---@field point number[]
---@field cell integer
---@field xi number[]
---@field distance number
---@field slack number The distance that rounding in a file's coordinates may account for.
local Probe = {}
Probe.__index = Probe

---@class Finder
---@field locator userdata
---@field revision integer? That of the mesh when it was indexed.
---@field size number
local Finder = {}
Finder.__index = Finder

---@param field Field
---@return (number|false)[]
function Probe:values(field)
  local values = {}
  for i in ipairs(field.components) do
    values[i] = core.sample(field, self.cell, self.xi, i) or false
  end
  return values
end

---@param field Field
---@param component integer
---@return number
function Probe:require_value(field, component)
  return core.sample(field, self.cell, self.xi, component)
    or errors.input("%s has no value at %s, in cell %s", field.components[component],
      sites.format_point(self.point),
      field.mesh:cell_name(self.cell))
end

---Reads only the cell's own nodes from a stored field at nodes.
---@param stored StoredField
---@param component integer
---@return number? # Nil for any other field, or if a value is missing.
function Probe:read(stored, component)
  local layout, sum = stored.layout, 0
  if not layout or layout.location ~= "NOEU" then
    return nil
  end
  local _, nodes = layout.mesh:cell(self.cell)
  for i, weight in ipairs(core.shape(layout.mesh, self.cell, self.xi)) do
    local value = history.get(stored.record, (nodes[i] - 1) * #layout.components + component)
    if not value then
      return nil
    end
    sum = sum + weight * value
  end
  return sum
end

---@param point number[]
---@return Probe
function Finder:nearest(point)
  local cell, xi, distance = core.nearest(self.locator, point)
  return setmetatable({ point = point, cell = cell, xi = xi, distance = distance, slack = 1e-7 * self.size },
    Probe)
end

---Those of some cells that can hold a field: a model's, and of one dimension.
---@param mesh Mesh
---@param model table?
---@param cells List? All by default.
---@param dimension integer? The highest by default.
---@return List
function probe.searchable(mesh, model, cells, dimension)
  cells = cells or selection.all(mesh, "cells")
  for each = dimension or 3, dimension or 1, -1 do
    local found = require("luaster.core.select").cells_of_type(mesh, cells, each)
    if model then
      found = require("luaster.core.model").select(model, found, each == model.dimension and "body" or "skin")
    end
    if #found > 0 then
      return found
    end
  end
  errors.input("there is no %s%s to read the field in", dimension and dimension .. "D " or "",
    model and "element" or "cell")
end

---@type table<table, Finder> By model, or by mesh.
local finders = setmetatable({}, { __mode = "k" })

---@param mesh Mesh
---@param model table?
---@param cells List? All by default; the index of those is kept.
---@return Finder
function probe.finder(mesh, model, cells)
  local finder = not cells and finders[model or mesh]
  if finder and finder.revision == mesh.revision then
    return finder
  elseif model and model.mesh ~= mesh then
    errors.input("the model lies on another mesh than the field")
  end
  local low, high = mesh_core.bounds(mesh)
  finder = setmetatable({
    locator = core.locator(mesh, probe.searchable(mesh, model, cells)),
    revision = mesh.revision,
    size = vector.norm(vector.sub(high, low)),
  }, Finder)
  if not cells then
    finders[model or mesh] = finder
  end
  return finder
end

---A point of a curved boundary may lie just outside the straight cells that stand for it.
---@param mesh Mesh
---@param found Probe
---@return boolean
local function is_near(mesh, found)
  if found.distance <= found.slack then
    return true
  end
  local _, nodes = mesh:cell(found.cell)
  local extent = 0
  for _, node in ipairs(nodes) do
    extent = math.max(extent, vector.norm(vector.sub({ mesh:position(node) }, { mesh:position(nodes[1]) })))
  end
  return found.distance <= 0.05 * extent
end

---@param point any
---@param mesh Mesh
function probe.check_point(point, mesh)
  local valid = type(point) == "table" and #point >= mesh:dimension() and #point <= 3
  for _, coordinate in ipairs(valid and point or {}) do
    valid = valid and type(coordinate) == "number" and math.abs(coordinate) < 1e150
  end
  if not valid then
    errors.input("give the point as its coordinates in braces, such as %s",
      mesh:dimension() == 2 and "{0.5, 0.2}" or "{0.5, 0.2, 0.1}")
  end
end

---@param field Field
---@param point number[]
---@return Probe
function probe.at(field, point)
  probe.check_point(point, field.mesh)
  field:require_numbers()
  local found = probe.finder(field.mesh, field.model):nearest(point)
  if not is_near(field.mesh, found) then
    errors.input("the point %s is outside the mesh, %.3g from cell %s",
      sites.format_point(point), found.distance,
      field.mesh:cell_name(found.cell))
  end
  return found
end

return probe
