-- Lays curves out as a drawing, with a grid, labelled axes and a legend beside them.
local Drawing = require "luaster.picture.drawing"
local Heading = require "luaster.picture.heading"

local DEFAULT_WIDTH, GRID_COLOUR, LONGEST_LEGEND = 1000, 0xe6e8ec, 15

---@param drawing Drawing
---@param x number
---@param y number
---@param colour integer
local function draw_marker(drawing, x, y, colour)
  local radius, points = 0.24 * drawing.unit, {}
  for corner = 1, 12 do
    points[2 * corner - 1] = x + radius * math.cos(corner * math.pi / 6)
    points[2 * corner] = y + radius * math.sin(corner * math.pi / 6)
  end
  drawing:path(points, colour)
end

---@param drawing Drawing
---@param frame Frame
---@param box Box
local function draw_curves(drawing, frame, box)
  for index, curve in ipairs(frame.curves) do
    local strokes, points = frame:trace(curve)
    for _, stroke in ipairs(strokes) do
      local pixels = {}
      for n, point in ipairs(stroke) do
        pixels[2 * n - 1], pixels[2 * n] = box.x + point[1] * box.width, box.y + (1 - point[2]) * box.height
      end
      drawing:path(pixels, frame:colour(index), drawing.unit / 7.5)
    end
    for _, point in ipairs((curve.markers or #strokes == 0) and points or {}) do
      draw_marker(drawing, box.x + point[1] * box.width, box.y + (1 - point[2]) * box.height, frame:colour(index))
    end
  end
end

---@param drawing Drawing
---@param box Box
---@param across {place: number}[]
---@param up {place: number}[]
local function draw_grid(drawing, box, across, up)
  local pen = math.max(drawing.unit / 18, 1)
  for _, tick in ipairs(across) do
    local x = Drawing.sharp(box.x + tick.place * box.width)
    drawing:path({ x, box.y, x, box.y + box.height }, GRID_COLOUR, pen)
  end
  for _, tick in ipairs(up) do
    local y = Drawing.sharp(box.y + (1 - tick.place) * box.height)
    drawing:path({ box.x, y, box.x + box.width, y }, GRID_COLOUR, pen)
  end
end

---@param drawing Drawing
---@param frame Frame
---@param x number
---@param y number
local function draw_legend(drawing, frame, x, y)
  local u = drawing.unit
  for index, entry in ipairs(frame:legend()) do
    local middle, colour = y + (1.5 * index - 1) * u, frame:colour(entry.curve)
    if frame.curves[entry.curve].line == false then
      draw_marker(drawing, x + 0.75 * u, middle, colour)
    else
      drawing:path({ x, middle, x + 1.5 * u, middle }, colour, u / 6)
    end
    drawing:text(x + 2 * u, middle, entry.label, { size = 0.9 * u, room = LONGEST_LEGEND * u })
  end
end

---@param frame Frame
---@param options table With the keywords of picture/chart.
---@return Drawing
return function(frame, options)
  local size = options.TAILLE or {}
  local width = size[1] or DEFAULT_WIDTH
  local height = size[2] or 0.6 * width
  local u, legend, up = math.min(width / 56, height / 28), frame:legend(), frame.y:ticks(10)
  local left = Drawing.labels_width(up) + (frame.y_label and 3.6 or 2)
  local right = #legend > 0 and math.min(Drawing.labels_width(legend), LONGEST_LEGEND) + 4.6
    or math.max(Drawing.labels_width(frame.x:ticks(10)) / 2 + 1, 2.5)
  local heading = Heading.of(options.TITRE, options.SOUS_TITRE, width / u)
  local box = { x = u * left, y = u * heading.height }
  box.width, box.height = width - box.x - u * right, height - box.y - u * (frame.x_label and 4.2 or 2.8)
  local across = frame.x:ticks(math.min(box.width / u / (Drawing.labels_width(frame.x:ticks(10)) + 1.5), 10))

  local drawing = Drawing.create(width, height, u)
  heading:draw(drawing)
  draw_grid(drawing, box, across, up)
  drawing:rulers(box, across, up, 0)
  draw_curves(drawing, frame, box)
  draw_legend(drawing, frame, box.x + box.width + 1.3 * u, box.y)
  if frame.x_label then
    drawing:text(box.x + box.width / 2, height - 1.4 * u, frame.x_label, { anchor = 0.5, room = box.width })
  end
  if frame.y_label then
    drawing:text(1.5 * u, box.y + box.height / 2, frame.y_label, { anchor = 0.5, upward = true, room = box.height })
  end
  return drawing
end
