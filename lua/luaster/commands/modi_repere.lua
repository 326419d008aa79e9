-- MODI_REPERE: the components of a result's vectors in other axes.
local Field = require "luaster.objects.field"
local Function = require "luaster.objects.function"
local compose = require "luaster.core.compose"
local derived = require "luaster.post.derived"
local direction = require "luaster.mesh.direction"
local errors = require "luaster.errors"
local evaluation = require "luaster.post.evaluation"
local sites = require "luaster.post.sites"
local vector = require "luaster.vector"

local PARAMETERS = { "U", "V", "W", "X", "Y", "Z" }

---A component of the vector (u, v, w) at the point (x, y, z). It uses no table, so that it compiles.
---@alias Projector fun(u: number, v: number, w: number, x: number, y: number, z: number): number

---@param axis Vector
---@return Projector
local function along(axis)
  local a, b, c = table.unpack(axis)
  return function(u, v, w) return a * u + b * v + c * w end
end

---@param block table
---@param dimension integer
---@return Projector[]
local function cylindrical(block, dimension)
  local axis = block.AXE_Z and direction(block, "AXE_Z") or { 0, 0, 1 }
  local spare = vector.cross(math.abs(axis[2]) < 0.9 and { 0, 1, 0 } or { 0, 0, 1 }, axis)
  local first = vector.scale(1 / vector.norm(spare), spare)
  local on_first, on_second = along(first), along(vector.cross(axis, first))
  local x0, y0, z0 = table.unpack(vector.of(block.ORIGINE or {}))
  ---@param quarter number the angle from the radial direction
  ---@return Projector
  local function turned(quarter)
    return function(u, v, w, x, y, z)
      local angle = math.atan(on_second(x - x0, y - y0, z - z0), on_first(x - x0, y - y0, z - z0) + 0.0) + quarter
      return math.cos(angle) * on_first(u, v, w) + math.sin(angle) * on_second(u, v, w)
    end
  end
  return dimension == 2 and { turned(0), turned(math.pi / 2) } or { turned(0), along(axis), turned(math.pi / 2) }
end

---@param block table
---@return Projector[]
local function fixed(block)
  local axes = block.ANGL_NAUT and vector.nautical_axes(block.ANGL_NAUT)
  if block.VECT_X then
    local x = direction(block, "VECT_X")
    local z = direction(block, "VECT_Y", vector.cross(x, vector.of(block.VECT_Y)))
    axes = { x, vector.cross(z, x), z }
  elseif not axes then
    errors.at(block, nil, "UTILISATEUR needs ANGL_NAUT, or VECT_X and VECT_Y")
  end
  return { along(axes[1]), along(axes[2]), along(axes[3]) }
end

---@param field Field
---@param choice table An occurrence of MODI_CHAM.
---@param args table
---@return Field
local function turn(field, choice, args)
  local names, positions, operands = choice.NOM_CMP or field.components, evaluation.positions(field), {}
  if not require("luaster.post.quantities").is_vector(field.quantity) or #names < 2 then
    errors.at(choice, "NOM_CHAM", "is not a vector, such as a flux")
  end
  for axis = 1, 3 do
    operands[axis] = names[axis] and { field, field:component(names[axis], choice) } or 0
    operands[axis + 3] = { positions, axis }
  end
  local turned, zones = field:copy(), Field.create(field:layout { components = { "ZONE" } })
  for zone, block in ipairs(args.AFFE) do
    if args.REPERE == "CYLINDRIQUE" and (block.ANGL_NAUT or block.VECT_X) then
      errors.at(block, nil, "CYLINDRIQUE takes ORIGINE and AXE_Z")
    end
    local projectors = (args.REPERE == "CYLINDRIQUE" and cylindrical or fixed)(block, #names)
    compose.merge({ zones, 1 }, operands[1], "replace",
      { owners = sites.select(field, block), mark = { zones, 1 }, stamp = zone })
    for axis = 1, #names do
      compose.evaluate({ turned, operands[axis][2] }, { zones, 1 }, zone,
        Function.of_formula(PARAMETERS, projectors[axis]), operands)
    end
  end
  return turned
end

---@param args table
---@return Result
return function(args)
  local result, states = derived.destination(args)
  for _, choice in ipairs(args.MODI_CHAM) do
    for _, state in ipairs(states) do
      result:put(state, choice.NOM_CHAM, turn(result:field(choice.NOM_CHAM, state, choice), choice, args))
    end
  end
  return result
end
