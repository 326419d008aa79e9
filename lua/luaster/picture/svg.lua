-- A drawing as SVG. Cairo's own SVG turns letters into outlines; here text stays text.
local core = require "luaster.core.picture"

local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;" }
local ANCHORS = { [0] = "start", [0.5] = "middle", [1] = "end" }
local BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

---@param bytes string
---@return string
local function base64(bytes)
  return (bytes:gsub("..?.?", function(group)
    local bits, letters = string.unpack(">I3", group .. "\0\0"), ""
    for index = 0, #group do
      local digit = (bits >> 18 - 6 * index & 63) + 1
      letters = letters .. BASE64:sub(digit, digit)
    end
    return letters .. ("="):rep(3 - #group)
  end))
end

---@param shape table
---@return string
local function text(shape)
  return ('<text transform="translate(%.2f %.2f)%s" font-size="%.2f" text-anchor="%s" fill="#%06x"%s>%s</text>'):format(
    shape.x, shape.y, shape.upward and " rotate(-90)" or "", shape.size, ANCHORS[shape.anchor], shape.colour,
    shape.bold and ' font-weight="bold"' or "", shape.text:gsub('[&<>"]', ENTITIES))
end

---@param shape table
---@return string
local function image(shape)
  return ('<image x="%d" y="%d" width="%d" height="%d" xlink:href="data:image/png;base64,%s"/>'):format(shape.x,
    shape.y, shape.width, shape.height, base64(core.png(shape.width, shape.height, { { image = shape.image } })))
end

---@param shape table
---@return string
local function path(shape)
  local points = {}
  for index = 2, #shape.points, 2 do
    points[index // 2] = ("%.2f,%.2f"):format(shape.points[index - 1], shape.points[index])
  end
  if not shape.width then
    return ('<polygon points="%s" fill="#%06x"/>'):format(table.concat(points, " "), shape.colour)
  end
  return ('<polyline points="%s" fill="none" stroke="#%06x" stroke-width="%.2f"%s/>'):format(table.concat(points, " "),
    shape.colour, shape.width, shape.dash and (' stroke-dasharray="%.2f"'):format(shape.dash) or "")
end

---@param drawing Drawing
---@return string
return function(drawing)
  local lines = {
    '<?xml version="1.0" encoding="UTF-8"?>',
    ('<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%d" height="%d" '
      .. 'viewBox="0 0 %d %d" font-family="sans-serif" stroke-linejoin="round">'):format(drawing.width,
      drawing.height, drawing.width, drawing.height),
  }
  for _, shape in ipairs(drawing.shapes) do
    lines[#lines + 1] = (shape.text and text or shape.image and image or path)(shape)
  end
  return table.concat(lines, "\n") .. "\n</svg>\n"
end
