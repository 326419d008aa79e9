-- A mesh, as a study reads it. Nodes and cells are numbered from 1; either may be given by name.
local core = require "luaster.core.mesh"
local errors = require "luaster.errors"
local list = require "luaster.core.list"

---@alias Entity "nodes"|"cells"

---@class Mesh
---@field handle userdata
---@field source string the file or the command that it came from
---@field revision integer grows whenever nodes move or cells turn over
local Mesh = require("luaster.object").class("mesh")

local GROUPS_SHOWN = 24

---@param handle userdata
---@param source string
---@return Mesh
function Mesh.wrap(handle, source)
  return Mesh:new { handle = handle, source = source, revision = 0 }
end

---A mesh written out by hand.
---@param nodes number[][] coordinates
---@param cells table[] each is {type, node...}
---@param groups? table<Entity, table<string, integer[]>>
---@return Mesh
function Mesh.build(nodes, cells, groups)
  local mesh = Mesh.wrap(core.create(nodes, cells), "the mesh")
  for entity, members_of in pairs(groups or {}) do
    local names = {}
    for name in pairs(members_of) do
      names[#names + 1] = name
    end
    table.sort(names)
    for _, name in ipairs(names) do
      core.set_group(mesh, entity, name, list.union(list.new(members_of[name])))
    end
  end
  return mesh
end

---@param mesh Mesh
---@param entity Entity
---@param which integer|string
---@return integer
local function number_of(mesh, entity, which)
  if type(which) ~= "string" then
    return which
  end
  return core.find(mesh, entity, which)
    or errors.input('no %s "%s" in %s', entity:sub(1, -2), which, mesh.source)
end

---@return integer
function Mesh:node_count()
  return core.count(self, "nodes")
end

---@return integer
function Mesh:cell_count()
  return core.count(self, "cells")
end

---@return integer dimension 2 when every z is 0, else 3
function Mesh:dimension()
  return core.dimension(self)
end

---@return number[] low, number[] high
function Mesh:bounds()
  return core.bounds(self)
end

---@param node integer|string
---@return number x, number y, number z
function Mesh:position(node)
  return core.position(self, number_of(self, "nodes", node))
end

---@param cell integer|string
---@return string type, integer[] nodes
function Mesh:cell(cell)
  return core.cell(self, number_of(self, "cells", cell))
end

---@param node integer
---@return string
function Mesh:node_name(node)
  return core.name(self, "nodes", node)
end

---@param cell integer
---@return string
function Mesh:cell_name(cell)
  return core.name(self, "cells", cell)
end

---@param entity Entity
---@return string[]
function Mesh:group_names(entity)
  return core.group_names(self, entity)
end

---@param entity Entity
---@param name string
---@return integer[]? members nil if there is no such group
function Mesh:group(entity, name)
  local members = core.group(self, entity, name)
  return members and list.to_array(members)
end

---@return Mesh
function Mesh:copy()
  return Mesh.wrap(core.extract(self), self.source)
end

---Moves every node, in place. The map may leave z out.
---@param map fun(x: number, y: number, z: number): number, number, number?
---@return Mesh self
function Mesh:move(map)
  core.move(self, map)
  self.revision = self.revision + 1
  return self
end

---@param mesh Mesh
---@return string
local function describe_cells(mesh)
  local parts = {}
  for i, row in ipairs(core.census(mesh)) do
    parts[i] = ("%d %s"):format(row.count, row.type)
  end
  return #parts > 0 and table.concat(parts, ", ") or "none"
end

---@param mesh Mesh
---@return string
local function describe_bounds(mesh)
  local low, high = mesh:bounds()
  local parts = {}
  for axis = 1, mesh:dimension() do
    parts[axis] = ("%s from %g to %g"):format(("xyz"):sub(axis, axis), low[axis], high[axis])
  end
  return table.concat(parts, ", ")
end

---@param mesh Mesh
---@param entity Entity
---@return string
local function describe_groups(mesh, entity)
  local names, parts = mesh:group_names(entity), {}
  for i = 1, math.min(#names, GROUPS_SHOWN) do
    parts[i] = ("%s (%d)"):format(names[i], #core.group(mesh, entity, names[i]))
  end
  if #names > GROUPS_SHOWN then
    parts[#parts + 1] = ("and %d more"):format(#names - GROUPS_SHOWN)
  end
  return #parts > 0 and table.concat(parts, ", ") or "none"
end

---@return string
function Mesh:summary()
  return table.concat({
    ("mesh from %s: %d nodes, %d cells"):format(self.source, self:node_count(), self:cell_count()),
    "  cells:       " .. describe_cells(self),
    "  extent:      " .. describe_bounds(self),
    "  cell groups: " .. describe_groups(self, "cells"),
    "  node groups: " .. describe_groups(self, "nodes"),
  }, "\n")
end

return Mesh
