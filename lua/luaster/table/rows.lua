-- Chooses and orders the rows of a table, by the keywords of catalog/blocks/table.yaml.
local Table = require "luaster.objects.table"
local errors = require "luaster.errors"

local rows = {}

---@param cell number|string
---@return number|string
local function trimmed(cell)
  return type(cell) == "string" and cell:match("^%s*(.-)%s*$") or cell
end

---@param block table
---@param cell number|string
---@param wanted number|string
---@return boolean
local function matches(block, cell, wanted)
  if not block.VALE or math.type(cell) == "integer" then
    return cell == wanted
  end
  return math.abs(cell - wanted) <= block.PRECISION * (block.CRITERE == "ABSOLU" and 1 or math.abs(wanted))
end

local ORDERINGS = {
  LT = function(a, b) return a < b end,
  LE = function(a, b) return a <= b end,
  GT = function(a, b) return a > b end,
  GE = function(a, b) return a >= b end,
}

---@param block table
---@return fun(cell: number|string): boolean
local function comparison_test(block)
  local wanted, ordering = block.VALE or block.VALE_I or block.VALE_K, ORDERINGS[block.CRIT_COMP]
  if not wanted or ordering and #wanted > 1 then
    errors.at(block, "CRIT_COMP", "%s needs one value, in VALE, VALE_I or VALE_K", block.CRIT_COMP)
  end
  return function(cell)
    if (type(cell) == "string") ~= (block.VALE_K ~= nil) then
      errors.at(block, "NOM_PARA", 'the column "%s" holds %s', block.NOM_PARA,
        block.VALE_K and "numbers; use VALE" or "texts; use VALE_K")
    elseif ordering then
      return ordering(trimmed(cell), trimmed(wanted[1]))
    end
    local found = false
    for _, value in ipairs(wanted) do
      found = found or matches(block, trimmed(cell), trimmed(value))
    end
    return found == (block.CRIT_COMP == "EQ")
  end
end

---The numbers of a column, without its empty cells.
---@param source Table
---@param name string
---@param block table
---@return number[]
function rows.numbers(source, name, block)
  local numbers = {}
  for _, row in ipairs(source.rows) do
    if type(row[name]) == "string" then
      errors.at(block, "NOM_PARA", 'the column "%s" holds texts, and numbers are needed', name)
    end
    numbers[#numbers + 1] = row[name]
  end
  return numbers
end

---@param a number
---@param b number
---@return number
local function add(a, b)
  return a + b
end

local REDUCTIONS = { MAX = math.max, MAXI = math.max, MIN = math.min, MINI = math.min, SOMM = add, MOY = add }

---@param numbers number[]
---@param name string MAXI, MINI, SOMM or MOY; with _ABS, of the magnitudes.
---@return number? value Nil if there is no number.
function rows.reduce(numbers, name)
  local stem, of_magnitudes = name:gsub("_ABS$", "")
  local result
  for _, number in ipairs(numbers) do
    number = of_magnitudes > 0 and math.abs(number) or number
    result = result and REDUCTIONS[stem](result, number) or number
  end
  return result and stem == "MOY" and result / #numbers or result
end

---@param source Table
---@param block table
---@return fun(cell: number|string): boolean test Of a cell that is not empty.
local function cell_test(source, block)
  local criterion = block.CRIT_COMP
  if criterion:find("VIDE$") then
    return function() return criterion == "NON_VIDE" end
  elseif not criterion:find("^M") then
    return comparison_test(block)
  end
  local extreme = rows.reduce(rows.numbers(source, block.NOM_PARA, block), criterion)
  return function(cell) return (criterion:find("_ABS$") and math.abs(cell) or cell) == extreme end
end

---A table of the rows that pass each filter in turn. It shares them with the source.
---@param source Table
---@param filters table[]?
---@return Table
function rows.filter(source, filters)
  local kept = Table.create(source.columns, table.move(source.rows, 1, #source.rows, 1, {}))
  kept.title = source.title
  for _, block in ipairs(filters or {}) do
    local name, passed = source:require_column(block.NOM_PARA, block), {}
    local test = cell_test(kept, block)
    for _, row in ipairs(kept.rows) do
      local passes = row[name] == nil and block.CRIT_COMP == "VIDE" or row[name] ~= nil and test(row[name])
      passed[#passed + 1] = passes and row or nil
    end
    kept.rows = passed
  end
  return kept
end

local RANKS = { number = 1, string = 2, ["nil"] = 3 }

---Sorts in place by the block's NOM_PARA and ORDRE. Ties keep their order, and empty cells go last.
---@param source Table
---@param block table
function rows.sort(source, block)
  local before = {}
  for index, row in ipairs(source.rows) do
    before[row] = index
  end
  for _, name in ipairs(block.NOM_PARA) do
    source:require_column(name, block)
  end
  table.sort(source.rows, function(first, second)
    for _, name in ipairs(block.NOM_PARA) do
      local a, b = first[name], second[name]
      if type(a) ~= type(b) then
        return RANKS[type(a)] < RANKS[type(b)]
      elseif a ~= b then
        return (a < b) == (block.ORDRE == "CROISSANT")
      end
    end
    return before[first] < before[second]
  end)
end

---The points that two columns give, from the rows that have both.
---@param source Table
---@param x_name string
---@param y_name string
---@return number[] x, number[] y
function rows.points(source, x_name, y_name)
  local x, y = {}, {}
  for _, row in ipairs(source.rows) do
    if type(row[x_name]) == "string" or type(row[y_name]) == "string" then
      errors.input('the columns "%s" and "%s" must hold numbers, not texts', x_name, y_name)
    elseif row[x_name] and row[y_name] then
      x[#x + 1], y[#y + 1] = row[x_name], row[y_name]
    end
  end
  return x, y
end

return rows
