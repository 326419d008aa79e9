-- A list of shapes, in pixels from the top left, that becomes a PNG or an SVG file.
local core = require "luaster.core.picture"

---@class Drawing
---@field width integer
---@field height integer
---@field unit number The height of ordinary lettering; margins and pens are in proportion.
---@field shapes table[]
local Drawing = {}
Drawing.__index = Drawing

Drawing.INK, Drawing.FAINT_INK = 0x1f2430, 0x687080

---@class Box
---@field x number
---@field y number
---@field width number
---@field height number

---@param width number
---@param height number
---@param unit number
---@return Drawing
function Drawing.create(width, height, unit)
  local drawing = setmetatable({ width = math.floor(width), height = math.floor(height), unit = unit, shapes = {} },
    Drawing)
  drawing:rectangle({ x = 0, y = 0, width = width, height = height }, 0xffffff)
  return drawing
end

---@param points number[] x1, y1, x2, y2...
---@param colour integer 0xRRGGBB
---@param width number? Of the line; without it the polygon is filled.
---@param dash number?
function Drawing:path(points, colour, width, dash)
  table.insert(self.shapes, { points = points, colour = colour, width = width, dash = dash })
end

---@param box Box
---@param colour integer
---@param width number?
function Drawing:rectangle(box, colour, width)
  local left, top, right, bottom = box.x, box.y, box.x + box.width, box.y + box.height
  self:path({ left, top, right, top, right, bottom, left, bottom, left, top, right, top }, colour, width)
end

---One line of valid UTF-8. Bytes that are not UTF-8 are taken as Latin-1.
---@param words string
---@return string
function Drawing.printable(words)
  if not utf8.len(words) then
    words = words:gsub("[\128-\255]", function(byte) return utf8.char(byte:byte()) end)
  end
  return (words:gsub("[\0-\31\127]", " "):gsub("\194[\128-\159]", " "):gsub("\239\191[\190\191]", " "))
end

---An estimate that is generous for the usual sans-serif fonts, since an SVG's reader picks the font.
---@param words string
---@param size number
---@param bold boolean?
---@return number
function Drawing.text_width(words, size, bold)
  local width = 0
  for letter in Drawing.printable(words):gmatch(utf8.charpattern) do
    width = width + (letter:find "^[MWmw%%@\227-\244]" and 1 or letter:find "^[ fijlrtI.,:;'|()/-]" and 0.38
      or letter:find "^[%l%d_]" and 0.64 or 0.76)
  end
  return width * size * (bold and 1.14 or 1)
end

---@param x number
---@param y number Of the middle of the digits' height.
---@param words string
---@param style {size: number?, anchor: number?, colour: integer?, bold: boolean?, upward: boolean?, room: number?}?
---  The anchor is the part of the text before the point. The text shrinks to fit in `room`.
function Drawing:text(x, y, words, style)
  style = style or {}
  local size = style.size or self.unit
  size = size * math.min((style.room or math.huge) / math.max(Drawing.text_width(words, size, style.bold), 1), 1)
  table.insert(self.shapes, {
    text = Drawing.printable(words), size = size, anchor = style.anchor or 0, colour = style.colour or Drawing.INK,
    x = x + (style.upward and 0.36 * size or 0), y = y + (style.upward and 0 or 0.36 * size),
    bold = style.bold, upward = style.upward,
  })
end

---@param image userdata
---@param box Box In whole pixels, and of the image's size.
function Drawing:image(image, box)
  table.insert(self.shapes, { image = image, x = box.x, y = box.y, width = box.width, height = box.height })
end

---A line one pixel wide is sharp only through the middles of pixels.
---@param coordinate number
---@return number
function Drawing.sharp(coordinate)
  return math.floor(coordinate) + 0.5
end

---Ticks with their labels, below a box and on its left.
---@param box Box
---@param across {place: number, label: string}[]
---@param up {place: number, label: string}[]
---@param gap number Between the box and the axes.
function Drawing:rulers(box, across, up, gap)
  local u, pen = self.unit, math.max(self.unit / 18, 1)
  local left, bottom = Drawing.sharp(box.x - gap), Drawing.sharp(box.y + box.height + gap)
  self:path({ box.x, bottom, box.x + box.width, bottom }, Drawing.FAINT_INK, pen)
  self:path({ left, box.y, left, box.y + box.height }, Drawing.FAINT_INK, pen)
  for _, tick in ipairs(across) do
    local x = Drawing.sharp(box.x + tick.place * box.width)
    self:path({ x, bottom, x, bottom + 0.35 * u }, Drawing.FAINT_INK, pen)
    self:text(x, bottom + 1.15 * u, tick.label, { anchor = 0.5, size = 0.9 * u })
  end
  for _, tick in ipairs(up) do
    local y = Drawing.sharp(box.y + (1 - tick.place) * box.height)
    self:path({ left - 0.35 * u, y, left, y }, Drawing.FAINT_INK, pen)
    self:text(left - 0.6 * u, y, tick.label, { anchor = 1, size = 0.9 * u })
  end
end

---@param ticks {label: string}[]
---@return number width Of the longest label, in units.
function Drawing.labels_width(ticks)
  local width = 0
  for _, tick in ipairs(ticks) do
    width = math.max(width, Drawing.text_width(tick.label, 0.9))
  end
  return width
end

---@param format "PNG"|"SVG"
---@return string bytes
function Drawing:encode(format)
  if format == "SVG" then
    return require("luaster.picture.svg")(self)
  end
  return core.png(self.width, self.height, self.shapes)
end

return Drawing
