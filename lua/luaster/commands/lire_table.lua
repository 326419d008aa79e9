-- LIRE_TABLE: reads a table from text.
local Table = require "luaster.objects.table"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local number_of = require("luaster.table.text").read_number
local path = require "luaster.path"

---@class Word
---@field text string
---@field quoted boolean

---@param line string
---@param separator string? Nil for blanks.
---@return Word[]? # Nil if a quote is misplaced.
local function split(line, separator)
  local words, at = {}, 1
  line = separator and line or line:match("^.*%S")
  local blanks = separator == "\t" and "^ *()" or "^%s*()"
  repeat
    at = line:match(blanks, at)
    local word = { text = "", quoted = line:sub(at, at) == '"' }
    while line:find('^"[^"]*"', at) do -- a doubled quote stands for one
      local piece, after = line:match('^"([^"]*)"()', at)
      word.text, at = word.text .. piece .. (line:sub(after, after) == '"' and '"' or ""), after
    end
    local first, last = line:find(separator or "%s+", at, separator ~= nil)
    local rest = line:sub(at, (first or 0) - 1):match("^%s*(.-)%s*$")
    if word.quoted and rest ~= "" then
      return nil
    end
    word.text, words[#words + 1], at = word.text .. rest, word, (last or 0) + 1
  until not first
  return words
end

---@class Passage
---@field title string[]
---@field lines {number: integer, text: string}[]

---@param content string
---@return Passage[]
local function passages(content)
  local all, current, number = {}, { title = {}, lines = {} }, 0
  for line in (content .. "\n"):gmatch("(.-)\r?\n") do
    number = number + 1
    local comment = line:match("^%s*#+(.*)")
    if comment and current.lines[1] then
      current = { title = {}, lines = {} }
    end
    if comment and not comment:find("^%u+_TABLE") and comment:find("%w") then
      table.insert(current.title, (comment:gsub("^TITRE", ""):match("^%s*(.-)%s*$")))
    elseif not comment and line:find("%S") then
      table.insert(current.lines, { number = number, text = line })
      all[#all + 1] = #current.lines == 1 and current or nil
    end
  end
  return all
end

---@param words Word[]
---@param renames boolean
---@param place string
---@return Table
local function named_by(words, renames, place)
  local made = Table.create()
  for position, word in ipairs(words) do
    local name, suffix = word.text, 0
    if name == "" or not word.quoted and number_of(name) then
      errors.input("%s: column %d has no name; the first line names the columns", place, position)
    end
    while made:position(name) do
      suffix = renames and suffix + 1
        or errors.input('%s: two columns are called "%s"; add RENOMME_PARA = "UNIQUE"', place, name)
      name = word.text .. "_" .. suffix
    end
    made:add_column(name)
  end
  return made
end

---@param words Word[]
---@return string[]? # "I", "R" or "K" for each column, if the words are codes of types.
local function types_in(words)
  local types = {}
  for position, word in ipairs(words) do
    types[position] = word.text:match("^[IR]$") or word.text:match("^(K)%d+$")
    if not types[position] then
      return nil
    end
  end
  return types
end

---Where types are not declared, a column's first cell tells whether it holds texts.
---@param made Table
---@param words Word[]
---@param types string[]
---@param place string
local function add_row(made, words, types, place)
  if #words ~= #made.columns then
    errors.input("%s: %d cells stand under %d names; SEPARATEUR tells what is between columns", place,
      #words, #made.columns)
  end
  local row = {}
  for position, word in ipairs(words) do
    if word.quoted or word.text ~= "" and word.text ~= "-" then
      local name, number = made.columns[position], number_of(word.text)
      if not types[position] then
        local numeric = not word.quoted and (number or word.text:find("^[+-]?%d+,%d[%deE+-]*$"))
        types[position] = numeric and "number" or "K"
      end
      if types[position] ~= "K" and not number then
        errors.input('%s: "%s" is not a number, in the column %s; numbers take a decimal point', place,
          word.text, name)
      end
      row[name] = types[position] == "K" and word.text:gsub("^'(%s*[=+@-])", "%1")
        or types[position] ~= "R" and word.text:find("^[+-]?%d+$") and math.tointeger(number) or number
    end
  end
  made.rows[#made.rows + 1] = row
end

---@param args table
---@param study Study
---@return Table
return function(args, study)
  local name = study:input_file(args)
  if study.checking and study:is_output(name) and not files.exists(name) then
    errors.at(args, nil, "%s is written by this study, so it cannot be read without running it", name)
  end
  local all = passages(files.read_text(name))
  local passage = all[args.NUME_TABLE] or errors.at(args, "NUME_TABLE", "%s holds %d tables", name, #all)
  local separator = args.SEPARATEUR or (args.FORMAT == "CSV" or path.extension(name) == "csv") and "," or " "
  local made, types = nil, {}
  for index, line in ipairs(passage.lines) do
    local place = name .. ":" .. line.number
    local words = split(line.text, separator:match("^.*[^ ].*$")) or errors.input("%s: a quote is misplaced", place)
    if index == 1 then
      made = named_by(words, args.RENOMME_PARA ~= nil, place)
    elseif index == 2 and #words == #made.columns and types_in(words) then
      types = types_in(words)
    else
      add_row(made, words, types, place)
    end
  end
  made.title = args.TITRE or passage.title[1] and table.concat(passage.title, "\n")
  return made
end
