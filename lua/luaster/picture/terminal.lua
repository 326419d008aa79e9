-- Pictures made of characters: half blocks in colour or a ramp of signs for a field, braille for lines.
local Axis = require "luaster.picture.axis"
local Drawing = require "luaster.picture.drawing"
local core = require "luaster.core.picture"

local terminal = {}

---@class Screen
---@field columns integer
---@field rows integer
---@field colours "true"|"256"|nil

local RESET, RAMP = "\27[0m", ".:-=+*#%@"

-- The first braille character, and the bit of each of its dots, by row and column.
local BRAILLE, DOTS = 0x2800, { { 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 } }

-- A bare mesh is pale blue, and a line darkens it below this.
local BLUE_UNDER_A_LINE = 205

---@return Screen
function terminal.screen()
  local log = require "luaster.log"
  local coloured, kind = log.paint("", "bold") ~= "", os.getenv("COLORTERM")
  local columns = math.max(math.min(log.terminal(io.stdout) or 80, 110) - 1, 40)
  return {
    columns = columns, rows = math.max(columns // 4, 8),
    colours = coloured and ((kind == "truecolor" or kind == "24bit") and "true" or "256") or nil,
  }
end

---@param screen Screen
---@param colour integer
---@param layer 38|48 The letter, or its background.
---@return string
local function ink(screen, colour, layer)
  local red, green, blue = colour >> 16, colour >> 8 & 255, colour & 255
  if screen.colours == "true" then
    return ("\27[%d;2;%d;%d;%dm"):format(layer, red, green, blue)
  end
  local index = 0
  for _, channel in ipairs { red, green, blue } do -- the cube's levels are 0, 95, 135... 255
    index = 6 * index + (channel < 48 and 0 or math.max((channel - 35) // 40, 1))
  end
  return ("\27[%d;5;%dm"):format(layer, 16 + index)
end

---@param image userdata
---@param x integer
---@param y integer
---@return integer? colour Nil where the pixel is mostly empty.
local function pixel_at(image, x, y)
  local pixel = core.pixel(image, x, y)
  local opacity, colour = pixel >> 24, 0
  for shift = 16, 0, -8 do
    colour = colour << 8 | math.min((pixel >> shift & 255) * 255 // math.max(opacity, 1), 255)
  end
  return opacity >= 100 and colour or nil
end

---@param screen Screen
---@param upper integer?
---@param lower integer?
---@return string
local function half_blocks(screen, upper, lower)
  if upper and lower then
    return ink(screen, upper, 38) .. ink(screen, lower, 48) .. "▀" .. RESET
  end
  return (upper or lower) and ink(screen, upper or lower, 38) .. (upper and "▀" or "▄") .. RESET or " "
end

---The sign of the ramp whose colour in the palette is nearest.
---@param view View
---@param colour integer?
---@return string
local function sign_of(view, colour)
  local best, least = " ", math.huge
  for index = 1, colour and #RAMP or 0 do
    local shade, distance = view:colour((index - 0.5) / #RAMP), 0
    for shift = 0, 16, 8 do
      distance = distance + ((shade >> shift & 255) - (colour >> shift & 255)) ^ 2
    end
    if distance < least then
      best, least = RAMP:sub(index, index), distance
    end
  end
  return best
end

---@param screen Screen
---@param view View
---@return string
local function key_of(screen, view)
  local axis, cells = view.colours, {}
  if view.uniform then
    return ("%s  %.6g everywhere"):format(Drawing.printable(view.label), view.least)
  end
  local count = screen.colours and 27 or #RAMP
  for index = 1, count do
    local colour = view:colour((index - 0.5) / count)
    cells[index] = screen.colours and half_blocks(screen, colour, colour) or RAMP:sub(index, index):rep(3)
  end
  local resolution = (axis.high - axis.low) / 1000
  return ("%s  %s %s %s"):format(Drawing.printable(view.label), Axis.label(axis.low, resolution), table.concat(cells),
    Axis.label(axis.high, resolution))
end

---@param screen Screen
---@param view View
---@param title string?
---@return string
function terminal.field(screen, view, title)
  local width, height = view:fit(screen.columns, 2 * screen.rows, 4)
  local image = view:render { width = width, height = height, shaded = screen.colours and not view.flat }
  local lines = { title and Drawing.printable(title) }
  for y = 1, height, 2 do
    local cells = {}
    for x = 1, width do
      local upper, lower = pixel_at(image, x, y), pixel_at(image, x, y + 1)
      cells[x] = screen.colours and half_blocks(screen, upper, lower) or sign_of(view, upper or lower)
    end
    lines[#lines + 1] = table.concat(cells):gsub(" +$", "")
  end
  lines[#lines + 1] = key_of(screen, view)
  return table.concat(lines, "\n")
end

---The edges of a mesh's cells, as dots.
---@param screen Screen
---@param view View
---@param title string?
---@return string
function terminal.mesh(screen, view, title)
  local width, height = view:fit(2 * screen.columns, 4 * screen.rows, 8)
  local image = view:render { width = width, height = height, line_width = 1 }
  local lines = { title and Drawing.printable(title) }
  for top = 0, height - 1, 4 do
    local cells = {}
    for left = 0, width - 1, 2 do
      local bits = 0
      for dot = 0, 7 do
        local row, column = dot // 2 + 1, dot % 2 + 1
        local colour = pixel_at(image, left + column, top + row)
        bits = colour and colour & 255 < BLUE_UNDER_A_LINE and bits | DOTS[row][column] or bits
      end
      cells[#cells + 1] = bits > 0 and utf8.char(BRAILLE + bits) or " "
    end
    lines[#lines + 1] = table.concat(cells):gsub(" +$", "")
  end
  return table.concat(lines, "\n")
end

---@param frame Frame
---@param columns integer
---@param rows integer
---@return {bits: integer, curve: integer}[] cells By row * columns + column, both from 0.
local function braille_cells(frame, columns, rows)
  local cells = {}
  for index, curve in ipairs(frame.curves) do
    local strokes, points = frame:trace(curve)
    for _, point in ipairs(points) do
      strokes[#strokes + 1] = { point, point }
    end
    for _, stroke in ipairs(strokes) do
      for n = 2, #stroke do
        local a, b = stroke[n - 1], stroke[n]
        local steps = math.ceil(math.max(math.abs(b[1] - a[1]) * 2 * columns, math.abs(b[2] - a[2]) * 4 * rows, 1))
        for step = 0, steps do
          local x = math.floor((a[1] + (b[1] - a[1]) * step / steps) * (2 * columns - 1) + 0.5)
          local y = math.floor((1 - a[2] - (b[2] - a[2]) * step / steps) * (4 * rows - 1) + 0.5)
          local place = y // 4 * columns + x // 2
          local before = cells[place] and cells[place].bits or 0
          cells[place] = { bits = before | DOTS[y % 4 + 1][x % 2 + 1], curve = index }
        end
      end
    end
  end
  return cells
end

-- Without colours, several curves are told apart by these.
local SIGNS = "*+ox#%@=~^v$"

---@param screen Screen
---@param frame Frame
---@param index integer Of a curve.
---@param dots string
---@return string
local function mark(screen, frame, index, dots)
  if screen.colours then
    return ink(screen, frame:colour(index), 38) .. dots .. RESET
  end
  local place = (index - 1) % #SIGNS + 1
  return #frame.curves > 1 and SIGNS:sub(place, place) or dots
end

---@param frame Frame
---@param margin integer
---@param columns integer
---@return string rule, string labels
local function bottom_axis(frame, margin, columns)
  local rule, labels = {}, ""
  for column = 1, columns do
    rule[column] = "─"
  end
  for _, tick in ipairs(frame.x:ticks(columns / 10)) do
    local column = math.floor(tick.place * (columns - 1) + 0.5) + 1
    local gap = margin + 1 + column - (#tick.label + 1) // 2 - #labels
    rule[column] = "┬"
    labels = gap > 0 and labels .. (" "):rep(gap) .. tick.label or labels
  end
  return (" "):rep(margin) .. "└" .. table.concat(rule), labels
end

---@param screen Screen
---@param frame Frame
---@param title string?
---@return string
function terminal.chart(screen, frame, title)
  local rows, labels, margin = math.min(screen.rows, 17), {}, 0
  for _, tick in ipairs(frame.y:ticks(rows / 2)) do
    labels[math.floor((1 - tick.place) * (4 * rows - 1) + 0.5) // 4] = tick.label
    margin = math.max(margin, #tick.label + 1)
  end
  local columns = math.max(screen.columns - margin - 4, 10)
  local cells, lines = braille_cells(frame, columns, rows), { title and Drawing.printable(title) }
  lines[#lines + 1] = frame.y_label and Drawing.printable(frame.y_label)
  for row = 0, rows - 1 do
    local parts = { ("%" .. margin + 3 .. "s"):format(labels[row] and labels[row] .. " ┤" or "│") }
    for column = 0, columns - 1 do
      local cell = cells[row * columns + column]
      parts[#parts + 1] = cell and mark(screen, frame, cell.curve, utf8.char(BRAILLE + cell.bits)) or " "
    end
    lines[#lines + 1] = table.concat(parts):gsub(" +$", "")
  end
  lines[#lines + 1], lines[#lines + 2] = bottom_axis(frame, margin, columns)
  lines[#lines + 1] = frame.x_label and (" "):rep(margin + columns // 2 - 2) .. Drawing.printable(frame.x_label)
  for _, entry in ipairs(frame:legend()) do
    lines[#lines + 1] = ("%s%s %s"):format((" "):rep(margin), mark(screen, frame, entry.curve, "⠶"):rep(2),
      Drawing.printable(entry.label))
  end
  return table.concat(lines, "\n")
end

return terminal
