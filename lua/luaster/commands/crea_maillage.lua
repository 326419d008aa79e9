local Mesh = require "luaster.objects.mesh"
local core = require "luaster.core.mesh"
local edit = require "luaster.core.edit"
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local log = require "luaster.log"
local select = require "luaster.core.select"
local selection = require "luaster.selection"

---@alias Maker fun(mesh: Mesh, block: table): Mesh

local CONVERSIONS = {
  LINE_QUAD = { SEG2 = "SEG3", TRIA3 = "TRIA6", QUAD4 = "QUAD8", TETRA4 = "TETRA10", PYRAM5 = "PYRAM13",
                PENTA6 = "PENTA15", HEXA8 = "HEXA20" },
  QUAD_LINE = { SEG3 = "SEG2", TRIA6 = "TRIA3", TRIA7 = "TRIA3", QUAD8 = "QUAD4", QUAD9 = "QUAD4",
                TETRA10 = "TETRA4", PYRAM13 = "PYRAM5", PENTA15 = "PENTA6", PENTA18 = "PENTA6",
                HEXA20 = "HEXA8", HEXA27 = "HEXA8" },
  HEXA20_27 = { QUAD8 = "QUAD9", HEXA20 = "HEXA27" },
  PENTA15_18 = { QUAD8 = "QUAD9", PENTA15 = "PENTA18" },
  QUAD8_9 = { QUAD8 = "QUAD9" },
  TRIA6_7 = { TRIA6 = "TRIA7" },
}

---@param name string of a conversion
---@return Maker
local function converter(name)
  return function(mesh, block)
    local cells, concerned = selection.cells(mesh, block), 0
    for from in pairs(CONVERSIONS[name]) do
      concerned = concerned + #select.cells_of_type(mesh, cells, from)
    end
    if concerned == 0 then
      log.notice("%s: none of these cells has a type that %s changes", errors.path(block), name)
    end
    local handle = edit.convert(mesh, cells, block.PREF_NOEUD or "", block.PREF_NUME, CONVERSIONS[name])
    return Mesh.wrap(handle, mesh.source)
  end
end

---@type Maker
local function modify_cells(mesh, block)
  if block.OPTION ~= "QUAD_TRIA3" then
    return converter(block.OPTION)(mesh, block)
  end
  local cells = selection.cells(mesh, block)
  return Mesh.wrap(edit.split_quadrangles(mesh, cells, block.PREF_MAILLE, block.PREF_NUME), mesh.source)
end

---@param mesh Mesh
---@param entity Entity
---@param block table
---@param keyword string of the groups to keep
local function keep_named_groups(mesh, entity, block, keyword)
  local named = {}
  for _, name in ipairs(block[keyword] or {}) do
    local _, own_name = core.group(mesh, entity, name)
    named[own_name or name] = true
  end
  for _, name in ipairs(mesh:group_names(entity)) do
    if not named[name] then
      core.remove_group(mesh, entity, name)
    end
  end
end

---@type Maker
local function restrict(mesh, block)
  local cells, nodes = selection.cells(mesh, block), selection.named_nodes(mesh, block)
  local part = Mesh.wrap(core.extract(mesh, list.sorted(nodes), list.sorted(cells)), mesh.source)
  if not block.TOUT_GROUP_MA then
    keep_named_groups(part, "cells", block, "GROUP_MA")
  end
  if not block.TOUT_GROUP_NO then
    keep_named_groups(part, "nodes", block, "GROUP_NO")
  end
  return part
end

---Puts the cells that `made` has beyond those of `mesh` in new groups.
---@param mesh Mesh
---@param made Mesh
---@param block table
---@param keyword string of the groups' names
---@param names string[]
local function group_new_cells(mesh, made, block, keyword, names)
  for _, name in ipairs(names) do
    if core.group(made, "cells", name) then
      errors.at(block, keyword, 'group "%s" exists already; choose another name', name)
    end
    core.set_group(made, "cells", name, list.range(mesh:cell_count() + 1, made:cell_count()))
  end
end

---@type Maker
local function copy_cells(mesh, block)
  local made = mesh:copy()
  edit.add_copies(made, selection.cells(mesh, block), block.PREF_MAILLE, block.PREF_NUME)
  group_new_cells(mesh, made, block, "NOM", { block.NOM })
  return made
end

---@type Maker
local function add_point_cells(mesh, block)
  local made = mesh:copy()
  edit.add_point_cells(made, selection.nodes(mesh, block))
  group_new_cells(mesh, made, block, "NOM_GROUP_MA", block.NOM_GROUP_MA or {})
  return made
end

---@type table<string, Maker>
local MAKERS = {
  LINE_QUAD = converter("LINE_QUAD"),
  QUAD_LINE = converter("QUAD_LINE"),
  HEXA20_27 = converter("HEXA20_27"),
  PENTA15_18 = converter("PENTA15_18"),
  MODI_MAILLE = modify_cells,
  RESTREINT = restrict,
  CREA_MAILLE = copy_cells,
  CREA_POI1 = add_point_cells,
}

---@param args table
---@return Mesh
return function(args)
  local mesh = args.MAILLAGE
  for keyword, make in pairs(MAKERS) do
    local given = args[keyword] or {}
    for _, block in ipairs(given[1] and given or { args[keyword] }) do
      mesh = errors.within(block, nil, make, mesh, block)
    end
  end
  return mesh
end
