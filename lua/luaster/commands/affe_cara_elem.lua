local Orientation = require("luaster.objects.material").Orientation
local core = require "luaster.core.model"
local errors = require "luaster.errors"
local selection = require "luaster.selection"

---The nautical angles of Rz(psi) Rx(theta) Rz(phi).
---@param euler number[] in degrees
---@return number[]
local function from_euler(euler)
  local psi, theta, phi = math.rad(euler[1]), math.rad(euler[2]), math.rad(euler[3])
  local cos, sin = math.cos, math.sin
  local x = cos(psi) * cos(phi) - sin(psi) * cos(theta) * sin(phi)
  local y = sin(psi) * cos(phi) + cos(psi) * cos(theta) * sin(phi)
  local z, level = sin(theta) * sin(phi), math.sqrt(x * x + y * y)
  if level < 1e-12 then -- L is vertical, and T gives the one angle left
    local t_x = -cos(psi) * sin(phi) - sin(psi) * cos(theta) * cos(phi)
    local t_y = -sin(psi) * sin(phi) + cos(psi) * cos(theta) * cos(phi)
    return { math.deg(math.atan(-t_x, t_y)), z > 0 and -90 or 90, 0 }
  end
  return { math.deg(math.atan(y, x)), math.deg(math.atan(-z, level)),
    math.deg(math.atan(sin(theta) * cos(phi), cos(theta))) }
end

---@param model Model
---@param block table
---@return Zone
local function zone_of(model, block)
  local cells = core.select(model, selection.cells(model.mesh, block), "body")
  if #cells == 0 then
    errors.at(block, nil, "%s holds no cell of the model's body", selection.describe(block))
  elseif block.ORIG_AXE and not block.ANGL_AXE and model.dimension == 3 then
    errors.at(block, "ANGL_AXE", "is required with ORIG_AXE in 3D")
  end
  local angles = block.ANGL_EULER and from_euler(block.ANGL_EULER) or block.ANGL_AXE or block.ANGL_REP or { 0 }
  return { cells = cells, place = selection.describe(block), centre = block.ORIG_AXE,
    angles = model.dimension == 2 and { angles[1] } or angles }
end

---@param args table
---@return Orientation
return function(args)
  local orientation = Orientation:new { mesh = args.MODELE.mesh, zones = {} }
  for i, block in ipairs(args.MASSIF) do
    orientation.zones[i] = zone_of(args.MODELE, block)
  end
  return orientation
end
