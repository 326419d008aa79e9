-- A table as text: aligned columns, Code_Aster's own format, or CSV.
local errors = require "luaster.errors"

local text = {}

---The fewest digits, from 15, that read back as the same number.
---@param value number
---@return string
local function exact(value)
  for digits = 15, 16 do
    local written = ("%." .. digits .. "g"):format(value)
    if tonumber(written) == value then
      return written
    end
  end
  return ("%.17g"):format(value)
end

---@param word string
---@return number? value Fortran's D marks an exponent too.
function text.read_number(word)
  word = word:match('^%s*"?(.-)"?%s*$'):gsub("[dD]", "e")
  local value = word:find("^[%d.eE+-]+$") and tonumber(word)
  return value and math.abs(value) < math.huge and value + 0.0 or nil
end

---The writer of reals that a block's FORMAT_R, a Fortran descriptor such as E12.5, asks for.
---@param block table
---@param default string? A format of string.format; every digit if there is none.
---@return fun(value: number): string
function text.real_writer(block, default)
  local format = default
  if block.FORMAT_R then
    local letter, digits = block.FORMAT_R:upper():gsub("^%s*1P,?", ""):match("^%s*([DEFG])S?%d*%.(%d%d?)%s*$")
    if not letter then
      errors.at(block, "FORMAT_R", '"%s" is not understood; write it like "E12.5" or "F10.3"', block.FORMAT_R)
    end
    format = "%." .. digits .. (letter == "F" and "f" or letter == "G" and "G" or "E")
  end
  return format and function(value) return format:format(value) end or exact
end

---@param words string
---@return string
local function quoted(words)
  return '"' .. words:gsub('"', '""') .. '"'
end

---A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it a text.
---@param words string
---@param separator string
---@return string
local function delimited_text(words, separator)
  local guarded = words:find("^%s*[=+@-]") and "'" .. words or words
  local plain = guarded == words and not tonumber(words) and not words:find('[%c",;]') and words:find("^%S")
    and words:find("%S$") and not words:find(separator, 1, true)
  return plain and words or quoted(guarded)
end

---@param words string
---@return string
local function aligned_text(words)
  return (words == "" or words == "-" or words:find('[%s%c"]')) and quoted((words:gsub("%c", " "))) or words
end

---@param cell string
---@return integer
local function width_of(cell)
  return utf8.len(cell) or #cell
end

---@param grid string[][]
local function align(grid)
  for column = 1, #grid[1] do
    local width = 0
    for _, cells in ipairs(grid) do
      width = math.max(width, width_of(cells[column]))
    end
    for _, cells in ipairs(grid) do
      cells[column] = (" "):rep(width - width_of(cells[column])) .. cells[column]
    end
  end
end

---@class TextStyle
---@field real fun(value: number): string
---@field separator string Spaces align the columns; anything else delimits them.
---@field empty string

---@param columns string[]
---@param rows Row[]
---@param style TextStyle
---@return string[] lines The names, then each row.
function text.lines(columns, rows, style)
  local aligned, names, grid = style.separator:find("^ *$"), {}, {}
  for _, name in ipairs(columns) do
    names[name] = name
  end
  for index = 0, #rows do
    local cells = {}
    for position, name in ipairs(columns) do
      local value = (rows[index] or names)[name]
      cells[position] = value == nil and style.empty or math.type(value) == "float" and style.real(value)
        or math.type(value) and tostring(value)
        or (aligned and aligned_text or delimited_text)(tostring(value), style.separator)
    end
    grid[index + 1] = cells
  end
  if aligned then
    align(grid)
  end
  for index, cells in ipairs(grid) do
    grid[index] = table.concat(cells, style.separator)
  end
  return grid
end

---Code_Aster's code for the type of each column.
---@param source Table
---@return Row
local function type_codes(source)
  local codes = {}
  for _, name in ipairs(source.columns) do
    local reals, longest = false, nil
    for _, row in ipairs(source.rows) do
      reals = reals or math.type(row[name]) == "float"
      longest = type(row[name]) == "string" and math.max(longest or 0, #row[name]) or longest
    end
    codes[name] = longest and (longest <= 24 and "K24" or "K80") or reals and "R" or "I"
  end
  return codes
end

---@param lines string[]
---@param prefix string
---@param title string?
local function add_comments(lines, prefix, title)
  for line in (title or ""):gmatch("[^\r\n]+") do
    lines[#lines + 1] = prefix .. line
  end
end

---The whole of a table, as the keywords of catalog/blocks/table.yaml's `layout` ask.
---@param source Table
---@param format "TABLEAU"|"ASTER"|"CSV"
---@param block table
---@return string
function text.document(source, format, block)
  if format == "CSV" then
    local style = { real = text.real_writer(block), separator = block.SEPARATEUR or ",", empty = "" }
    return table.concat(text.lines(source.columns, source.rows, style), "\n") .. "\n"
  end
  local style = { real = text.real_writer(block, "%.5E"), separator = block.SEPARATEUR or " ", empty = "-" }
  local rows, lines, ending = source.rows, { block.DEBUT_TABLE }, block.FIN_TABLE
  if format == "ASTER" then
    rows, lines, ending = table.move(rows, 1, #rows, 2, { type_codes(source) }), { "#DEBUT_TABLE" }, "#FIN_TABLE"
  end
  add_comments(lines, format == "ASTER" and "#TITRE " or (block.COMMENTAIRE or "#") .. " ", source.title)
  for index, line in ipairs(lines) do
    lines[index] = line .. "\n"
  end
  for index, line in ipairs(text.lines(source.columns, rows, style)) do
    local comment = index == 1 and block.COMM_PARA or ""
    lines[#lines + 1] = comment .. (block.DEBUT_LIGNE or "") .. line .. (block.FIN_LIGNE or "\n")
  end
  return table.concat(lines) .. (ending and ending ~= "" and ending .. "\n" or "")
end

local FIRST_SHOWN, LAST_SHOWN = 20, 5

---@param source Table
---@return string
function text.summary(source)
  local rows, hidden = source.rows, #source.rows - FIRST_SHOWN - LAST_SHOWN
  if hidden > 5 then
    rows = table.move(rows, #rows - LAST_SHOWN + 1, #rows, FIRST_SHOWN + 1, table.move(rows, 1, FIRST_SHOWN, 1, {}))
  end
  local lines = text.lines(source.columns, rows, { real = text.real_writer({}, "%.7g"), separator = "  ", empty = "-" })
  if hidden > 5 then
    table.insert(lines, FIRST_SHOWN + 2, ("... %d more rows"):format(hidden))
  end
  return ("table of %d row%s\n  %s"):format(#source.rows, #source.rows == 1 and "" or "s", table.concat(lines, "\n  "))
end

return text
