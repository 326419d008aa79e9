local core = require "luaster.core.mesh"
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local log = require "luaster.log"
local members = require "luaster.mesh.members"
local select = require "luaster.core.select"
local selection = require "luaster.selection"

local REMOVAL = { cells = "DETR_GROUP_MA", nodes = "DETR_GROUP_NO" }
local ROLES = { SOMMET = "vertex", MILIEU = "edge", CENTRE = "centre" }

---A group's alias is not a name of its own, and may be taken.
---@param mesh Mesh
---@param entity Entity
---@param name string
---@return List?
local function existing(mesh, entity, name)
  local group, own_name = core.group(mesh, entity, name)
  return own_name == name and group or nil
end

---@param args table
---@param entity Entity
---@param name string
---@param chosen List
local function store(args, entity, name, chosen)
  if #chosen > 0 then
    core.set_group(args.MAILLAGE, entity, name, chosen)
    log.info("group %s: %d %s", name, #chosen, #chosen == 1 and entity:sub(1, -2) or entity)
  elseif args.ALARME then
    log.warning('no %s meets the condition, so group "%s" is not created', entity:sub(1, -2), name)
  end
end

---@param args table
---@param entity Entity
---@param block table
---@param study Study
local function create(args, entity, block, study)
  if existing(args.MAILLAGE, entity, block.NOM) then
    errors.at(block, "NOM", 'group "%s" exists already; choose another name, or add %s = _F{NOM = "%s"}',
      block.NOM, REMOVAL[entity], block.NOM)
  end
  store(args, entity, block.NOM, members[entity](args.MAILLAGE, block, study))
end

---@param args table
---@param name string
---@param cells List
---@param role? string
local function group_nodes_of(args, name, cells, role)
  local mesh = args.MAILLAGE
  local nodes = role and select.nodes_by_role(mesh, cells, role) or core.nodes_of(mesh, cells)
  local present = existing(mesh, "nodes", name)
  if not present then
    store(args, "nodes", name, list.sorted(nodes))
  elseif #present ~= #nodes or #list.difference(nodes, present) > 0 then
    log.warning('node group "%s" exists already, with other nodes, and is kept as it is', name)
  end
end

---One node group for each of some cell groups, in ascending order as in Code_Aster.
---@param args table
---@param block table
local function create_from_cells(args, block)
  local mesh = args.MAILLAGE
  local sources = block.GROUP_MA and block or { GROUP_MA = mesh:group_names("cells") }
  local names = block.NOM or sources.GROUP_MA
  if #names ~= #sources.GROUP_MA then
    errors.at(block, "NOM", "has %d names for the %d groups of GROUP_MA", #names, #sources.GROUP_MA)
  end
  for i, cells in ipairs(selection.groups(mesh, "cells", sources, "GROUP_MA")) do
    group_nodes_of(args, names[i], cells, ROLES[block.CRIT_NOEUD])
  end
  core.share_aliases(mesh)
end

---@param args table
---@param study Study
---@return Mesh
return function(args, study)
  for entity, keyword in pairs(REMOVAL) do
    for _, block in ipairs(args[keyword] or {}) do
      for _, name in ipairs(block.NOM) do
        core.remove_group(args.MAILLAGE, entity, name)
      end
    end
  end
  for _, block in ipairs(args.CREA_GROUP_MA or {}) do
    create(args, "cells", block, study)
  end
  for _, block in ipairs(args.CREA_GROUP_NO or {}) do
    if block.TOUT_GROUP_MA or block.GROUP_MA and not block.OPTION then
      create_from_cells(args, block)
    elseif block.NOM then
      create(args, "nodes", block, study)
    end
  end
  return args.MAILLAGE
end
