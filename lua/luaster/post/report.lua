-- What the commands that tabulate fields share: the fields that a block names, and a table whose
-- columns come in the order in which they are first filled.
local Table = require "luaster.objects.table"
local object = require "luaster.object"

local report = {}

---Names and values in turn, {"INST", 2.5, "TEMP", 20}. A value may be false, for none.
---@alias Cells (string|number|false)[]

---@class Report
---@field table Table
---@field known table<string, boolean>
local Report = {}
Report.__index = Report

---@param title string|string[]|nil
---@return Report
function report.new(title)
  local made = Table.create {}
  made.title = type(title) == "table" and table.concat(title, " ") or title
  return setmetatable({ table = made, known = {} }, Report)
end

---@param ... Cells The parts of one row.
function Report:add(...)
  local row = {}
  for _, cells in ipairs { ... } do
    for i = 1, #cells, 2 do
      local name, value = cells[i], cells[i + 1] or nil
      if value and not self.known[name] then
        self.known[name] = true
        self.table:add_column(name)
      end
      row[name] = value
    end
  end
  self.table:add_row(row)
end

---Holds rows back: an array of the arguments that its method `add` has received.
---@return Report
function report.buffer()
  return {
    add = function(self, ...)
      self[#self + 1] = { ... }
    end,
  }
end

---@param cells Cells
---@param name string
---@param value string|number|false|nil
function report.append(cells, name, value)
  cells[#cells + 1] = name
  cells[#cells + 1] = value or false
end

---Calls `visit` with CHAM_GD, or with the field NOM_CHAM of each chosen state of RESULTAT.
---@param block table With CHAM_GD, or RESULTAT and the keywords of states/many.
---@param visit fun(field: Field, origin: Cells, state: State?)
---@param name_block table? The block that holds NOM_CHAM, if it is another.
function report.each_field(block, visit, name_block)
  if block.CHAM_GD then
    block.CHAM_GD:require_numbers(block)
    return visit(block.CHAM_GD, { "CHAM_GD", object.name(block.CHAM_GD) })
  end
  name_block = name_block or block
  local result, name = block.RESULTAT, name_block.NOM_CHAM or "TEMP"
  for _, state in ipairs(result:select_states(block)) do
    local origin = { "RESU", object.name(result), "NOM_CHAM", name, "NUME_ORDRE",
      state.order, "INST", state.time }
    visit(result:field(name, state, name_block), origin, state)
  end
end

---@param field Field
---@param block table With NOM_CMP, or without for all the components.
---@return integer[] numbers
function report.components(field, block)
  local numbers = {}
  for i, name in ipairs(block.NOM_CMP or field.components) do
    numbers[i] = field:component(name, block)
  end
  return numbers
end

return report
