-- Nodes in their order along a line.
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local select = require "luaster.core.select"
local selection = require "luaster.selection"
local vector = require "luaster.vector"

local line = {}

---The nodes of the segments of GROUP_MA, as NOEUD_ORDO orders them. A closed line ends with its
---origin again.
---@param mesh Mesh
---@param block table
---@param suffix? string of GROUP_MA
---@return List
function line.nodes(mesh, block, suffix)
  local segments = selection.cells(mesh, block, suffix)
  return errors.within(block, "GROUP_MA" .. (suffix or ""), select.line_nodes, mesh, segments, {
    origin = selection.node(mesh, block, "_ORIG"),
    last = selection.node(mesh, block, "_EXTR"),
    direction = block.VECT_ORIE,
    any_origin = block.ORIGINE == "SANS",
  })
end

---The nodes within a radius of the segment between two points, not counting those beyond its ends.
---@param mesh Mesh
---@param from number[]
---@param to number[]
---@param radius number
---@param overhang number how far beyond the ends still counts
---@return List
local function nodes_in_tube(mesh, from, to, radius, overhang)
  local chord = vector.sub(to, from)
  local length = vector.norm(chord)
  local region = {
    origin = vector.scale(0.5, vector.add(from, to)),
    direction = vector.scale(1 / length, chord),
    most = radius,
  }
  local around = select.nodes_around(mesh, "line", region)
  region.most = length / 2 + overhang
  return list.intersection(around, select.nodes_around(mesh, "plane", region))
end

---SEGM_DROI_ORDO: nodes that lie on a straight segment, in order from its origin.
---@param mesh Mesh
---@param block table
---@return List
function line.straight(mesh, block)
  local nodes = selection.nodes(mesh, block)
  local from = { mesh:position(selection.node(mesh, block, "_ORIG")) }
  local to = { mesh:position(selection.node(mesh, block, "_EXTR")) }
  local chord = vector.sub(to, from)
  if vector.norm(chord) == 0 then
    errors.at(block, nil, "the origin and the end of the segment are at the same place")
  end
  local tolerance = block.PRECISION * (block.CRITERE == "RELATIF" and vector.norm(chord) or 1)
  local astray = list.difference(nodes, nodes_in_tube(mesh, from, to, tolerance, tolerance))
  if #astray > 0 then
    errors.at(block, "PRECISION", "not on the segment, within %g: %s", tolerance,
      selection.names(mesh, "nodes", astray))
  end
  return select.sorted_along(mesh, nodes, chord)
end

---TUNNEL: the nodes of some cells that lie around a line, up to a length along it.
---@param mesh Mesh
---@param block table
---@return List
function line.tunnel(mesh, block)
  local axis, remaining = line.nodes(mesh, block, "_AXE"), block.LONGUEUR or math.huge
  local inside = list.new {}
  for i = 2, #axis do
    local from = { mesh:position(axis[i - 1]) }
    local chord = vector.sub({ mesh:position(axis[i]) }, from)
    local length = vector.norm(chord)
    if remaining > 0 and length > 0 then
      local to = vector.add(from, vector.scale(math.min(remaining / length, 1), chord))
      inside = list.union(inside, nodes_in_tube(mesh, from, to, block.RAYON, 1e-6 * length))
    end
    remaining = remaining - length
  end
  return list.intersection(selection.nodes(mesh, block), inside)
end

return line
