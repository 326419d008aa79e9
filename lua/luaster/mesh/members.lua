-- The members of the group that a CREA_GROUP_MA or CREA_GROUP_NO block describes.
local direction = require "luaster.mesh.direction"
local errors = require "luaster.errors"
local line = require "luaster.mesh.line"
local list = require "luaster.core.list"
local select = require "luaster.core.select"
local selection = require "luaster.selection"
local vector = require "luaster.vector"

local members = {}

---@alias Chooser fun(mesh: Mesh, block: table, study: Study): List

local SET_OPERATIONS = { UNION = list.union, INTERSEC = list.intersection, DIFFE = list.difference }
local SUPPORTS = { AU_MOINS_UN = "any", TOUS = "all", TOUT = "all", SOMMET = "vertices", MAJORITE = "most" }
local DIMENSIONS = { ["0D"] = 0, ["1D"] = 1, ["2D"] = 2, ["3D"] = 3 }

---@param block table
---@return number[] unit along VECT_NORMALE or ANGL_NAUT
local function axis_of(block)
  if block.ANGL_NAUT then
    return vector.nautical_axes(block.ANGL_NAUT)[1]
  end
  return direction(block, "VECT_NORMALE")
end

---The nodes whose distance from the block's point, line or plane is between two bounds.
---@param mesh Mesh
---@param block table
---@param kind "point"|"line"|"plane"
---@param least number
---@param most number
---@return List
local function nodes_around(mesh, block, kind, least, most)
  return select.nodes_around(mesh, kind, {
    origin = block.POINT or { mesh:position(selection.node(mesh, block, "_CENTRE")) },
    direction = kind ~= "point" and axis_of(block) or nil,
    least = least,
    most = most,
  })
end

---@param kind "point"|"line"|"plane"
---@param keyword string of the greatest distance
---@return Chooser
local function cells_within(kind, keyword)
  return function(mesh, block)
    local nodes = nodes_around(mesh, block, kind, 0, block[keyword])
    return select.cells_on(mesh, nodes, SUPPORTS[block.CRIT_NOEUD])
  end
end

---@param kind "point"|"line"|"plane"
---@return Chooser
local function nodes_on_surface(kind)
  return function(mesh, block)
    local radius = block.RAYON or 0
    return nodes_around(mesh, block, kind, radius - block.PRECISION, radius + block.PRECISION)
  end
end

---@type Chooser
local function cells_facing(mesh, block)
  return select.cells_facing(mesh, axis_of(block), block.ANGL_PREC, not block.VERI_SIGNE)
end

---@type Chooser
local function cells_on_nodes(mesh, block)
  return select.cells_on(mesh, selection.nodes(mesh, block), SUPPORTS[block.TYPE_APPUI])
end

---@type Chooser
local function nodes_included(mesh, block)
  local host = block.MAILLAGE_INCL or mesh
  local _, _, reached = require("luaster.core.geometry").interpolation(host,
    selection.cells(host, block, "_INCL"), mesh, selection.nodes(mesh, block),
    { max_distance = block.DISTANCE_MAX })
  return reached
end

---Under `luaster check` nothing has been solved, so any value will do.
---@type Chooser
local function nodes_valued(mesh, block, study)
  local field = block.CHAM_GD
  if field.location ~= "NOEU" or field.mesh ~= mesh or field.functions then
    errors.at(block, "CHAM_GD", "expected a field of numbers at the nodes of this mesh")
  end
  local values, owners = errors.within(block, "NOM_CMP", field.values, field, block.NOM_CMP)
  local nodes = {}
  for i, value in ipairs(values) do
    if study.checking or value >= block.VALE[1] and value <= block.VALE[2] then
      nodes[#nodes + 1] = owners[i]
    end
  end
  return list.new(nodes)
end

---@type table<string, Chooser>
local OPTIONS = {
  SPHERE = cells_within("point", "RAYON"),
  CYLINDRE = cells_within("line", "RAYON"),
  BANDE = cells_within("plane", "DIST"),
  FACE_NORMALE = cells_facing,
  APPUI = cells_on_nodes,
  ENV_SPHERE = nodes_on_surface("point"),
  ENV_CYLINDRE = nodes_on_surface("line"),
  PLAN = nodes_on_surface("plane"),
  NOEUD_ORDO = function(mesh, block) return list.union(line.nodes(mesh, block)) end,
  SEGM_DROI_ORDO = line.straight,
  TUNNEL = line.tunnel,
  INCLUSION = nodes_included,
  INTERVALLE_VALE = nodes_valued,
}

---The part of a list that POSITION, or NUME_INIT and NUME_FIN, keep.
---@param whole List
---@param block table
---@return List
local function part_of(whole, block)
  if not (block.POSITION or block.NUME_INIT or block.NUME_FIN) or #whole == 0 then
    return whole
  end
  local place = ({ INIT = 1, MILIEU = (#whole + 1) // 2, FIN = #whole })[block.POSITION]
  local first, last = place or block.NUME_INIT or 1, place or block.NUME_FIN or #whole
  if first > last or last > #whole then
    errors.at(block, block.NUME_FIN and "NUME_FIN" or "NUME_INIT",
      "places %d to %d are not within the group, which has %d members", first, last, #whole)
  end
  return list.pick(whole, list.range(first, last))
end

---@param mesh Mesh
---@param entity Entity
---@param block table
---@param study Study
---@return List
local function choose(mesh, entity, block, study)
  if block.OPTION then
    return OPTIONS[block.OPTION](mesh, block, study)
  end
  for keyword, operation in pairs(SET_OPERATIONS) do
    if block[keyword] then
      return operation(table.unpack(selection.groups(mesh, entity, block, keyword)))
    end
  end
  return part_of(selection[entity](mesh, block), block)
end

---@type Chooser
function members.nodes(mesh, block, study)
  return choose(mesh, "nodes", block, study)
end

---@type Chooser
function members.cells(mesh, block, study)
  local cells, wanted = choose(mesh, "cells", block, study), block.TYPE_MAILLE
  return wanted == "TOUT" and cells or select.cells_of_type(mesh, cells, DIMENSIONS[wanted] or wanted)
end

return members
