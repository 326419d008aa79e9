local Model = require "luaster.objects.model"
local core = require "luaster.core.model"
local errors = require "luaster.errors"
local selection = require "luaster.selection"

---@param args table
---@return Model
return function(args)
  local mesh = args.MAILLAGE
  local model = Model:new { handle = core.create(mesh, args.INTEGRATION == "REDUITE"), mesh = mesh,
    integration = args.INTEGRATION, modellings = {}, lists = {} }
  local seen = {}
  for _, block in ipairs(args.AFFE) do
    local name = block.MODELISATION
    local cells = selection.cells(mesh, block) or selection.all(mesh, "cells")
    model.dimension, model.axisymmetric = errors.within(block, "MODELISATION", core.assign, model, name, cells)
    model.modellings[#model.modellings + 1] = not seen[name] and name or nil
    seen[name] = true
  end
  if #model:members "body" == 0 then
    errors.at(args.AFFE[1], "MODELISATION", "none of the cells is %s; %s",
      model.dimension == 3 and "a solid" or "a surface",
      model.dimension == 3 and mesh:dimension() == 2 and 'use "PLAN" or "AXIS" on a 2D mesh'
        or ("include the body in the selection; Gmsh saves only the cells of physical groups, and needs -%d")
          :format(model.dimension))
  end
  errors.within(args, "MAILLAGE", core.check_folds, model)
  return model
end
