local Function = require "luaster.objects.function"
local Table = require "luaster.objects.table"
local errors = require "luaster.errors"
local rows = require "luaster.table.rows"
local text = require "luaster.table.text"

---Each changes the table in place.
---@type table<string, fun(t: Table, block: table, study: Study, reused: boolean)>
local operations = {}

---@param t Table
---@param block table
---@param names string[]
---@return table<string, boolean>
local function column_set(t, block, names)
  local set = {}
  for _, name in ipairs(names) do
    set[t:require_column(name, block)] = true
  end
  return set
end

---@param t Table
---@param block table
---@param name string
local function add_new_column(t, block, name)
  if t:position(name) then
    errors.at(block, "NOM_PARA", 'the table has a column "%s" already; choose another name', name)
  end
  t:add_column(name)
end

---@param t Table
---@param columns string[]
local function keep_columns(t, columns)
  t.columns = Table.create(columns).columns
  for index, row in ipairs(t.rows) do
    t.rows[index] = {}
    for _, name in ipairs(columns) do
      t.rows[index][name] = row[name]
    end
  end
end

---What identifies a row by some columns. Reals count as equal if FORMAT_R writes them alike.
---@param block table
---@return fun(row: Row): string
local function key_maker(block)
  local write = text.real_writer(block)
  return function(row)
    local parts = {}
    for index, name in ipairs(block.NOM_PARA) do
      parts[index] = type(row[name]) == "number" and write(row[name] + 0.0) or ("%q"):format(row[name])
    end
    return table.concat(parts, " ")
  end
end

---@param block table
---@param keyword string
---@param count integer?
---@return (number|string)[]
local function given_cells(block, keyword, count)
  local cells = block[keyword]
  if count and #cells ~= count then
    errors.at(block, keyword, "has %d values for %d columns; give one for each", #cells, count)
  end
  for index, cell in ipairs(cells) do
    if type(cell) ~= "string" and not (type(cell) == "number" and math.abs(cell) < math.huge) then
      errors.at(block, keyword, "value %d is neither a finite number nor a text", index)
    end
  end
  return cells
end

function operations.FILTRE(t, block)
  t.rows = rows.filter(t, { block }).rows
end

operations.TRI = rows.sort

function operations.EXTR(t, block)
  column_set(t, block, block.NOM_PARA)
  keep_columns(t, block.NOM_PARA)
end

function operations.SUPPRIME(t, block)
  local dropped, kept = column_set(t, block, block.NOM_PARA), {}
  for _, name in ipairs(t.columns) do
    kept[#kept + 1] = not dropped[name] and name or nil
  end
  keep_columns(t, kept)
end

function operations.RENOMME(t, block)
  local old, new = t:require_column(block.NOM_PARA[1], block), block.NOM_PARA[2]
  add_new_column(t, block, new)
  t.columns[t:position(old)] = table.remove(t.columns)
  for _, row in ipairs(t.rows) do
    row[new], row[old] = row[old], nil
  end
end

function operations.UNIQUE(t, block)
  column_set(t, block, block.NOM_PARA)
  local key_of, seen, kept = key_maker(block), {}, {}
  for _, row in ipairs(t.rows) do
    local key = key_of(row)
    kept[#kept + 1] = not seen[key] and row or nil
    seen[key] = true
  end
  t.rows = kept
end

---@param t Table
---@param block table
---@return table<string, Row>
local function rows_by_key(t, block)
  column_set(t, block, block.NOM_PARA)
  local key_of, found = key_maker(block), {}
  for _, row in ipairs(t.rows) do
    if found[key_of(row)] then
      errors.at(block, "NOM_PARA", "two rows of one table have %s = %s; add columns until each row is told apart",
        table.concat(block.NOM_PARA, " "), key_of(row))
    end
    found[key_of(row)] = row
  end
  return found
end

function operations.COMB(t, block)
  local other, joined = block.TABLE:copy(), {}
  local mine, key_of = block.NOM_PARA and rows_by_key(t, block), key_maker(block)
  if mine then
    rows_by_key(other, block)
  end
  for _, name in ipairs(other.columns) do
    t:add_column(name)
  end
  for _, row in ipairs(other.rows) do
    local partner = mine and mine[key_of(row)]
    if partner then
      joined[partner] = true
      for name, value in pairs(row) do
        partner[name] = value
      end
    else
      t.rows[#t.rows + 1] = row
    end
  end
  local kept = {}
  for _, row in ipairs(t.rows) do
    kept[#kept + 1] = (joined[row] or not (mine and block.RESTREINT)) and row or nil
  end
  t.rows = kept
end

function operations.AJOUT_LIGNE(t, block)
  local row = {}
  for index, cell in ipairs(given_cells(block, "VALE", #block.NOM_PARA)) do
    t:add_column(block.NOM_PARA[index])
    row[block.NOM_PARA[index]] = cell
  end
  t:add_row(row)
end

function operations.AJOUT_COLONNE(t, block)
  if block.VALE_COLONNE and #block.NOM_PARA > 1 then
    errors.at(block, "NOM_PARA", "VALE_COLONNE fills one column; name only that one")
  end
  local cells = block.VALE and given_cells(block, "VALE", #block.NOM_PARA) or given_cells(block, "VALE_COLONNE")
  for position, name in ipairs(block.NOM_PARA) do
    add_new_column(t, block, name)
    for index = 1, block.VALE and #t.rows or #cells do
      t.rows[index] = t.rows[index] or {}
      t.rows[index][name] = cells[block.VALE and position or index]
    end
  end
end

function operations.OPER(t, block, study)
  local formula = type(block.FORMULE) == "number" and Function.of_constant(block.FORMULE) or block.FORMULE
  local sources = block.NOM_COLONNE or formula.parameters
  if #sources ~= #formula.parameters then
    errors.at(block, "NOM_COLONNE", "name one column for each of %s", table.concat(formula.parameters, ", "))
  end
  for _, name in ipairs(sources) do
    rows.numbers(t, t:require_column(name, block, block.NOM_COLONNE and "NOM_COLONNE" or "FORMULE"), block)
  end
  add_new_column(t, block, block.NOM_PARA)
  for _, row in ipairs(t.rows) do
    local point = {}
    for _, name in ipairs(sources) do
      point[#point + 1] = row[name]
    end
    -- Under `luaster check` the temperatures are all 0, which the formula need not accept.
    if #point == #sources then
      row[block.NOM_PARA] = study.checking and 0.0 or errors.within(block, "FORMULE", formula, table.unpack(point))
    end
  end
end

function operations.CALCUL(t, block, _, reused)
  column_set(t, block, block.NOM_PARA)
  local results = {}
  for index, reduction in ipairs(block.TYPE_CALCUL) do
    results[index] = { TYPE_CALCUL = reduction }
    for _, name in ipairs(block.NOM_PARA) do
      results[index][name] = rows.reduce(rows.numbers(t, name, block), reduction)
    end
  end
  if reused then
    table.move(results, 1, #results, #t.rows + 1, t.rows)
  else
    t.columns, t.rows = Table.create(block.NOM_PARA).columns, results
  end
  t:add_column("TYPE_CALCUL")
end

function operations.STATISTIQUES(t, block)
  local empty = 0
  for _, row in ipairs(t.rows) do
    for _, name in ipairs(t.columns) do
      empty = empty + (row[name] == nil and 1 or 0)
    end
  end
  local counts = { #t.rows, #t.columns, empty }
  add_new_column(t, block, "STAT_VALE")
  add_new_column(t, block, "STAT_NOM")
  for index, name in ipairs { "NB_LIGNES", "NB_COLONNES", "NB_VIDE" } do
    t.rows[index] = t.rows[index] or {}
    t.rows[index].STAT_NOM, t.rows[index].STAT_VALE = name, counts[index]
  end
end

---The actions work on a copy, so that one that fails leaves a reused table as it was.
---@param args table
---@param study Study
---@return Table
return function(args, study)
  if args.reuse and args.reuse ~= args.TABLE then
    errors.at(args, "reuse", "must be the table of TABLE")
  end
  local working = args.TABLE:copy()
  for _, block in ipairs(args.ACTION) do
    operations[block.OPERATION](working, block, study, args.reuse ~= nil)
  end
  local result = args.reuse or working
  result.columns, result.rows, result.title = working.columns, working.rows, args.TITRE or working.title
  return result
end
