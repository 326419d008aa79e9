local MaterialField = require("luaster.objects.material").MaterialField
local errors = require "luaster.errors"
local object = require "luaster.object"
local selection = require "luaster.selection"

---@param mesh Mesh
---@param block table
---@param zone table
---@return Zone
local function place(mesh, block, zone)
  zone.cells = selection.cells(mesh, block) or selection.all(mesh, "cells")
  zone.place = selection.describe(block)
  return zone
end

---@param mesh Mesh
---@param block table
---@return Zone
local function neutral_zone(mesh, block)
  local field = block.CHAM_GD
  if not field then
    errors.at(block, "CHAM_GD", "is required for NEUT1")
  elseif field.mesh ~= mesh then
    errors.at(block, "CHAM_GD", "%s is on another mesh; carry it over with PROJ_CHAMP", object.name(field))
  elseif field.functions then
    errors.at(block, "CHAM_GD", 'holds functions; evaluate them with CREA_CHAMP{OPERATION = "EVAL"}')
  elseif field.components[1] ~= "X1" and #field.components > 1 then
    errors.at(block, "CHAM_GD", "must have one component, or X1 as its first")
  end
  return place(mesh, block, { field = field:copy() })
end

---@param block table
---@return Material
local function thermal_one(block)
  local found
  for _, material in ipairs(block.MATER) do
    if found and material.behaviour then
      errors.at(block, "MATER", "%s and %s are both thermal; give each its own block and cells", object.name(found),
        object.name(material))
    end
    found = material.behaviour and material or found
  end
  return found or block.MATER[1]
end

---@param args table
---@return MaterialField
return function(args)
  local mesh = args.MAILLAGE or args.MODELE.mesh
  if args.MODELE and args.MODELE.mesh ~= mesh then
    errors.at(args, "MODELE", "is not on the mesh given as MAILLAGE")
  end
  local materials = MaterialField:new { mesh = mesh, zones = {}, neutrals = {} }
  for i, block in ipairs(args.AFFE) do
    materials.zones[i] = place(mesh, block, { material = thermal_one(block) })
  end
  for _, block in ipairs(args.AFFE_VARC or {}) do
    if block.NOM_VARC == "NEUT1" then -- no thermal coefficient can depend on the others
      table.insert(materials.neutrals, neutral_zone(mesh, block))
    end
  end
  return materials
end
