-- Lays a view out as a drawing: its image, a heading, a colour bar, and rulers or the three axes.
local Axis = require "luaster.picture.axis"
local Drawing = require "luaster.picture.drawing"
local Heading = require "luaster.picture.heading"

local DEFAULT_WIDTH, BAR_INTERVALS, BAR_STRIPS = 1200, 12, 128
local WIDEST_LABEL_ABOVE = 7 -- units; a wider one stands upright beside the bar

---The round ticks, and the two ends in place of those that are too near them. A uniform field has one.
---@param view View
---@return {place: number, label: string}[]
local function bar_ticks(view)
  local axis = view.colours
  local resolution = axis:step(BAR_INTERVALS) / 100
  if view.uniform then
    return { { place = 0.5, label = Axis.label(view.least, resolution / 100) } }
  end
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
      view:colour(view.uniform and 0.5 or (strip - 0.5) / BAR_STRIPS))
  end
  local pen = math.max(u / 18, 1)
  drawing:rectangle(box, Drawing.FAINT_INK, pen)
  for _, tick in ipairs(bar_ticks(view)) do
    local y = Drawing.sharp(box.y + (1 - tick.place) * box.height)
    drawing:path({ right, y, right + 0.35 * u, y }, Drawing.FAINT_INK, pen)
    drawing:text(right + 0.6 * u, y, tick.label, { size = 0.9 * u })
  end
  if Drawing.text_width(view.label, 1) <= WIDEST_LABEL_ABOVE then
    drawing:text(box.x, box.y - 1.5 * u, view.label)
  else
    drawing:text(drawing.width - 1.7 * u, box.y + box.height / 2, view.label,
      { anchor = 0.5, upward = true, room = box.height + 2 * u })
  end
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

---Where both ways have one scale, both rulers have one step.
---@param drawing Drawing
---@param window {left: number, right: number, bottom: number, top: number}
---@param box Box
local function draw_rulers(drawing, window, box)
  local u, x, y = drawing.unit, Axis.between(window.left, window.right), Axis.between(window.bottom, window.top)
  local pitch = math.max(Drawing.labels_width(x:ticks(10)) + 1.5, 4) * u
  local x_step, y_step = x:step(math.min(box.width / pitch, 10)), y:step(math.min(box.height / (2.5 * u), 10))
  local step = math.max(x_step, y_step)
  if 2 * step <= math.min(x.high - x.low, y.high - y.low) then
    x_step, y_step = step, step
  end
  -- A curved mesh stops a hair short of the round value that it was drawn to.
  drawing:rulers(box, x:ticks_every(x_step, 0.5 / box.width), y:ticks_every(y_step, 0.5 / box.height), 0.6 * u)
end

---@param view View
---@return table margins Beside and below the image, and the width of the bar; in units.
local function margins_of(view)
  local margins, window = { left = 6.6, bottom = 2.5, right = 2.5, bar = 0 }, view.window
  if view.flat then
    local overhang = Drawing.labels_width(Axis.between(window.left, window.right):ticks(10)) / 2 + 0.5
    margins.left = math.max(3 + Drawing.labels_width(Axis.between(window.bottom, window.top):ticks(10)), overhang)
    margins.bottom, margins.right = 3.8, math.max(margins.right, overhang)
  end
  if view.colours then
    local label, ticks = Drawing.text_width(view.label, 1), 1.7 + Drawing.labels_width(bar_ticks(view))
    margins.bar = 1.2 + (label <= WIDEST_LABEL_ABOVE and math.max(ticks, label) or ticks + 1.8)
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
  local u, margins = math.min(width / 62, height / 32), margins_of(view)
  local heading = Heading.of(title, subtitle, width / u)
  local across, down = u * (margins.left + margins.right + margins.bar), u * (heading.height + margins.bottom)
  local box = {}
  box.width, box.height = view:fit(width - across, height - down, 1.5 * u)
  -- What TAILLE leaves open shrinks around the image.
  width = size[1] or math.max(box.width + across, 0.55 * width, u * heading.width)
  height = size[2] or math.max(box.height, 15 * u) + down
  box.x = math.floor(u * margins.left + (width - across - box.width) / 2)
  box.y = math.floor(u * heading.height + (height - down - box.height) / 2)

  local drawing = Drawing.create(width, height, u)
  drawing:image(view:render {
    width = box.width, height = box.height, line_width = u / 14, shaded = not view.flat,
    iso_step = view.options.ISOVALEURS and view.colours and view.colours:step(BAR_INTERVALS) or 0,
  }, box)
  heading:draw(drawing)
  if view.flat then
    draw_rulers(drawing, view.window, box)
  else
    draw_triad(drawing, view.camera, 3.3 * u, height - 3.3 * u)
  end
  if view.colours then
    local length = math.floor(math.min(height - down - 2 * u, 26 * u))
    draw_bar(drawing, view, {
      x = Drawing.sharp(width - u * margins.bar), width = math.floor(1.1 * u),
      y = Drawing.sharp(u * (heading.height + 1) + (height - down - length) / 2), height = length,
    })
  end
  return drawing
end
