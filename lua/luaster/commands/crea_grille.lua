local Mesh = require "luaster.objects.mesh"
local core = require "luaster.core.mesh"
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local select = require "luaster.core.select"

local AXES = { "X", "Y", "Z" }
local SURFACE_FAMILIES = { TRIA = true, QUAD = true }

---@class GridAxis
---@field planes number[]
---@field layers {name: string?, first: integer, last: integer}[] places in `planes`

---Adds `count` intervals whose sizes grow geometrically.
---@param planes number[]
---@param length number
---@param count integer
---@param ratio number
local function extend(planes, length, count, ratio)
  local start = planes[#planes]
  for i = 1, count do
    local fraction = ratio == 1 and i / count or (ratio ^ i - 1) / (ratio ^ count - 1)
    planes[#planes + 1] = start + length * fraction
  end
end

---The axis that COOR_ or COUCHE describes, if either does.
---@param args table
---@param letter string
---@param start number
---@return GridAxis?
local function explicit_axis(args, letter, start)
  local planes, layers = { start }, {}
  for _, layer in ipairs(args.COUCHE or {}) do
    if layer.AXE == letter then
      layers[#layers + 1] = { name = layer.NOM, first = #planes, last = #planes + layer.NOMBRE }
      extend(planes, layer.EPAIS, layer.NOMBRE, layer.PROGRESSION)
    end
  end
  local keyword = "COOR_" .. letter
  if args[keyword] and #layers > 0 then
    errors.at(args, keyword, "COUCHE cuts this axis too; keep one of them")
  elseif args[keyword] and #args[keyword] < 2 then
    errors.at(args, keyword, "give at least two coordinates")
  end
  for i, coordinate in ipairs(args[keyword] or {}) do
    planes[i] = start + coordinate
  end
  return #planes > 1 and { planes = planes, layers = layers } or nil
end

---@param args table
---@param keyword string
---@param position integer in LONGUEUR
---@return number
local function value_for_length(args, keyword, position)
  local values = args[keyword] or { 1 }
  if #values ~= 1 and #values ~= #args.LONGUEUR then
    errors.at(args, keyword, "has %d values for %d in LONGUEUR", #values, #args.LONGUEUR)
  end
  return values[position] or values[1]
end

---@param args table
---@param letter string
---@param planes number[]
local function check_ascending(args, letter, planes)
  for i = 2, #planes do
    local ascends = planes[i] > planes[i - 1]
    if not ascends and args["COOR_" .. letter] then
      errors.at(args, "COOR_" .. letter, "must ascend, but value %d does not", i)
    elseif not ascends then
      errors.input("box %d along %s has no width; bring PROGRESSION nearer to 1", i - 1, letter)
    end
  end
end

---@param args table
---@return GridAxis[]
local function read_axes(args)
  local axes, lengths, used = {}, args.LONGUEUR or {}, 0
  for position, letter in ipairs(AXES) do
    local start = args.ORIGINE and args.ORIGINE[position] or 0.0
    local axis = explicit_axis(args, letter, start)
    if not axis and used < #lengths then
      used = used + 1
      axis = { planes = { start }, layers = {} }
      local count = value_for_length(args, "NOMBRE", used)
      extend(axis.planes, lengths[used], count, value_for_length(args, "PROGRESSION", used))
    end
    if axis then
      check_ascending(args, letter, axis.planes)
    elseif position < 3 then
      errors.input("nothing describes the %s axis; add its length to LONGUEUR", letter)
    elseif start ~= 0 then
      errors.at(args, "ORIGINE", "a grid with two axes lies in z = 0; move it with MODI_MAILLAGE")
    end
    axes[position] = axis
  end
  if used < #lengths then
    errors.at(args, "LONGUEUR", "has %d values, but COOR_ and COUCHE leave %d axes", #lengths, used)
  end
  return axes
end

---@param args table
---@param dimension integer
---@return string
local function cell_type(args, dimension)
  local name = args.TYPE_MAILLE or (dimension == 2 and "QUAD4" or "HEXA8")
  local needed = SURFACE_FAMILIES[name:match "%a+"] and 2 or 3
  if needed ~= dimension then
    errors.at(args, "TYPE_MAILLE", "%s needs %d axes, and %d are given", name, needed, dimension)
  end
  return name
end

---Groups the nodes that two or three faces share.
---@param mesh Mesh
---@param prefix string
---@param dimension integer
local function add_edges_and_corners(mesh, prefix, dimension)
  local places = {}
  for axis = 1, dimension do
    local earlier = #places
    for _, face in ipairs { AXES[axis] .. "MIN", AXES[axis] .. "MAX" } do
      local nodes = core.group(mesh, "nodes", prefix .. face)
      for i = 1, earlier do
        local name, shared = places[i].name .. "_" .. face, list.intersection(places[i].nodes, nodes)
        core.set_group(mesh, "nodes", prefix .. name, shared)
        places[#places + 1] = { name = name, nodes = shared }
      end
      places[#places + 1] = { name = face, nodes = nodes }
    end
  end
end

---The cells between two planes: those that reach no further than a sliver into the next box.
---@param mesh Mesh
---@param position integer of the axis
---@param planes number[]
---@param first integer
---@param last integer
---@return List
local function cells_between(mesh, position, planes, first, last)
  local low = planes[first] - (planes[first] - (planes[first - 1] or planes[first] - 1)) / 8
  local high = planes[last] + ((planes[last + 1] or planes[last] + 1) - planes[last]) / 8
  local slab = { origin = { 0, 0, 0 }, direction = { 0, 0, 0 }, most = (high - low) / 2 }
  slab.origin[position], slab.direction[position] = (low + high) / 2, 1
  return select.cells_on(mesh, select.nodes_around(mesh, "plane", slab), "all")
end

---@param mesh Mesh
---@param axes GridAxis[]
---@param body List
local function add_layers(mesh, axes, body)
  local cells_of = {}
  for position, axis in ipairs(axes) do
    for _, layer in ipairs(axis.layers) do
      local name = layer.name
      if name then
        if not cells_of[name] and core.group(mesh, "nodes", name) then
          errors.input('the grid has a group "%s" of its own; give the layer another NOM', name)
        end
        local inside = cells_between(mesh, position, axis.planes, layer.first, layer.last)
        cells_of[name] = list.union(cells_of[name] or list.new {}, list.intersection(body, inside))
        core.set_group(mesh, "cells", name, cells_of[name])
        core.set_group(mesh, "nodes", name, list.sorted(core.nodes_of(mesh, cells_of[name])))
      end
    end
  end
end

---@param args table
---@return Mesh
return function(args)
  local axes, planes, prefix = read_axes(args), {}, args.PREFIXE or ""
  for position, axis in ipairs(axes) do
    planes[position] = axis.planes
  end
  local mesh = Mesh.wrap(core.grid(cell_type(args, #axes), planes, prefix), "CREA_GRILLE")
  add_edges_and_corners(mesh, prefix, #axes)
  add_layers(mesh, axes, (core.group(mesh, "cells", prefix .. "BODY")))
  return mesh
end
