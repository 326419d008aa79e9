local core = require "luaster.core.mesh"
local direction = require "luaster.mesh.direction"
local edit = require "luaster.core.edit"
local errors = require "luaster.errors"
local log = require "luaster.log"
local select = require "luaster.core.select"
local selection = require "luaster.selection"
local vector = require "luaster.vector"

local X, Y, Z = { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }

---Takes off the rounding of a right angle, so that a node on an axis or in z = 0 stays there.
---@param v Vector
---@return Vector
local function tidy(v)
  local tidied = {}
  for i, component in ipairs(v) do
    local whole = math.floor(component + 0.5)
    tidied[i] = math.abs(component - whole) < 1e-15 * vector.norm(v) and whole or component
  end
  return tidied
end

---Applies x -> to + linear(x - from).
---@param mesh Mesh
---@param linear fun(v: Vector): Vector
---@param from? number[]
---@param to? number[]
local function transform(mesh, linear, from, to)
  local x, y, z = tidy(linear(X)), tidy(linear(Y)), tidy(linear(Z))
  edit.transform(mesh, { x = x, y = y, z = z, from = from, to = to or from })
end

---@param mesh Mesh
---@param block table
local function rotate(mesh, block)
  local axis = Z
  if block.DIR then
    axis = direction(block, "DIR")
  elseif block.POIN_2 then
    axis = direction(block, "POIN_2", vector.sub(vector.of(block.POIN_2), vector.of(block.POIN_1)))
  elseif #block.POIN_1 == 3 and mesh:dimension() == 3 then
    errors.at(block, nil, "a rotation in space needs its axis; give DIR or POIN_2")
  end
  transform(mesh, function(v) return vector.rotate(v, axis, block.ANGLE) end, block.POIN_1)
end

---@param mesh Mesh
---@param block table
local function change_basis(mesh, block)
  local x = direction(block, "VECT_X")
  local y = block.VECT_Y and direction(block, "VECT_Y") or vector.cross(Z, x)
  if not block.VECT_Y and x[3] ~= 0 then
    errors.at(block, "VECT_Y", "this keyword is required when VECT_X leaves the plane z = 0")
  elseif math.abs(vector.dot(x, y)) > 1e-6 then
    errors.at(block, "VECT_Y", "must be perpendicular to VECT_X")
  end
  local z = vector.cross(x, y)
  transform(mesh, function(v) return { vector.dot(x, v), vector.dot(y, v), vector.dot(z, v) } end)
end

---@param mesh Mesh
---@param block table
local function mirror(mesh, block)
  if not block.AXE_2 and mesh:dimension() == 3 then
    errors.at(block, "AXE_2", "this keyword is required in 3D, where the mirror is a plane")
  end
  local across = vector.cross(direction(block, "AXE_1"), block.AXE_2 or Z)
  local normal = direction(block, block.AXE_2 and "AXE_2" or "AXE_1", across)
  transform(mesh, function(v) return vector.sub(v, vector.scale(2 * vector.dot(normal, v), normal)) end,
    block.POINT)
  log.notice("a mirror turns the skin's normals inwards; ORIE_PEAU turns them back")
end

---@param block table
---@param turned integer
---@param cells List
local function report(block, turned, cells)
  log.info("%s: %d of %d cells turned over", errors.path(block), turned, #cells)
end

---@param mesh Mesh
---@param block table
local function orient_skin(mesh, block)
  local skin = selection.cells(mesh, block, "_PEAU")
  local census = core.census(mesh)
  local dimension = #census > 0 and census[#census].dimension or 0
  local strangers = select.cells_of_type(mesh, skin, math.max(dimension, 2))
  if #strangers > 0 then
    errors.at(block, "GROUP_MA_PEAU", "these are body cells, not skin: %s",
      selection.names(mesh, "cells", strangers))
  end
  local among = selection.cells(mesh, block, "_INTERNE") or selection.all(mesh, "cells")
  local bodies = select.cells_of_type(mesh, among, dimension)
  local turned, detached, interior = edit.orient_skin(mesh, skin, bodies)
  if #detached > 0 then
    log.warning("%s: these cells border no body cell and keep their normals: %s", errors.path(block),
      selection.names(mesh, "cells", detached))
  end
  if #interior > 0 then
    log.warning("%s: these cells lie between two body cells and keep their normals: %s; "
      .. "name the inner side with GROUP_MA_INTERNE", errors.path(block),
      selection.names(mesh, "cells", interior))
  end
  report(block, turned, skin)
end

---@param mesh Mesh
---@param block table
local function orient_alike(mesh, block)
  local cells = selection.cells(mesh, block)
  if block.VECT_TANG and #select.cells_of_type(mesh, cells, 1) < #cells then
    errors.at(block, "GROUP_MA", "a line is made of segments only")
  end
  report(block, errors.within(block, "GROUP_MA", edit.orient_alike, mesh, cells, {
    node = selection.node(mesh, block),
    direction = block.VECT_NORM or block.VECT_TANG,
    tangent = block.VECT_TANG ~= nil,
  }), cells)
end

---@param mesh Mesh
---@param step number[]
local function translate(mesh, step)
  transform(mesh, vector.of, nil, step)
end

---@param mesh Mesh
---@param factor number
local function scale(mesh, factor)
  transform(mesh, function(v) return vector.scale(factor, v) end)
end

---@param mesh Mesh
---@param block table
local function deform(mesh, block)
  local field = block.DEPL
  if field:type_name() ~= "NOEU_DEPL_R" or field.mesh:node_count() ~= mesh:node_count() then
    errors.at(block, "DEPL", "must be a field NOEU_DEPL_R on the nodes of this mesh")
  end
  local fields, node = require "luaster.core.field", 0
  ---@param name string
  ---@return number
  local function shift(name)
    local number = field:find_component(name)
    return number and fields.get(field, node, 1, number) or 0
  end
  mesh:move(function(x, y, z) -- It visits the nodes in order.
    node = node + 1
    return x + shift "DX", y + shift "DY", z + shift "DZ"
  end)
end

-- In the order in which they apply.
local OPERATIONS = {
  { "DEFORME", deform },
  { "TRANSLATION", translate },
  { "MODI_BASE", change_basis },
  { "ROTATION", rotate, many = true },
  { "SYMETRIE", mirror },
  { "ECHELLE", scale },
  { "ORIE_PEAU", orient_skin, many = true },
  { "ORIE_PEAU_2D", orient_skin, many = true },
  { "ORIE_PEAU_3D", orient_skin, many = true },
  { "ORIE_NORM_COQUE", orient_alike, many = true },
  { "ORIE_LIGNE", orient_alike, many = true },
}

---@param args table
---@return Mesh
return function(args)
  local mesh = args.MAILLAGE
  mesh.revision = mesh.revision + 1
  for _, operation in ipairs(OPERATIONS) do
    local keyword, apply = table.unpack(operation)
    for _, given in ipairs(operation.many and args[keyword] or { args[keyword] }) do
      errors.within(args, keyword, apply, mesh, given)
    end
  end
  return mesh
end
