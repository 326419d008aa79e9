-- One number from a field: at the place that the keywords of catalog/blocks/probe.yaml name, or a sum or
-- an extreme.
local core = require "luaster.core.field"
local errors = require "luaster.errors"
local selection = require "luaster.selection"
local sites = require "luaster.post.sites"

local reading = {}

---@type table<string, fun(so_far: number?, all: table): number>
local REDUCTIONS = {
  SOMM = function(so_far, all)
    return (so_far or 0) + all.sum
  end,
  SOMM_ABS = function(so_far, all)
    return (so_far or 0) + all.absolute_sum
  end,
  MAX = function(so_far, all)
    return math.max(so_far or -math.huge, all.max.value)
  end,
  MIN = function(so_far, all)
    return math.min(so_far or math.huge, all.min.value)
  end,
}

---@param field Field
---@param block table
---@return number value, string subject
local function reduce(field, block)
  local names = block.NOM_CMP and { block.NOM_CMP } or field.components
  local owners, value = sites.select(field, block), nil
  for _, name in ipairs(names) do
    local all = core.statistics(field, field:component(name, block), owners)
    value = all and REDUCTIONS[block.TYPE_TEST](value, all) or value
  end
  if not value then
    errors.at(block, "TYPE_TEST", "the field has no value there")
  end
  local where = owners and " on " .. selection.describe(block) or ""
  return value, ("%s of %s%s"):format(block.TYPE_TEST, table.concat(names, ", "), where)
end

---@param field Field
---@param block table
---@return integer
local function one_cell(field, block)
  local keyword = block.MAILLE and "MAILLE" or "GROUP_MA"
  local cells = selection.cells(field.mesh, block)
  if not cells then
    errors.at(block, keyword, "the field is %s: name a cell, or give COOR or TYPE_TEST", field.location)
  elseif #cells ~= 1 then
    errors.at(block, keyword, "names %d cells; exactly one is needed", #cells)
  elseif core.points(field, cells[1]) == 0 then
    errors.at(block, keyword, "cell %s carries no element", field:owner_name(cells[1]))
  end
  return cells[1]
end

---@param field Field
---@param block table
---@param cell integer
---@return integer point, string description
local function point_in_cell(field, block, cell)
  local count, node = core.points(field, cell), selection.node(field.mesh, block)
  if node then
    for point = 1, count do
      if core.node(field, cell, point) == node then
        return point, ", node " .. field.mesh:node_name(node)
      end
    end
    errors.at(block, block.NOEUD and "NOEUD" or "GROUP_NO", "the %s field has no value at node %s of cell %s",
      field.location, field.mesh:node_name(node), field:owner_name(cell))
  elseif (block.POINT or count > 1 and math.huge or 1) > count then
    errors.at(block, "POINT", "cell %s has %d points; give one of them", field:owner_name(cell), count)
  end
  return block.POINT or 1, block.POINT and ", point " .. block.POINT or ""
end

---@param field Field
---@param block table
---@return integer owner, integer point, string description
local function named_site(field, block)
  if field.location ~= "NOEU" then
    local cell = one_cell(field, block)
    local point, description = point_in_cell(field, block, cell)
    return cell, point, "in cell " .. field:owner_name(cell) .. description
  end
  local node = selection.node(field.mesh, block)
  if not node then
    errors.at(block, "GROUP_NO", "the field is at nodes: name a node, or give COOR or TYPE_TEST")
  end
  return node, 1, block.GROUP_NO and "at " .. block.GROUP_NO or "at node " .. field:owner_name(node)
end

---@param field Field
---@param block table
---@return number value, string subject
function reading.value(field, block)
  field:require_numbers(block)
  if block.TYPE_TEST then
    return reduce(field, block)
  end
  local component = field:component(block.NOM_CMP, block)
  local name = field.components[component]
  if block.COOR then
    local value = errors.within(block, "COOR", field.at, field, block.COOR, name)
    return value, ("%s at %s"):format(name, sites.format_point(block.COOR))
  end
  local owner, point, where = named_site(field, block)
  local value = core.get(field, owner, point, component)
  if not value then
    errors.at(block, "NOM_CMP", "%s has no value %s", name, where)
  end
  return value, name .. " " .. where
end

return reading
