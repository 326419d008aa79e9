-- LIRE_MAILLAGE: reads a mesh, whose format is known from the file's content.
local Mesh = require "luaster.objects.mesh"
local errors = require "luaster.errors"
local log = require "luaster.log"
local mesh_file = require "luaster.core.mesh_file"
local pending = require "luaster.files.pending"

local DEFAULT_UNIT = 20

---@param args table
---@param study Study
---@return Mesh
return function(args, study)
  local converted = not args.FICHIER and pending.of(study).conversions[args.UNITE or DEFAULT_UNIT]
  local path = converted and converted.path or study:input_file(args, DEFAULT_UNIT)
  local unwritten = study.checking and pending.of(study).meshes[path]
  if unwritten then
    return Mesh.wrap(unwritten:copy().handle, path)
  end
  local handle, format = errors.within(args, args.UNITE and "UNITE" or args.FICHIER and "FICHIER" or nil,
    mesh_file.read, path, {
      med_name = args.NOM_MED,
      colour_groups = args.CREA_GROUP_COUL or converted and converted.colour_groups,
    })
  local mesh = Mesh.wrap(handle, path)
  log.info("read %s (%s): %d nodes, %d cells, %d groups", path, format, mesh:node_count(), mesh:cell_count(),
    #mesh:group_names "cells" + #mesh:group_names "nodes")
  if args.INFO == 2 then
    log.info("%s", mesh:summary())
  end
  return mesh
end
