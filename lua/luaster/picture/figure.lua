-- Lays a view out as a drawing: its image, a heading, a colour bar, and rulers or the three axes.
local Axis = require "luaster.picture.axis"
local Drawing = require "luaster.picture.drawing"

local DEFAULT_WIDTH, BAR_INTERVALS, BAR_STRIPS = 1200, 12, 128

---The round ticks, and the two ends in place of those that are too near them.
---@param view View
---@return {place: number, label: string}[]
local function bar_ticks(view)
  local axis = view.colours
  local resolution = axis:step(BAR_INTERVALS) / 100
  local ticks = {
    { place = 0, label = (view.least < axis.low - resolution and "≤ " or "") .. Axis.label(axis.low, resolution) },
    { place = 1, label = (view.greatest > axis.high + resolution and "≥ " or "") .. Axis.label(axis.high, resolution) },
  }
  for _, tick in ipairs(axis:ticks(BAR_INTERVALS)) do
    ticks[#ticks + 1] = tick.place > 0.06 and tick.place < 0.94 and tick or nil
  end
  return ticks
end

---@param drawing Drawing
---@param view View
---@param box Box
local function draw_bar(drawing, view, box)
  local u, right = drawing.unit, box.x + box.width
  for strip = 1, BAR_STRIPS do -- each covers the rest, which leaves no seam
    local height = box.height * (1 - (strip - 1) / BAR_STRIPS)
    drawing:rectangle({ x = box.x, y = box.y, width = box.width, height = height },
      view:colour((strip - 0.5) / BAR_STRIPS))
  end
  local pen = math.max(u / 18, 1)
  drawing:rectangle(box, Drawing.FAINT_INK, pen)
  for _, tick in ipairs(bar_ticks(view)) do
    local y = Drawing.sharp(box.y + (1 - tick.place) * box.height)
    drawing:path({ right, y, right + 0.35 * u, y }, Drawing.FAINT_INK, pen)
    drawing:text(right + 0.6 * u, y, tick.label, { size = 0.9 * u })
  end
  drawing:text(box.x, box.y - 1.5 * u, view.label, { room = drawing.width - box.x - 0.3 * u })
end

---@param drawing Drawing
---@param camera table
---@param x number
---@param y number
local function draw_triad(drawing, camera, x, y)
  local u = drawing.unit
  for axis, name in ipairs { "x", "y", "z" } do
    local across, down = camera.right[axis], -camera.up[axis]
    local length = math.sqrt(across ^ 2 + down ^ 2)
    if length > 0.1 then
      local reach = 2 * u + 0.7 * u / length
      drawing:path({ x, y, x + 2 * u * across, y + 2 * u * down }, Drawing.FAINT_INK, u / 12)
      drawing:text(x + reach * across, y + reach * down, name,
        { anchor = 0.5, size = 0.9 * u, colour = Drawing.FAINT_INK })
    end
  end
end

---@param view View
---@param title string?
---@param subtitle string?
---@return table margins On each side of the image, in units.
local function margins_of(view, title, subtitle)
  local margins = { top = Drawing.heading_height(title, subtitle), left = 6.6, bottom = 2.5, right = 2.5 }
  if view.flat then
    margins.left = 3 + Drawing.labels_width(Axis.between(view.window.bottom, view.window.top):ticks(10))
    margins.bottom = 3.8
  end
  if view.colours then
    local label_width = math.min(Drawing.text_width(view.label, 1), 9)
    margins.right = 3.5 + math.max(1.7 + Drawing.labels_width(bar_ticks(view)), label_width)
  end
  return margins
end

---@param view View
---@param title string?
---@param subtitle string?
---@return Drawing
return function(view, title, subtitle)
  local size = view.options.TAILLE or {}
  local width = size[1] or DEFAULT_WIDTH
  local height = size[2] or width * 0.75
  local u, margins = math.min(width / 62, height / 32), margins_of(view, title, subtitle)
  local across, down = u * (margins.left + margins.right), u * (margins.top + margins.bottom)
  local box = {}
  box.width, box.height = view:fit(width - across, height - down, 1.5 * u)
  -- What TAILLE leaves open shrinks around the image.
  width = size[1] or math.max(box.width + across, 0.55 * width)
  height = size[2] or math.max(box.height, 15 * u) + down
  box.x = math.floor(u * margins.left + (width - across - box.width) / 2)
  box.y = math.floor(u * margins.top + (height - down - box.height) / 2)

  local drawing = Drawing.create(width, height, u)
  drawing:image(view:render {
    width = box.width, height = box.height, line_width = u / 14, shaded = not view.flat,
    iso_step = view.options.ISOVALEURS and view.colours and view.colours:step(BAR_INTERVALS) or 0,
  }, box)
  drawing:heading(title, subtitle)
  if view.flat then
    local window = view.window
    drawing:rulers(box, Axis.between(window.left, window.right):ticks(math.min(box.width / (5 * u), 10)),
      Axis.between(window.bottom, window.top):ticks(math.min(box.height / (2.5 * u), 10)), 0.6 * u)
  else
    draw_triad(drawing, view.camera, 3.3 * u, height - 3.3 * u)
  end
  if view.colours then
    local length = math.floor(math.min(height - down - 2 * u, 26 * u))
    draw_bar(drawing, view, {
      x = Drawing.sharp(width - u * (margins.right - 2.3)), width = math.floor(1.1 * u),
      y = Drawing.sharp(u * (margins.top + 1) + (height - down - length) / 2), height = length,
    })
  end
  return drawing
end
