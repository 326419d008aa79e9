-- The title and the subtitle of a drawing, in as many lines as its width needs.
local Drawing = require "luaster.picture.drawing"

---Lengths are in the drawing's units.
---@class Heading
---@field width number With its margins.
---@field height number
---@field lines {words: string, middle: number, style: table}[]
local Heading = {}
Heading.__index = Heading

local MARGIN, MOST_LINES = 1.6, 3
local TITLE, SUBTITLE = { size = 1.3, bold = true }, { size = 1, colour = Drawing.FAINT_INK }

---The last line takes all that is left, and shrinks when it is drawn.
---@param words string?
---@param style table
---@param room number
function Heading:add(words, style, room)
  local lines = {}
  for word in Drawing.printable(words or ""):gmatch " *[^ ]+ *" do
    local last = lines[#lines]
    if last and (#lines == MOST_LINES or Drawing.text_width(last .. word, style.size, style.bold) <= room) then
      lines[#lines] = last .. word
    else
      lines[#lines + 1] = word
    end
  end
  for _, line in ipairs(lines) do
    table.insert(self.lines, { words = line, middle = self.height - 0.4 + 0.35 * style.size, style = style })
    self.width = math.max(self.width, math.min(Drawing.text_width(line, style.size, style.bold), room) + 2 * MARGIN)
    self.height = self.height + 1.45 * style.size
  end
end

---@param title string?
---@param subtitle string?
---@param width number The most that it may take.
---@return Heading
function Heading.of(title, subtitle, width)
  local heading = setmetatable({ width = 0, height = 1.8, lines = {} }, Heading)
  heading:add(title, TITLE, width - 2 * MARGIN)
  heading:add(subtitle, SUBTITLE, width - 2 * MARGIN)
  heading.height = heading.height + (title and 0.4 or 0)
  return heading
end

---@param drawing Drawing
function Heading:draw(drawing)
  local u = drawing.unit
  for _, line in ipairs(self.lines) do
    local style = line.style
    drawing:text(MARGIN * u, line.middle * u, line.words,
      { size = style.size * u, bold = style.bold, colour = style.colour, room = drawing.width - 2 * MARGIN * u })
  end
end

return Heading
