-- A projection: the way from the cells of one mesh to the nodes and cells of another.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local core = require "luaster.core.placement"
local errors = require "luaster.errors"
local evaluation = require "luaster.post.evaluation"
local list = require "luaster.core.list"
local log = require "luaster.log"
local probe = require "luaster.post.probe"
local select = require "luaster.core.select"
local selection = require "luaster.selection"

---A part of the source, and the part of the target that it serves.
---@class Pairing
---@field moved Mesh The source, after TRANSF_GEOM_1.
---@field locator userdata
---@field nodes List Of the target.
---@field cells List? Of the target, if the block names cells.
---@field transform table[]? TRANSF_GEOM_2.

---@class Projection
---@field source Mesh
---@field source_model table?
---@field mesh Mesh The target.
---@field model table? On the target.
---@field pairings Pairing[]
---@field limits table With DISTANCE_MAX, DISTANCE_ALARME and ALARME.
---@field placements table<Location, userdata>
local Projection = require("luaster.object").class("projection")

local DIMENSIONS = { ["3D"] = 3, ["2D"] = 2, ["2.5D"] = 2, ["1.5D"] = 1 }

---@param mesh Mesh
---@param transform table[]? Two or three functions of X, Y and Z.
---@return Mesh
local function transformed(mesh, transform)
  local value = require("luaster.objects.function").value
  return transform and mesh:copy():move(function(x, y, z)
    local point = { X = x, Y = y, Z = z }
    return value(transform[1], point), value(transform[2], point), value(transform[3] or 0, point)
  end) or mesh
end

---@param self Projection
---@param args table
---@param block table A VIS_A_VIS, or the command itself.
---@return Pairing
local function pair(self, args, block)
  local cells = selection.cells(self.source, block, "_1")
  if block.GROUP_NO_1 or block.NOEUD_1 then
    cells = select.cells_on(self.source, selection.nodes(self.source, block, "_1"), "all")
  end
  local dimension = DIMENSIONS[block.CAS_FIGURE or args.CAS_FIGURE]
  cells = errors.within(block, nil, probe.searchable, self.source, self.source_model, cells, dimension)
  local moved = transformed(self.source, block.TRANSF_GEOM_1 or args.TRANSF_GEOM_1)
  local nodes = selection.nodes(self.mesh, block, "_2")
  if self.model then
    local own = self.model:members "nodes"
    nodes = nodes and list.intersection(nodes, own) or own
  end
  return {
    moved = moved,
    locator = core.locator(moved, cells),
    nodes = nodes or selection.all(self.mesh, "nodes"),
    cells = selection.cells(self.mesh, block, "_2"),
    transform = block.TRANSF_GEOM_2 or args.TRANSF_GEOM_2,
  }
end

---@param args table With the keywords of PROJ_CHAMP.
---@param source Mesh
---@param source_model table?
---@return Projection
function Projection.create(args, source, source_model)
  local self = Projection:new {
    source = source,
    source_model = source_model,
    model = args.MODELE_2,
    mesh = args.MAILLAGE_2 or args.MODELE_2.mesh,
    limits = { DISTANCE_MAX = args.DISTANCE_MAX, DISTANCE_ALARME = args.DISTANCE_ALARME,
      ALARME = args.ALARME },
    pairings = {},
    placements = {},
  }
  for i, block in ipairs(args.VIS_A_VIS or { args }) do
    self.pairings[i] = pair(self, args, block)
  end
  return self
end

---Where the target's sites lie in the source's space. A plane source ignores their z.
---@param layout FieldLayout
---@param pairing Pairing
---@return Field
local function positions_of(layout, pairing)
  local positions = evaluation.positions(layout)
  if pairing.transform then
    local formulas = Field.create(positions:layout { quantity = "GEOM_F" }, 0)
    formulas.functions = {}
    for axis, f in ipairs(pairing.transform) do
      compose.assign({ formulas, axis }, nil, evaluation.enrol(formulas, f))
    end
    positions = evaluation.apply(formulas, { positions })
  end
  if pairing.moved:dimension() == 2 then
    compose.assign({ positions, 3 }, nil, 0)
  end
  return positions
end

---@param self Projection
---@param placement userdata
---@param noun string
local function comment_on(self, placement, noun)
  local placed, far, farthest = core.census(placement)
  local threshold = self.limits.DISTANCE_ALARME
  if placed == 0 then
    errors.input("no part of the second mesh is within DISTANCE_MAX of the first")
  end
  log.info("PROJ_CHAMP: %d %s placed, %s", placed, noun,
    farthest > 0 and ("the farthest %.3g outside the first mesh"):format(farthest)
      or "all inside the first mesh")
  if self.limits.ALARME and (threshold and farthest > threshold or not threshold and far > 0) then
    log.warning("PROJ_CHAMP: some %s are up to %.3g outside the first mesh, and take the nearest value; "
      .. "check the meshes' units and positions, or set DISTANCE_MAX", noun, farthest)
  end
end

---@param layout FieldLayout On the target.
---@return userdata
function Projection:placement(layout)
  local location = layout.location
  if not self.placements[location] then
    local placement
    for _, pairing in ipairs(self.pairings) do
      local positions = positions_of(layout, pairing)
      local owners = location == "NOEU" and pairing.nodes
        or probe.searchable(self.mesh, self.model,
          pairing.cells or select.cells_on(self.mesh, pairing.nodes, "all"))
      placement = placement or core.create(pairing.moved, positions)
      core.place(placement, pairing.locator, positions, owners, self.limits.DISTANCE_MAX or math.huge)
    end
    comment_on(self, placement, location == "NOEU" and "nodes" or location .. " points")
    self.placements[location] = placement
  end
  return self.placements[location]
end

---@param field Field On the source; the result has its location.
---@return Field
function Projection:apply(field)
  local layout = field:layout()
  layout.mesh, layout.model = self.mesh, self.model
  local projected = Field.create(layout)
  core.transfer(self:placement(layout), field, projected)
  return projected
end

---@return string
function Projection:summary()
  return ("projection from %s to %s"):format(self.source.source, self.mesh.source)
end

return Projection
