-- Text laid out for a terminal.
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
