-- A field: the values of some named components at the nodes of a mesh, or at places in its cells.
local compose = require "luaster.core.compose"
local core = require "luaster.core.field"
local errors = require "luaster.errors"
local object = require "luaster.object"

---@alias Location "NOEU"|"ELGA"|"ELNO"|"ELEM"

---What a field is, apart from its values.
---@class FieldLayout
---@field mesh table
---@field model table? A field at nodes needs none.
---@field location Location?
---@field quantity string "TEMP_R", "FLUX_R"...
---@field components string[]

---@class Extreme
---@field value number
---@field position number[]
---@field node string? For a field at nodes, or at the nodes of cells.
---@field cell string?
---@field point integer?
---@field time number? For an extreme of a result.

---@class Field: FieldLayout
---@field handle userdata
---@field functions table<integer, table|number>? In a field of functions, what each value stands for.
local Field = object.class("field")

local PLACES = {
  NOEU = "at the nodes",
  ELGA = "at the integration points",
  ELNO = "at the nodes of each cell",
  ELEM = "in each cell",
}

---@param handle userdata
---@param layout FieldLayout
---@return Field
function Field.wrap(handle, layout)
  return Field:new {
    handle = handle,
    mesh = layout.mesh or layout.model.mesh,
    model = layout.model,
    location = core.location(handle),
    quantity = layout.quantity,
    components = layout.components,
  }
end

---@param layout FieldLayout
---@param value number? For every site; without it the field has no value yet.
---@return Field
function Field.create(layout, value)
  local mesh = layout.mesh or layout.model.mesh
  return Field.wrap(core.create(mesh, layout.model, layout.location, #layout.components, value), layout)
end

---@param changes table? Entries that replace this field's.
---@return FieldLayout
function Field:layout(changes)
  local layout = {}
  for _, key in ipairs { "mesh", "model", "location", "quantity", "components" } do
    layout[key] = changes and changes[key] or self[key]
  end
  return layout
end

---@return Field
function Field:copy()
  local copy = Field.wrap(core.copy(self.handle), self)
  copy.functions = self.functions
  return copy
end

---This field at another location, or only in some cells; itself if that changes nothing.
---@param location Location
---@param model table? Its own by default.
---@param cells userdata?
---@return Field
function Field:convert(location, model, cells)
  model = model or self.model
  if location == self.location and not cells and (location == "NOEU" or model == self.model) then
    return self
  elseif self.functions and location ~= self.location and self.location ~= "ELEM" then
    errors.input("a field of functions cannot be interpolated; evaluate it first")
  end
  local converted = Field.create(self:layout { location = location, model = model })
  compose.convert(converted, self, cells)
  converted.functions = self.functions
  return converted
end

---Gives a value to every site that has none.
---@param value number
---@param owners userdata?
function Field:complete(value, owners)
  for number in ipairs(self.components) do
    compose.complete({ self, number }, owners, value)
  end
end

---@return string # As TYPE_CHAM spells it: "NOEU_TEMP_R".
function Field:type_name()
  return self.location .. "_" .. self.quantity
end

---@param name string
---@return integer?
function Field:find_component(name)
  for number, component in ipairs(self.components) do
    if component == name then
      return number
    end
  end
end

---The number of a component, which need not be named if it is the only one.
---@param name string?
---@param block table? The block whose NOM_CMP gave the name.
---@return integer
function Field:component(name, block)
  local number = name and self:find_component(name) or not name and #self.components == 1 and 1
  if not number then
    local message = ("%s; the field has %s"):format(
      name and ('no component "%s"'):format(name) or "name a component", table.concat(self.components, ", "))
    if block then
      errors.at(block, "NOM_CMP", "%s", message)
    end
    errors.input("%s", message)
  end
  return number
end

---Refuses a field of functions.
---@param block table? The block whose CHAM_GD gave the field.
function Field:require_numbers(block)
  if self.functions then
    errors.at(block, block and "CHAM_GD", 'the field holds functions; see CREA_CHAMP{OPERATION = "EVAL"}')
  end
end

---@param owner integer A node or a cell, according to the field.
---@return string
function Field:owner_name(owner)
  return self.location == "NOEU" and self.mesh:node_name(owner) or self.mesh:cell_name(owner)
end

---The nodes or cells of a group, whichever carry the values. A cell group stands for its nodes.
---@param group string?
---@return userdata?
function Field:owners_in(group)
  return group and require("luaster.post.sites").of_group(self, group)
end

---@param component string?
---@param group string? All the mesh by default.
---@return number[] values Those that exist, in the order of the nodes, or of the cells and their points.
---@return integer[] owners The number of the node or cell of each.
---@return integer[] points Its place in the cell.
function Field:values(component, group)
  self:require_numbers()
  return core.values(self.handle, self:component(component), self:owners_in(group))
end

---Where the values of `values` lie.
---@param component string?
---@param group string?
---@return number[][]
function Field:positions(component, group)
  local _, owners, points = self:values(component or self.components[1], group)
  local positions = {}
  for i, owner in ipairs(owners) do
    positions[i] = core.position(self.handle, owner, points[i])
  end
  return positions
end

---Names the place of an extreme of luaster.core.field.statistics.
---@param site {value: number, owner: integer, point: integer}
---@return Extreme
function Field:describe_site(site)
  local extreme = { value = site.value, position = core.position(self.handle, site.owner, site.point) }
  local node = core.node(self.handle, site.owner, site.point)
  extreme.node = node and self.mesh:node_name(node)
  if self.location ~= "NOEU" then
    extreme.cell, extreme.point = self.mesh:cell_name(site.owner), site.point
  end
  return setmetatable(extreme, require("luaster.post.sites").Extreme)
end

---@param component string?
---@param group string?
---@return Extreme least, Extreme greatest
function Field:extremes(component, group)
  self:require_numbers()
  local all = core.statistics(self.handle, self:component(component), self:owners_in(group))
  if not all then
    errors.input("the field has no value%s", group and (' in group "%s"'):format(group) or "")
  end
  return self:describe_site(all.min), self:describe_site(all.max)
end

---The value at any point of the mesh: of one component, or of each in turn.
---@param point number[]
---@param component string?
---@return number ...
function Field:at(point, component)
  local probe = require("luaster.post.probe").at(self, point)
  local values = {}
  for i, name in ipairs(component and { component } or self.components) do
    values[i] = probe:require_value(self, self:component(name))
  end
  return table.unpack(values)
end

---@return string[] # "TEMP from 20 to 100", for each component that has values.
function Field:ranges()
  local ranges = {}
  for number, name in ipairs(self.components) do
    local all = core.statistics(self.handle, number)
    if all then
      ranges[#ranges + 1] = self.functions and name .. " given by functions"
        or ("%s from %.6g to %.6g"):format(name, all.min.value, all.max.value)
    end
  end
  return ranges
end

---@return string
function Field:summary()
  local ranges = self:ranges()
  return ("field %s, %s\n  %s"):format(self:type_name(), PLACES[self.location],
    #ranges > 0 and table.concat(ranges, "\n  ") or "no value")
end

return Field
