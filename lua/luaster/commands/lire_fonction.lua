local Function = require "luaster.objects.function"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local number_of = require("luaster.table.text").read_number
local tabulation = require "luaster.formula.tabulation"

---@param line string
---@param separator string?
---@return string[]
local function split(line, separator)
  local words = {}
  for word in (line .. (separator or "")):gmatch(separator and "(.-)" .. separator or "%S+") do
    words[#words + 1] = word
  end
  if words[#words] and not words[#words]:find("%S") then
    words[#words] = nil
  end
  return words
end

---@param line string
---@param separator string?
---@return number[]? numbers Nil for a heading: a line that does not start with a number.
---@return string? fault A word that spoils a line of numbers.
local function read_line(line, separator)
  local numbers = {}
  for index, word in ipairs(split(line, separator)) do
    numbers[index] = number_of(word)
    if not numbers[index] then
      return nil, (index > 1 or word:find("^%s*[+-]?%.?%d[%d%s.,;eE+-]*$")) and word or nil
    end
  end
  return numbers
end

---A measurement that failed leaves a row such as "NaN 20.5" or "#N/A,20.5", which would pass for a heading.
---@param line string that does not start with a number
---@param separator string?
---@return integer? width Nil unless numbers fill the rest of the line.
local function spoilt_width(line, separator)
  local words = split(line, separator)
  local is_comment = line:find("^%s*#") and not words[1]:find("^#%u[%u/0]+[!?]?$")
  for index = 2, #words do
    if not number_of(words[index]) then
      return nil
    end
  end
  return #words > 1 and not is_comment and #words or nil
end

---@param path string
---@param heading {line: integer, width: integer?}?
---@param row number[]? that stands next to it
local function doubt_heading(path, heading, row)
  if heading and row and heading.width == #row then
    heading.width = nil
    log.warning("%s:%d: this line does not start with a number, so it is skipped as a heading; mend it, "
      .. "or start it with #", path, heading.line)
  end
end

---A block is a run of lines with equally many numbers. A heading or a comment ends it.
---@param path string
---@param separator string?
---@return number[][][] blocks Of rows.
local function read_blocks(path, separator)
  local blocks, current, heading, line_number = {}, nil, nil, 0
  for line in (files.read_text(path) .. "\n"):gmatch("(.-)\n") do
    line_number = line_number + 1
    local numbers, fault = read_line(line:gsub("(%S)%s*#.*", "%1"), separator)
    if fault then
      errors.input('%s:%d: "%s" is not a number; numbers take a decimal point, and SEPAR names their separator',
        path, line_number, fault)
    elseif not numbers then
      heading = { line = line_number, width = spoilt_width(line, separator) }
      doubt_heading(path, heading, current and current[1])
      current = nil
    elseif #numbers > 0 then
      if not current or #current[1] ~= #numbers then
        doubt_heading(path, heading, numbers)
        current, heading = { line = line_number }, nil
        blocks[#blocks + 1] = current
      end
      current[#current + 1] = numbers
    end
  end
  return blocks
end

---@param blocks number[][][]
---@param block table
---@param keyword string Its value is the number of a block, then that of a column.
---@return number[]
local function column(blocks, block, keyword)
  local number, position = table.unpack(block[keyword])
  local rows, values = blocks[number], {}
  if not rows then
    errors.at(block, keyword, "there is no block %d: the file has %d blocks of numbers", number, #blocks)
  elseif position > #rows[1] then
    errors.at(block, keyword, "there is no column %d: the block at line %d has %d", position, rows.line, #rows[1])
  end
  for index, row in ipairs(rows) do
    values[index] = row[position]
  end
  return values
end

---@param args table
---@param blocks number[][][]
---@return Function
local function read_nappe(args, blocks)
  local across, along, curves = column(blocks, args, "INDIC_PARA"), column(blocks, args, "INDIC_ABSCISSE"), {}
  for index, block in ipairs(args.DEFI_FONCTION) do
    local values = column(blocks, block, "INDIC_RESU")
    tabulation.require_same_length(block, "INDIC_RESU", along, values)
    curves[index] = errors.within(args, "INDIC_ABSCISSE", Function.tabulate, {
      parameter = args.NOM_PARA_FONC, abscissae = along, ordinates = values,
      interpolation = tabulation.interpolation(args, nil, "_FONC"),
    })
  end
  tabulation.require_same_length(args, "DEFI_FONCTION", across, curves)
  return tabulation.nappe(args, "INDIC_PARA", { args.NOM_PARA, args.NOM_PARA_FONC }, across, curves)
end

---@param args table
---@param study Study
---@return Function
return function(args, study)
  local path = study:input_file(args)
  local blocks = read_blocks(path, args.SEPAR ~= "None" and args.SEPAR or nil)
  if args.TYPE == "NAPPE" then
    return read_nappe(args, blocks)
  end
  local abscissae, ordinates = column(blocks, args, "INDIC_PARA"), column(blocks, args, "INDIC_RESU")
  tabulation.require_same_length(args, "INDIC_RESU", abscissae, ordinates)
  if #blocks > 1 and args.INDIC_PARA[1] == 1 and args.INDIC_RESU[1] == 1 then
    log.warning("%s:%d: another block of numbers starts here; the function takes only the first, of %d lines", path,
      blocks[2].line, #abscissae)
  end
  return tabulation.curve(args, "INDIC_PARA", abscissae, ordinates)
end
