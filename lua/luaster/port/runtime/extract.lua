-- What EXTR_TABLE and EXTR_COMP give a study's Python, and the cells of a table.

local Table = require "luaster.objects.table"
local dict = require "luaster.port.runtime.dict"
local object = require "luaster.object"
local rows = require "luaster.table.rows"
local sequence = require "luaster.port.runtime.sequence"
local value = require "luaster.port.runtime.value"

local extract = {}

local expect = value.expect

--- What EXTR_TABLE returns: a copy of a table, or one of its columns.
---@class port.Extract
---@field table Table
---@field column string?
local Extract = object.class("extracted table")

---@return string
function Extract:summary()
  return tostring(self.table)
end

--- `table[column, row]`; the first row is 1.
---@param self Table
---@param column string
---@param row integer
---@return number|string
function extract.cell(self, column, row)
  expect(self, "table", "[column, row]"):require_column(column)
  return (self.rows[row] or {})[column]
    or value.fault("KeyError", "row %s has no %s; the rows are 1 to %d", row, column, #self.rows)
end

---@param self Table
---@return port.Extract
function extract.EXTR_TABLE(self)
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
function extract.extracted_values(self)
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
---@field nodes integer[]?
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
function extract.EXTR_COMP(self, component, groups)
  if expect(self, "field", "EXTR_COMP").location ~= "NOEU" or groups and groups[2] then
    value.fault("TypeError", "EXTR_COMP reads a field at nodes, in one group at most; use POST_RELEVE_T")
  end
  local numbers, nodes = self:values(component, groups and groups[1])
  return Array:new { numbers = numbers, nodes = nodes }
end

---@param self port.Array
---@return number
function extract.mean(self)
  return rows.reduce(expect(self, Array.kind, "mean").numbers, "MOY")
end

---@param self Table
---@return integer
function extract.get_nrow(self)
  return #expect(self, "table", "get_nrow")
end

---@param self port.Array
---@return number[]
function extract.tolist(self)
  return sequence.list(expect(self, Array.kind, "tolist"))
end

--- An array's `valeurs` and `noeud`; an extracted table's `para`, `rows`, or a column by its name.
---@param self port.Extract|port.Array
---@param name string
---@return any
function extract.attribute(self, name)
  if name == "valeurs" and object.kind(self) == Array.kind then
    return self
  elseif name == "noeud" and object.kind(self) == Array.kind then
    return Array:new { numbers = self.nodes }
  end
  local source = expect(self, Extract.kind, "." .. name).table
  return name == "para" and source.columns
    or name == "rows" and source.rows
    or Extract:new { table = source, column = source:require_column(name) }
end

--- `table[name, name...]`
---@param self port.Extract
---@param ... string
---@return port.Extract
function extract.columns(self, ...)
  local part = Table.create { ... }
  for index, row in ipairs(expect(self, Extract.kind, "a list of columns").table.rows) do
    part.rows[index] = {}
    for _, name in ipairs(part.columns) do
      part.rows[index][self.table:require_column(name)] = row[name]
    end
  end
  return Extract:new { table = part }
end

---@param self port.Extract
---@param filter table as the keyword FILTRE, without its column
---@return port.Extract
local function filtered(self, filter)
  filter.NOM_PARA = expect(self, Extract.kind, "a filter").column
    or value.fault("TypeError", "rows are picked by one column, as in table.INST > 0")
  return Extract:new { table = rows.filter(self.table, { filter }) }
end

local CRITERIA = { ["=="] = "EQ", ["!="] = "NE", ["<"] = "LT", ["<="] = "LE", [">"] = "GT", [">="] = "GE" }

--- `table.COLUMN < wanted`, and the like: the rows for which it holds, exactly.
---@param self port.Extract
---@param symbol string
---@param wanted any a value, or for an equality several
---@return port.Extract
function extract.where(self, symbol, wanted)
  local values = value.is_sequence(wanted) and wanted or { wanted }
  local keyword = type(values[1]) == "string" and "VALE_K" or "VALE"
  return filtered(self, { CRIT_COMP = CRITERIA[symbol], PRECISION = 0, [keyword] = values })
end

for _, criterion in ipairs { "MAXI", "MINI", "MAXI_ABS", "MINI_ABS", "VIDE", "NON_VIDE" } do
  ---@param self port.Extract
  ---@return port.Extract
  extract[criterion] = function(self)
    return filtered(self, { CRIT_COMP = criterion })
  end
end

--- `a & b`, for two filters of one table.
---@param a port.Extract
---@param b port.Extract
---@return port.Extract
function extract.common_rows(a, b)
  local others = require("luaster.text").set(expect(b, Extract.kind, "&").table.rows)
  local common = sequence.filter(function(row)
    return others[row]
  end, a.table.rows)
  return Extract:new { table = Table.create(a.table.columns, common) }
end

return extract
