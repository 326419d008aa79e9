-- MACR_LIGN_COUPE: tabulates a field along segments, arcs and lines of the mesh.
local errors = require "luaster.errors"
local frames = require "luaster.post.frames"
local line = require "luaster.post.line"
local list = require "luaster.core.list"
local log = require "luaster.log"
local probe = require "luaster.post.probe"
local report = require "luaster.post.report"
local selection = require "luaster.selection"
local vector = require "luaster.vector"

---Each gives the points of a line, with the names of those that are nodes.
---@type table<string, fun(block: table, mesh: Mesh): Station[]>
local SHAPES = {}

---@param block table
---@param mesh Mesh
---@param suffix string
---@return number[]
local function end_of_segment(block, mesh, suffix)
  local node = selection.node(mesh, block, suffix)
  return node and { mesh:position(node) } or vector.of(block["COOR" .. suffix])
end

---@param block table
---@param mesh Mesh
---@return Station[]
function SHAPES.SEGMENT(block, mesh)
  local from, to, points = end_of_segment(block, mesh, "_ORIG"), end_of_segment(block, mesh, "_EXTR"), {}
  for i = 1, block.NB_POINTS do
    local share = (i - 1) / (block.NB_POINTS - 1)
    points[i] = { position = vector.add(vector.scale(1 - share, from), vector.scale(share, to)) }
  end
  return points
end

---@param block table
---@param mesh Mesh
---@return Station[]
function SHAPES.ARC(block, mesh)
  local centre, axis, points = vector.of(block.CENTRE), vector.of(block.DNOR or { 0, 0, 1 }), {}
  if mesh:dimension() == 3 and not block.DNOR or vector.norm(axis) == 0 then
    errors.at(block, "DNOR", "an arc in 3D needs the direction of its axis")
  end
  axis = vector.scale(1 / vector.norm(axis), axis)
  local start = vector.sub(vector.of(block.COOR_ORIG), centre)
  for i = 1, block.NB_POINTS do
    local angle = block.ANGLE * (i - 1) / (block.NB_POINTS - 1)
    points[i] = { position = vector.add(centre, vector.rotate(start, axis, angle)) }
  end
  return points
end

---@param mesh Mesh
---@param nodes List
---@return Station[]
local function points_at_nodes(mesh, nodes)
  local points = {}
  for i, node in ipairs(list.to_array(nodes)) do
    points[i] = { position = { mesh:position(node) }, node = mesh:node_name(node) }
  end
  return points
end

---@param block table
---@param mesh Mesh
---@return Station[]
function SHAPES.GROUP_NO(block, mesh)
  return points_at_nodes(mesh, selection.nodes(mesh, block))
end

---@param block table
---@param mesh Mesh
---@return Station[]
function SHAPES.GROUP_MA(block, mesh)
  mesh = block.MAILLAGE or mesh
  return points_at_nodes(mesh, require("luaster.mesh.line").nodes(mesh, block))
end

---Finds the cell of each point. One that is outside the mesh keeps its row, without values.
---@param block table
---@param points Station[]
---@param finder Finder
---@return (Probe|false)[]
local function locate(block, points, finder)
  local probes, outside, farthest = {}, 0, 0
  for i, point in ipairs(points) do
    local found = finder:nearest(point.position)
    probes[i] = found.distance <= block.DISTANCE_MAX + found.slack and found
    outside = outside + (probes[i] and 0 or 1)
    farthest = math.max(farthest, probes[i] and found.distance or 0)
  end
  if outside == #points then
    errors.at(block, "DISTANCE_MAX", "no point of the line is within %g of the mesh", block.DISTANCE_MAX)
  elseif outside > 0 then
    log.warning("%s: %d of the %d points are outside the mesh and have no value; see DISTANCE_MAX",
      errors.path(block), outside, #points)
  end
  if block.DISTANCE_ALARME and farthest > block.DISTANCE_ALARME then
    log.warning("%s: a point is %.3g from the mesh, and takes the value at the nearest place",
      errors.path(block),
      farthest)
  end
  return probes
end

---@class Cut
---@field block table
---@field title string
---@field stations Station[]
---@field probes (Probe|false)[]

---@param args table
---@param field Field
---@param cells List?
---@return Cut[]
local function plan_cuts(args, field, cells)
  local finder, cuts, unnamed = probe.finder(field.mesh, args.MODELE or field.model, cells), {}, 0
  for i, block in ipairs(args.LIGN_COUPE) do
    local stations = SHAPES[block.TYPE](block, field.mesh)
    local title = block.INTITULE or block.GROUP_NO or block.GROUP_MA
    unnamed = unnamed + (title and 0 or 1)
    frames.measure(stations)
    cuts[i] = {
      block = block,
      title = title or "l.coupe" .. unnamed,
      stations = stations,
      probes = locate(block, stations, finder),
    }
  end
  return cuts
end

---@param args table
---@param mesh Mesh
---@return List?
local function cells_to_read(args, mesh)
  local lists = {}
  for i, block in ipairs(args.VIS_A_VIS or {}) do
    lists[i] = selection.cells(mesh, block, "_1")
  end
  return lists[1] and list.union(table.unpack(lists))
end

---@param args table
---@return Table
return function(args)
  local cells = cells_to_read(args, (args.RESULTAT or args.CHAM_GD).mesh)
  local output, cuts, readings = report.new(args.TITRE), nil, {}
  -- Each field is read once, for all the lines; the table then lists line after line.
  report.each_field(args, function(field, origin)
    cuts = cuts or plan_cuts(args, field, cells)
    local nodal = field.location == "NOEU" and field or field:convert("NOEU", nil, cells)
    for i, cut in ipairs(cuts) do
      for k, station in ipairs(cut.stations) do
        station.values = cut.probes[k] and cut.probes[k]:values(nodal) or {}
      end
      readings[i] = readings[i] or report.buffer()
      local heading = table.move(origin, 1, #origin, 3, { "INTITULE", cut.title })
      line.tabulate(readings[i], heading, nodal, cut.block, cut.stations, cut.block.OPERATION)
    end
  end)
  for _, rows in ipairs(readings) do
    for _, parts in ipairs(rows) do
      output:add(table.unpack(parts))
    end
  end
  return output.table
end
