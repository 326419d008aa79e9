-- A model: the finite elements that the cells of a mesh carry.
local core = require "luaster.core.model"
local errors = require "luaster.errors"
local object = require "luaster.object"

---@class Model
---@field handle userdata
---@field mesh Mesh
---@field dimension integer
---@field axisymmetric boolean
---@field modellings string[]
---@field integration string
---@field lists table<string, List>
local Model = object.class("model")

---@param role "body"|"skin"|"nodes"
---@return List members the cells of that role, or the nodes of both; ascending
function Model:members(role)
  self.lists[role] = self.lists[role] or role == "nodes" and core.nodes(self) or core.select(self, nil, role)
  return self.lists[role]
end

---@param role "body"|"skin"
---@return string census "4 QUAD4, 2 TRIA3"
function Model:census(role)
  local parts = {}
  for _, kind in ipairs(core.census(self)) do
    if kind.role == role then
      parts[#parts + 1] = ("%d %s%s"):format(kind.count, kind.type, kind.lumped and " (_DIAG)" or "")
    end
  end
  return #parts > 0 and table.concat(parts, ", ") or "none"
end

---Refuses an object that was made for another mesh.
---@param block table
---@param keyword string
function Model:require_same_mesh(block, keyword)
  if block[keyword] and block[keyword].mesh ~= self.mesh then
    errors.at(block, keyword, "%s was made for %s; make it again", object.name(block[keyword]),
      object.contrast(block[keyword].mesh, self.mesh))
  end
end

---@return string
function Model:summary()
  return ("%s model on %s, with %d nodes%s\n  body: %s\n  skin: %s"):format(table.concat(self.modellings, " and "),
    object.name(self.mesh), #self:members "nodes",
    self.integration == "REDUITE" and " and reduced integration" or "",
    self:census "body", self:census "skin")
end

return Model
