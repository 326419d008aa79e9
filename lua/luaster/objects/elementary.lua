-- The elementary matrices or vectors of some options. They are computed when they are read or assembled.
local core = require "luaster.core.problem"
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local object = require "luaster.object"
local selection = require "luaster.selection"

---As src/binding/terms.h reads it.
---@class Request
---@field term integer
---@field option string
---@field time number

---@class Elementary
---@field form "matrix"|"vector"
---@field model Model
---@field problem Problem
---@field time number
---@field requests Request[]

---@param values number[] row after row
---@param size integer
---@return number[][]
local function rows_of(values, size)
  local rows = {}
  for i = 1, size do
    rows[i] = table.move(values, (i - 1) * size + 1, i * size, 1, {})
  end
  return rows
end

---The matrix, as an array of rows, or the vector, of each term that acts on a cell. Each also has
---the fields `option` and `nodes`; a wall's nodes are those of wall 1, then those of wall 2.
---@param self Elementary
---@param cell string|integer its name or its number
---@return table ...
local function of_cell(self, cell)
  local mesh, found = self.model.mesh, {}
  local number = type(cell) == "string" and selection.cells(mesh, { MAILLE = { cell } })[1] or cell
  local handle = self.problem:prepare_whole(#self.problem.terms)
  for _, request in ipairs(self.requests) do
    for _, item in ipairs(core.elementary(handle, request, self.form, number)) do
      local values = self.form == "matrix" and rows_of(item.values, #item.nodes) or item.values
      values.option, values.nodes = request.option, list.to_array(item.nodes)
      found[#found + 1] = values
    end
  end
  if #found == 0 then
    errors.input("%s has no %s on cell %s", object.name(self), self.form, mesh:cell_name(number))
  end
  return table.unpack(found)
end

---@param self Elementary
---@return string
local function summary(self)
  local lines = { ("elementary %s at instant %g; read one with :cell(name)"):format(
    self.form == "matrix" and "matrices" or "vectors", self.time) }
  for i, request in ipairs(self.requests) do
    lines[i + 1] = ("%s of %s"):format(request.option, self.problem.terms[request.term].label)
  end
  return table.concat(lines, "\n  ")
end

local classes = { matrix = object.class("elementary_matrices"), vector = object.class("elementary_vectors") }
for _, class in pairs(classes) do
  class.cell, class.summary = of_cell, summary
end

return classes
