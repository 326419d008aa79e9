local Mesh = require "luaster.objects.mesh"
local core = require "luaster.core.mesh"
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local log = require "luaster.log"
local selection = require "luaster.selection"

---The first name of a series that neither mesh uses.
---@param meshes Mesh[]
---@param entity Entity
---@param stem string
---@param number integer
---@return string
local function free_name(meshes, entity, stem, number)
  local name = stem .. number
  local taken = core.group(meshes[1], entity, name) or core.group(meshes[2], entity, name)
  return taken and free_name(meshes, entity, stem, number + 1) or name
end

---Renames the groups of `second` that `first` has too. Code_Aster's new name, seven characters and
---a digit, finds them as well.
---@param first Mesh
---@param second Mesh
local function rename_clashes(first, second)
  local meshes, renamed, told = { first, second }, {}, {}
  for _, entity in ipairs { "cells", "nodes" } do
    for _, name in ipairs(second:group_names(entity)) do
      if core.group(first, entity, name) then
        local new_name = free_name(meshes, entity, name .. "_", 2)
        local alias = free_name(meshes, entity, (name .. "_______"):sub(1, 7), 0)
        core.set_group(second, entity, new_name, (core.group(second, entity, name)), alias)
        core.remove_group(second, entity, name)
        renamed[#renamed + 1] = not told[new_name] and new_name or nil
        told[new_name] = true
      end
    end
  end
  if #renamed > 0 then
    local names = selection.describe { GROUP_MA = renamed }
    log.warning("both meshes have groups of the same name; those of MAILLAGE_2 become %s", names)
  end
end

---@param args table
---@param joined Mesh
---@return Mesh
local function weld(args, joined)
  local block, first, second = args.COLLAGE, args.MAILLAGE_1, args.MAILLAGE_2
  local face_1 = selection.cells(first, block, "_1")
  local second_cells = list.range(first:cell_count() + 1, joined:cell_count())
  local face_2 = list.pick(second_cells, selection.cells(second, block, "_2"))
  local weld_faces = require("luaster.core.geometry").weld
  local merged = errors.within(block, "GROUP_MA_2", weld_faces, joined, face_1, face_2)
  local nodes = list.difference(selection.all(joined, "nodes"), merged)
  local cells = list.difference(selection.all(joined, "cells"), face_1, face_2)
  return Mesh.wrap(core.extract(joined, nodes, cells), joined.source)
end

---@param args table
---@return Mesh
return function(args)
  local second = args.MAILLAGE_2:copy()
  rename_clashes(args.MAILLAGE_1, second)
  local joined = Mesh.wrap(core.join(args.MAILLAGE_1, second), "ASSE_MAILLAGE")
  return args.OPERATION == "COLLAGE" and weld(args, joined) or joined
end
