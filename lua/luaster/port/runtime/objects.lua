-- The methods of Code_Aster's tables, lists, functions, results and meshes, on luaster's.

local dict = require "luaster.port.runtime.dict"
local object = require "luaster.object"
local sequence = require "luaster.port.runtime.sequence"
local value = require "luaster.port.runtime.value"

local objects = {}

--- What EXTR_TABLE returns: a copy of a table, or one of its columns.
---@class port.Extract
---@field table Table
---@field column string?
local Extract = object.class("extracted table")

---@return string
function Extract:summary()
  return tostring(self.table)
end

---@generic T
---@param x T
---@param kind string
---@param use string what the study does with it
---@return T
local function expect(x, kind, use)
  if object.kind(x) ~= kind then
    value.fault("TypeError", "%s is for a %s, not for a %s", use, kind, object.kind(x) or value.class(x))
  end
  return x
end

--- `table[column, row]`; the first row is 1.
---@param self Table
---@param column string
---@param row integer
---@return number|string
function objects.cell(self, column, row)
  expect(self, "table", "[column, row]"):require_column(column)
  return (self.rows[row] or {})[column]
    or value.fault("KeyError", "row %s has no %s; the rows are 1 to %d", row, column, #self.rows)
end

---@param self Table
---@return port.Extract
function objects.EXTR_TABLE(self)
  return Extract:new { table = expect(self, "table", "EXTR_TABLE"):copy() }
end

---@param source Table
---@param name string
---@return any[]
local function column_values(source, name)
  local values = source:column(name)
  for index = 1, #source.rows do
    values[index] = value.box(values[index])
  end
  return values
end

--- A column's list of values, or a dict of those of all columns.
---@param self port.Extract
---@return table
function objects.extracted_values(self)
  if expect(self, Extract.kind, "values()").column then
    return column_values(self.table, self.column)
  end
  local columns = dict.dict()
  for _, name in ipairs(self.table.columns) do
    dict.store(columns, name, column_values(self.table, name))
  end
  return columns
end

--- The rows as dicts, or the values of a column.
---@return any[]
function Extract:iterated()
  return self.column and column_values(self.table, self.column) or self.table.rows
end

--- What EXTR_COMP returns. Its `valeurs` is an array of numpy, whose arithmetic is not a list's:
--- this one can be read, and has no arithmetic.
---@class port.Array
---@field numbers number[]
local Array = object.class("array")

---@return number[]
function Array:iterated()
  return self.numbers
end

--- One component of a field at nodes, everywhere or in one group.
---@param self Field
---@param component string
---@param groups string[]?
---@return port.Array
function objects.EXTR_COMP(self, component, groups)
  if expect(self, "field", "EXTR_COMP").location ~= "NOEU" or groups and groups[2] then
    value.fault("TypeError", "EXTR_COMP reads a field at nodes, in one group at most; use POST_RELEVE_T")
  end
  return Array:new { numbers = (self:values(component, groups and groups[1])) }
end

---@param self port.Array
---@return number[]
function objects.tolist(self)
  return sequence.list(expect(self, Array.kind, "tolist"))
end

---@param self Result
---@param name string
---@param order integer
---@return Field
function objects.getField(self, name, order)
  return (expect(self, "result", "getField"):field(name, self:find_state { NUME_ORDRE = order }))
end

--- An array's `valeurs`; an extracted table's `para`, `rows`, or a column by its name.
---@param self port.Extract|port.Array
---@param name string
---@return any
function objects.attribute(self, name)
  if name == "valeurs" and object.kind(self) == Array.kind then
    return self
  end
  local source = expect(self, Extract.kind, "." .. name).table
  return name == "para" and source.columns
    or name == "rows" and source.rows
    or Extract:new { table = source, column = source:require_column(name) }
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
  elseif kind == "field" and self.location == "NOEU" and #self.components == 1 then
    return (self:values())
  elseif kind == "field" then
    value.fault(
      "TypeError",
      "getValues reads a field of one component at nodes; use POST_RELEVE_T for others"
    )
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
objects.LIST_VARI_ACCES = objects.getAccessParameters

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

return objects
