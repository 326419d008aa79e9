-- Text laid out for a terminal.
local lexer = require "luaster.lexer"
local log = require "luaster.log"

local layout = {}

local WIDEST, NARROWEST, WIDEST_LABEL = 100, 40, 24

---@return integer columns to fill
function layout.width()
  return math.max(math.min((log.terminal(io.stdout) or math.huge) - 1, WIDEST), NARROWEST)
end

---@param words string
---@return integer
local function length(words)
  return utf8.len(words) or #words
end

---@param paragraph string
---@param width integer
---@return string[]
local function fill(paragraph, width)
  local lines = {}
  for word in paragraph:gmatch("%S+") do
    if lines[1] and length(lines[#lines]) + 1 + length(word) <= width then
      lines[#lines] = lines[#lines] .. " " .. word
    else
      lines[#lines + 1] = word
    end
  end
  return lines
end

---@param block string
---@param indent string
---@return string
function layout.indent(block, indent)
  return (block:gsub("%s+$", ""):gsub("[^\n]+", indent .. "%0"))
end

---@param line string Lua
---@param width integer
---@return integer? position of the last comma at which the line can be broken to fit
local function last_break(line, width)
  local found
  for _, token in ipairs(lexer.tokens(line)) do
    local fits = lexer.is(token, ",") and token.last <= width and line:find("^ +[%a_]", token.last + 1)
    found = fits and token.last or found
  end
  return found
end

---Lua that a narrow terminal does not cut in mid-word: a comment goes above its line, which breaks at commas.
---@param code string
---@param width integer
---@return string
function layout.code(code, width)
  return (code:gsub("[^\n]+", function(line)
    local lines, indent, tokens = {}, line:match("^ *"), lexer.tokens(line)
    if length(line) > width and #tokens > 1 and tokens[#tokens].kind == "comment" then
      lines[1], line = indent .. tokens[#tokens].text, line:sub(1, tokens[#tokens - 1].last)
    end
    while length(line) > width and last_break(line, width) do
      local comma = last_break(line, width)
      lines[#lines + 1], line = line:sub(1, comma), indent .. "  " .. line:match("^ *(.*)", comma + 1)
    end
    lines[#lines + 1] = line
    return table.concat(lines, "\n")
  end))
end

---Refills each paragraph, unless it has indented lines: those are laid out already.
---@param prose string
---@param width integer
---@param indent string
---@return string
function layout.wrap(prose, width, indent)
  local paragraphs = {}
  for paragraph in (prose:gsub("%s+$", "") .. "\n\n"):gmatch("(.-)\n\n+") do
    local laid_out = ("\n" .. paragraph):find("\n[ |-] ")
    paragraphs[#paragraphs + 1] = laid_out and paragraph or table.concat(fill(paragraph, width - #indent), "\n")
  end
  return layout.indent(table.concat(paragraphs, "\n\n"), indent)
end

---@param rows string[][] a label, then its text
---@return integer
local function label_width(rows)
  local widest = 0
  for _, row in ipairs(rows) do
    widest = math.max(widest, #row[1] <= WIDEST_LABEL and #row[1] or 0)
  end
  return widest + 2
end

---Labels, each with its text filled beside it and then a fainter note.
---@param rows string[][] label, text, note
---@param width integer
---@return string
function layout.rows(rows, width)
  local margin, lines = label_width(rows), {}
  for _, row in ipairs(rows) do
    local body = fill(row[2], width - margin - 2)
    for _, line in ipairs(fill(row[3] or "", width - margin - 2)) do
      body[#body + 1] = log.paint(line, "faint")
    end
    local label = "  " .. log.paint(row[1], "bold")
    if #row[1] < margin - 1 and body[1] then
      label = label .. (" "):rep(margin - #row[1]) .. table.remove(body, 1)
    end
    lines[#lines + 1] = label
    for _, line in ipairs(body) do
      lines[#lines + 1] = (" "):rep(margin + 2) .. line
    end
  end
  return table.concat(lines, "\n")
end

---Like `rows`, with each text cut to one line.
---@param rows string[][]
---@param width integer
---@return string
function layout.brief_rows(rows, width)
  local room, cut = width - label_width(rows) - 2, {}
  for i, row in ipairs(rows) do
    cut[i] = { row[1], length(row[2]) <= room and row[2] or fill(row[2], room - 3)[1] .. "..." }
  end
  return layout.rows(cut, width)
end

---@param words string[]
---@param width integer
---@return string
function layout.columns(words, width)
  local widest, lines = 0, {}
  for _, word in ipairs(words) do
    widest = math.max(widest, length(word) + 2)
  end
  local height = math.ceil(#words / math.max((width - 2) // widest, 1))
  for i, word in ipairs(words) do
    local row = (i - 1) % height + 1
    lines[row] = (lines[row] or "  ") .. word .. (" "):rep(words[i + height] and widest - length(word) or 0)
  end
  return table.concat(lines, "\n")
end

return layout
