-- What the keywords of picture/field ask to see of a field or a mesh, whatever it is then drawn on.
local Axis = require "luaster.picture.axis"
local core = require "luaster.core.picture"
local errors = require "luaster.errors"
local selection = require "luaster.selection"

---@class View
---@field scene userdata
---@field camera {right: number[], up: number[], toward: number[]}
---@field window {left: number, right: number, bottom: number, top: number}
---@field flat boolean A plane mesh, seen from the front with x to the right.
---@field colours Axis? Nil for a mesh alone.
---@field least number
---@field greatest number
---@field uniform boolean? One value, but for rounding, in the middle of the colours.
---@field label string?
---@field options table
local View = {}
View.__index = View

local AXES = { X = 1, Y = 2, Z = 3 }

---@param a number[]
---@param b number[]
---@return number[]
local function cross(a, b)
  return { a[2] * b[3] - a[3] * b[2], a[3] * b[1] - a[1] * b[3], a[1] * b[2] - a[2] * b[1] }
end

---@param vector number[] Missing coordinates are 0.
---@return number[]? unit Nil for the zero vector.
local function normalised(vector)
  local x, y, z = vector[1], vector[2] or 0, vector[3] or 0
  local largest = math.max(math.abs(x), math.abs(y), math.abs(z))
  local length = largest * math.sqrt((x / largest) ^ 2 + (y / largest) ^ 2 + (z / largest) ^ 2)
  return largest > 0 and { x / length, y / length, z / length } or nil
end

---@param block table
---@param keyword string
---@return number[]?
local function direction(block, keyword)
  return block[keyword] and (normalised(block[keyword]) or errors.at(block, keyword, "the direction is zero"))
end

---From above, and from the side that a cut opens.
---@param vertical integer
---@param cut_normal number[]?
---@return number[]
local function three_quarter_view(vertical, cut_normal)
  local toward = { [vertical] = 0.85, [vertical % 3 + 1] = 0.9, [(vertical + 1) % 3 + 1] = -1.3 }
  for axis, component in ipairs(cut_normal or {}) do
    toward[axis] = component * toward[axis] < 0 and -toward[axis] or toward[axis]
  end
  return normalised(toward)
end

---@param toward number[]
---@param vertical integer
---@return table
local function camera_along(toward, vertical)
  local upright = { 0, 0, 0 }
  upright[math.abs(toward[vertical]) < 1 - 1e-9 and vertical or (vertical + 1) % 3 + 1] = 1
  local right = normalised(cross(upright, toward))
  return { right = right, up = cross(toward, right), toward = toward }
end

---@param field Field
---@param options table
---@param name string?
---@return Field field, integer? component, string label Without a component, the magnitude is meant.
local function values_of(field, options, name)
  local wanted = type(options.NOM_CMP) == "table" and options.NOM_CMP or { options.NOM_CMP }
  if field.functions then
    errors.input('the field holds functions; evaluate it with CREA_CHAMP{OPERATION = "EVAL"}')
  elseif #wanted > 1 then
    errors.at(options, "NOM_CMP", "a picture shows one component, or the magnitude if none is named")
  end
  local component = (wanted[1] or #field.components == 1) and field:component(wanted[1], options) or nil
  local label = field.components[component] or ("|%s|"):format((name or field.quantity):gsub("_%u+$", ""))
  return field.location == "ELGA" and field:convert("ELNO", field.model) or field, component, label
end

---@param mesh table
---@return number[]
local function centre_of(mesh)
  local low, high = mesh:bounds()
  return { (low[1] + high[1]) / 2, (low[2] + high[2]) / 2, ((low[3] or 0) + (high[3] or 0)) / 2 }
end

---@param subject table A field or a mesh.
---@param options table
---@param name string? Of the field in its result.
---@return View
function View.of(subject, options, name)
  local view, cut = setmetatable({ options = options }, View), options.PLAN_COUPE
  local mesh = subject.mesh or subject
  local shown = { mesh = mesh, cells = selection.cells(mesh, options) }
  if subject.kind == "field" then
    shown.field, shown.component, view.label = values_of(subject, options, name)
  end
  if cut then
    shown.cut_normal, shown.cut_point = direction(cut, "NORMALE"), cut.POINT or centre_of(mesh)
  end
  local dimension
  view.scene, dimension, view.least, view.greatest = core.scene(shown)
  view.flat = dimension == 2 and mesh:dimension() == 2 and not options.VUE
  local vertical = view.flat and AXES.Y or AXES[options.VERTICALE or "Z"]
  view.camera = camera_along(view.flat and { 0, 0, 1 } or direction(options, "VUE")
    or three_quarter_view(vertical, shown.cut_normal), vertical)
  local left, right, bottom, top = core.fit(view.scene, view.camera)
  view.window = { left = left, right = right, bottom = bottom, top = top }
  local reach = math.max(-view.least, view.greatest)
  view.colours = shown.field and (Axis.given(options, "BORNES")
    or options.PALETTE == "DIVERGENTE" and Axis.between(-reach, reach) or Axis.between(view.least, view.greatest))
  view.uniform = view.colours and not options.BORNES and view.greatest - view.least <= 1e-9 * reach
    and view.colours.low < view.least and view.greatest < view.colours.high
  view.label = options.LEGENDE or view.label
  return view
end

---The largest size, in whole pixels, at which the view fits in some room. A flat strip too thin to see
---is stretched across.
---@param width number
---@param height number
---@param thinnest number
---@return integer width, integer height
function View:fit(width, height, thinnest)
  local across, up = self.window.right - self.window.left, self.window.top - self.window.bottom
  local scale, least = math.min(width / across, height / up), self.flat and thinnest or 1
  return math.ceil(math.max(scale * across - 0.5, least)), math.ceil(math.max(scale * up - 0.5, least))
end

---@param level number From 0 to 1.
---@return integer colour
function View:colour(level)
  return core.colour(level, self.options.PALETTE == "DIVERGENTE")
end

---@param style {width: integer, height: integer, line_width: number?, iso_step: number?, shaded: boolean?}
---@return userdata image
function View:render(style)
  for side, place in pairs(self.window) do
    style[side] = place
  end
  style.low, style.high = self.colours and self.colours.low, self.colours and self.colours.high
  style.diverging = self.options.PALETTE == "DIVERGENTE"
  style.cell_edges = self.options.ARETES or self.options.ARETES == nil and not self.colours
  return core.render(self.scene, self.camera, style)
end

return View
