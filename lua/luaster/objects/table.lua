-- A table: named columns, and rows whose cells are numbers, texts or empty.
-- `t[3]` is a row, `t[3].TEMP` a cell, `t.TEMP` a column and `#t` the number of rows.
local errors = require "luaster.errors"
local object = require "luaster.object"

---@alias Row table<string, number|string>

---@class Table
---@field columns string[]
---@field rows Row[]
---@field title string?
local Table = object.class("table")

---@param columns string[]? Copied.
---@param rows Row[]? Kept; the table takes them over.
---@return Table
function Table.create(columns, rows)
  columns = columns or {}
  return Table:new { columns = table.move(columns, 1, #columns, 1, {}), rows = rows or {} }
end

---@param name string
---@return integer?
function Table:position(name)
  for position, column in ipairs(self.columns) do
    if column == name then
      return position
    end
  end
end

---Adds a column at the end, unless it exists.
---@param name string
function Table:add_column(name)
  self.columns[self:position(name) or #self.columns + 1] = name
end

---Names that are not columns yet become the last ones, in alphabetical order.
---@param row Row
function Table:add_row(row)
  local known, given = 0, 0
  for _, name in ipairs(self.columns) do
    known = known + (row[name] ~= nil and 1 or 0)
  end
  for _ in pairs(row) do
    given = given + 1
  end
  if given > known then
    local names = {}
    for name in pairs(row) do
      names[#names + 1] = name
    end
    table.sort(names)
    for _, name in ipairs(names) do
      self:add_column(name)
    end
  end
  self.rows[#self.rows + 1] = row
end

---@param name string
---@param block table? The block that gave the name, under `keyword`.
---@param keyword string? NOM_PARA by default.
---@return string name
function Table:require_column(name, block, keyword)
  if not self:position(name) then
    local message = ('no column "%s" in the table, which has %s%s'):format(name,
      table.concat(self.columns, ", "), errors.suggest(tostring(name), self.columns))
    if block then
      errors.at(block, keyword or "NOM_PARA", "%s", message)
    end
    errors.input("%s", message)
  end
  return name
end

---@param name string
---@return (number|string)[] values One for each row; an empty cell leaves a hole.
function Table:column(name)
  self:require_column(name)
  local values = {}
  for index, row in ipairs(self.rows) do
    values[index] = row[name]
  end
  return values
end

---@return Table
function Table:copy()
  local copy = Table.create(self.columns)
  copy.title = self.title
  for index, row in ipairs(self.rows) do
    copy.rows[index] = {}
    for name, value in pairs(row) do
      copy.rows[index][name] = value
    end
  end
  return copy
end

---@param key any
---@return any
function Table:__index(key)
  if type(key) == "number" then
    return self.rows[key]
  end
  return Table[key] or Table.position(self, key) and Table.column(self, key) or nil
end

---@return integer
function Table:__len()
  return #self.rows
end

---@return string
function Table:summary()
  return require("luaster.table.text").summary(self)
end

return Table
