-- Which sites of a field a block or a group names.
local core = require "luaster.core.mesh"
local errors = require "luaster.errors"
local selection = require "luaster.selection"

local sites = {}

---The nodes or the cells, whichever carry a field's values.
---@param field FieldLayout
---@param block table
---@return List? # Nil if the block names nothing.
function sites.select(field, block)
  if field.location == "NOEU" then
    return selection.nodes(field.mesh, block)
  end
  for _, keyword in ipairs { "GROUP_NO", "NOEUD", "SANS_GROUP_NO", "SANS_NOEUD" } do
    if block[keyword] then
      errors.at(block, keyword, "the field is %s, and has its values in cells; use GROUP_MA", field.location)
    end
  end
  return selection.cells(field.mesh, block)
end

---@param field Field
---@param name string
---@return List
function sites.of_group(field, name)
  local mesh, nodal = field.mesh, field.location == "NOEU"
  local cells = core.group(mesh, "cells", name)
  local found = nodal and (core.group(mesh, "nodes", name) or cells and core.nodes_of(mesh, cells)) or cells
  if not found then
    errors.input('no group %s"%s" in %s%s', nodal and "" or "of cells ", name, mesh.source,
      errors.suggest(name, mesh:group_names "cells"))
  end
  return found
end

---@param point number[]
---@return string
function sites.format_point(point)
  local parts = {}
  for axis, coordinate in ipairs(point) do
    parts[axis] = ("%.6g"):format(coordinate)
  end
  return "(" .. table.concat(parts, ", ") .. ")"
end

sites.Extreme = {}

---@param extreme Extreme
---@return string
function sites.Extreme.__tostring(extreme)
  return ("%.6g at %s, %s%s"):format(extreme.value, sites.format_point(extreme.position),
    extreme.node and "node " .. extreme.node or "cell " .. extreme.cell,
    extreme.time and (", instant %.6g"):format(extreme.time) or "")
end

return sites
