-- The methods of Code_Aster's lists, functions, fields, results and meshes, on luaster's.

local dict = require "luaster.port.runtime.dict"
local environment = require "luaster.environment"
local fields = require "luaster.core.field"
local object = require "luaster.object"
local sequence = require "luaster.port.runtime.sequence"
local value = require "luaster.port.runtime.value"

local objects = {}

local expect = value.expect

---@param self Result
---@param name string
---@param at number an order number, or what `parameter` says
---@param parameter "NUME_ORDRE"|"INST"|nil
---@return Field
function objects.getField(self, name, at, parameter)
  if not at or parameter and parameter ~= "NUME_ORDRE" and parameter ~= "INST" then
    value.fault("ValueError", 'getField takes an order number, or an instant and para="INST"')
  end
  local state = expect(self, "result", "getField"):find_state { [parameter or "NUME_ORDRE"] = at }
  return (self:field(name, state))
end

--- The values of a field at nodes, node after node.
---@param self Field
---@param component string? all by default
---@param groups string[]? of nodes; the whole mesh by default
---@return table described the values, and the node (from 0) and the component of each
function objects.getValuesWithDescription(self, component, groups)
  if expect(self, "field", "reading the values").location ~= "NOEU" then
    value.fault("TypeError", "only a field at nodes gives its values; use CREA_TABLE for others")
  end
  self:require_numbers()
  local selection, values, nodes, names = require "luaster.selection", {}, {}, {}
  local chosen = groups and groups[1] and selection.nodes(self.mesh, { GROUP_NO = groups })
  local list = require "luaster.core.list"
  for _, node in ipairs(list.to_array(chosen and list.sorted(chosen) or selection.all(self.mesh, "nodes"))) do
    for _, name in ipairs(component and component ~= "" and { component } or self.components) do
      local number = fields.get(self, node, 1, self:component(name))
      if number then
        values[#values + 1], nodes[#values + 1], names[#values + 1] = number, node - 1, name
      end
    end
  end
  return sequence.tuple { values, sequence.tuple { nodes, names } }
end

---@param self Field
---@param kind "NORM_1"|"NORM_2"|"NORM_INFINITY"|nil the last by default
---@return number
function objects.norm(self, kind)
  local power = ({ NORM_1 = 1, NORM_2 = 2, NORM_INFINITY = math.huge })[kind or "NORM_INFINITY"]
    or value.fault("ValueError", "the norms are NORM_1, NORM_2 and NORM_INFINITY")
  local sum, greatest = 0, 0.0
  for _, number in ipairs(objects.getValuesWithDescription(self)[1]) do
    sum, greatest = sum + math.abs(number) ^ power, math.max(greatest, math.abs(number))
  end
  return power == math.huge and greatest or sum ^ (1 / power)
end

for method, field in pairs { Absc = "abscissae", Ordo = "ordinates" } do
  ---@param self Function
  ---@return number[]
  objects[method] = function(self)
    return sequence.list(
      expect(self, "function", method).ordinates and self[field]
        or value.fault(
          "TypeError",
          "%s is for a function of DEFI_FONCTION, not for a %s",
          method,
          self.form
        )
    )
  end
end

--- A list's values, or a function's abscissae and ordinates.
---@param self Function|List
---@return number[]|number[][]
function objects.Valeurs(self)
  return object.kind(self) == "function" and { objects.Absc(self), objects.Ordo(self) }
    or objects.getValues(self)
end

--- A list's values, a function's abscissae then ordinates, or a nodal field's values.
---@param self Function|List|Field
---@return number[]
function objects.getValues(self)
  local kind = object.kind(self)
  if kind == "function" then
    return sequence.list(objects.Absc(self), objects.Ordo(self))
  elseif kind == "field" then
    return objects.getValuesWithDescription(self)[1]
  end
  return sequence.list(kind == "time_list" and self.values or expect(self, "list", "getValues").values)
end

---@param self Result
---@return integer[]
function objects.getRanks(self)
  local orders = {}
  for index, state in ipairs(expect(self, "result", "the list of order numbers").states) do
    orders[index] = state.order
  end
  return orders
end
objects.getIndexes = objects.getRanks

---@param self Result
---@return integer
function objects.getNumberOfRanks(self)
  return #objects.getRanks(self)
end
objects.getNumberOfIndexes = objects.getNumberOfRanks

---@param self Result
---@return {NUME_ORDRE: integer[], INST: number[]}
function objects.getAccessParameters(self)
  return dict.dict { { "NUME_ORDRE", objects.getRanks(self) }, { "INST", (self:times()) } }
end
objects.LIST_VARI_ACCES, objects.LIST_PARA = objects.getAccessParameters, objects.getAccessParameters

---@param self Result
---@return table<string, integer[]> orders of the states that have each field
function objects.LIST_CHAMPS(self)
  local orders = dict.dict()
  for _, name in ipairs(expect(self, "result", "LIST_CHAMPS"):field_names()) do
    dict.store(orders, name, {})
    for _, state in ipairs(self.states) do
      orders[name][#orders[name] + 1] = state.fields[name] and state.order
    end
  end
  return orders
end

---@param self Function
---@return table<string, any>
function objects.Parametres(self)
  local rule = expect(self, "function", "Parametres").ordinates and self.interpolation
    or value.fault("TypeError", "Parametres is for a function of DEFI_FONCTION, not for a %s", self.form)
  return dict.dict {
    { "INTERPOL", { rule.abscissa_scale, rule.ordinate_scale } },
    { "NOM_PARA", self.parameters[1] },
    { "NOM_RESU", self.result or "TOUTRESU" },
    { "PROL_DROITE", rule.right },
    { "PROL_GAUCHE", rule.left },
  }
end

---@param self Mesh
---@return any[][] groups the name and the size of each
function objects.LIST_GROUP_NO(self)
  return sequence.map(function(name)
    return sequence.tuple { name, #self:group("nodes", name) }
  end, objects.getGroupsOfNodes(self))
end

---@param self Mesh
---@return any[][] groups the name, the size and the highest dimension of each
function objects.LIST_GROUP_MA(self)
  local core, select = require "luaster.core.mesh", require "luaster.core.select"
  return sequence.map(function(name)
    local cells, dimension = core.group(self, "cells", name), 3
    while dimension > 0 and #select.cells_of_type(self, cells, dimension) == 0 do
      dimension = dimension - 1
    end
    return sequence.tuple { name, #cells, dimension }
  end, objects.getGroupsOfCells(self))
end

for method, call in pairs {
  getNumberOfNodes = { "node_count" },
  getNumberOfCells = { "cell_count" },
  getDimension = { "dimension" },
  getGroupsOfNodes = { "group_names", "nodes" },
  getGroupsOfCells = { "group_names", "cells" },
} do
  ---@param self Mesh
  ---@return integer|string[]
  objects[method] = function(self)
    return (expect(self, "mesh", method)[call[1]](self, call[2]))
  end
end

for method, entity in pairs { hasGroupOfNodes = "nodes", hasGroupOfCells = "cells" } do
  ---@param self Mesh
  ---@param name string
  ---@return boolean
  objects[method] = function(self, name)
    return expect(self, "mesh", method):group(entity, name) ~= nil
  end
end

for method, entity in pairs { getNodes = "nodes", getCells = "cells" } do
  ---@param self Mesh
  ---@param group string?
  ---@return integer[] numbers from 0
  objects[method] = function(self, group)
    expect(self, "mesh", method)
    if not group or group == "" then
      return sequence.range(entity == "nodes" and self:node_count() or self:cell_count())
    end
    return sequence.map(function(number)
      return number - 1
    end, self:group(entity, group) or value.fault("KeyError", 'there is no group of %s "%s"', entity, group))
  end
end

---@param self Mesh
---@return Field
function objects.getCoordinates(self)
  local layout = { mesh = expect(self, "mesh", "getCoordinates"), location = "NOEU" }
  return require("luaster.post.evaluation").positions(layout)
end

---@param self Result
---@param order integer
---@return number
function objects.getTime(self, order)
  return expect(self, "result", "getTime"):find_state({ NUME_ORDRE = order }).time
end

---@param self Result
---@return number
function objects.getLastTime(self)
  return objects.getTime(self, objects.getLastIndex(self))
end

---@param self Result
---@return integer
function objects.getFirstIndex(self)
  return objects.getRanks(self)[1]
end

---@param self Result
---@return integer
function objects.getLastIndex(self)
  return table.remove(objects.getRanks(self))
end

for method, part in pairs { getMesh = "mesh", getModel = "model" } do
  ---@param self table
  ---@return Mesh|Model
  objects[method] = function(self)
    return object.kind(self) and rawget(self, part)
      or value.fault("TypeError", "a %s has no %s", object.kind(self) or value.class(self), part)
  end
end

---@param self table
---@return string name of the variable that holds it
function objects.getName(self)
  return object.kind(self) and object.name(self) or value.fault("TypeError", "a %s has no name", value.class(self))
end

--- A mesh that waits for its file.
---@return Mesh
function objects.Mesh()
  return require("luaster.objects.mesh").build({}, {})
end

---@param globals table
---@param self Mesh
---@param name string
function objects.readMedFile(globals, self, name)
  if expect(self, "mesh", "reading a file"):node_count() > 0 then
    value.fault("ValueError", "the mesh has been read already")
  end
  for key, part in pairs(environment.study_of(globals):call("LIRE_MAILLAGE", { FICHIER = name })) do
    self[key] = part
  end
end
objects.readGmshFile, objects.readAsterFile = objects.readMedFile, objects.readMedFile

---@param globals table
---@param self Mesh|Result|Field
---@param name string
function objects.printMedFile(globals, self, name)
  local keyword = ({ mesh = "MAILLAGE", field = "CHAM_GD" })[object.kind(self)] or "RESULTAT"
  environment.study_of(globals):call("IMPR_RESU", { FORMAT = "MED", FICHIER = name, RESU = { [keyword] = self } })
end

return objects
