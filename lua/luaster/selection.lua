-- TOUT, GROUP_MA, MAILLE, GROUP_NO, NOEUD and their SANS_ forms, as lists of cells or nodes.
local core = require "luaster.core.mesh"
local errors = require "luaster.errors"
local list = require "luaster.core.list"

local selection = {}

---@alias List userdata an ordered set of nodes or cells, with # and indexing

local NAMES_SHOWN = 12
local GROUP_KEYWORD = { cells = "GROUP_MA", nodes = "GROUP_NO" }
local MEMBER_KEYWORD = { cells = "MAILLE", nodes = "NOEUD" }
local NOUN = { cells = "cell", nodes = "node" }
local OTHER_KIND = {
  cells = '; "%s" is a group of nodes, and cells are needed here',
  nodes = '; "%s" is a group of cells: use GROUP_MA, or DEFI_GROUP\'s CREA_GROUP_NO',
}

---@param value string|string[]|nil
---@return string[]
local function as_array(value)
  return type(value) == "table" and value or { value }
end

---@param names string[]
---@param count? integer of all the names, if these are only the first
---@return string
local function abridge(names, count)
  local shown = table.concat(names, ", ", 1, math.min(#names, NAMES_SHOWN))
  local more = (count or #names) - NAMES_SHOWN
  return more > 0 and ("%s and %d more"):format(shown, more) or shown
end

---@param mesh Mesh
---@param entity Entity
---@param name string
---@return string
local function advice_on_group(mesh, entity, name)
  if core.group(mesh, entity == "cells" and "nodes" or "cells", name) then
    return OTHER_KIND[entity]:format(name)
  end
  local first, second = name:match("^([^,]+), *([^,]+)")
  if first and core.group(mesh, entity, first) then
    return ('; give several as {"%s", "%s"}'):format(first, second)
  end
  local known = mesh:group_names(entity)
  local suggestion = errors.suggest(name, known)
  if suggestion ~= "" then
    return suggestion
  end
  return #known > 0 and ("; its %s groups are %s"):format(NOUN[entity], abridge(known))
    or ("; it has no %s groups"):format(NOUN[entity])
end

---One list for each group that a keyword names.
---@param mesh Mesh
---@param entity Entity
---@param block table
---@param keyword string
---@return List[]
function selection.groups(mesh, entity, block, keyword)
  local lists = {}
  for i, name in ipairs(as_array(block[keyword])) do
    lists[i] = core.group(mesh, entity, name)
    if not lists[i] then
      local advice = advice_on_group(mesh, entity, name)
      errors.at(block, keyword, 'no group "%s" in %s%s', name, mesh.source, advice)
    end
  end
  return lists
end

---@param mesh Mesh
---@param entity Entity
---@param block table
---@param keyword string
---@return List
local function named_members(mesh, entity, block, keyword)
  local numbers = {}
  for i, name in ipairs(as_array(block[keyword])) do
    numbers[i] = core.find(mesh, entity, name)
    if not numbers[i] then
      local advice = core.group(mesh, entity, name)
          and ("; it is a group, so use %s"):format(GROUP_KEYWORD[entity])
        or errors.suggest(name, { core.find(mesh, entity, name:upper()) and name:upper() })
      errors.at(block, keyword, 'no %s "%s" in %s%s', NOUN[entity], name, mesh.source, advice)
    end
  end
  return list.new(numbers)
end

---The groups, then the members, of keywords spelt as `form` says; nil if there are none.
---@param mesh Mesh
---@param entity Entity
---@param block table
---@param form string such as "SANS_%s" or "%s_1"
---@return List?
local function named(mesh, entity, block, form)
  local groups, members = form:format(GROUP_KEYWORD[entity]), form:format(MEMBER_KEYWORD[entity])
  if not block[groups] and not block[members] then
    return nil
  end
  local lists = selection.groups(mesh, entity, block, groups)
  lists[#lists + 1] = named_members(mesh, entity, block, members)
  return list.union(table.unpack(lists))
end

---The nodes that are named, directly or through their cells.
---@param mesh Mesh
---@param block table
---@param form string
---@return List?
local function named_nodes(mesh, block, form)
  local cells, nodes = named(mesh, "cells", block, form), named(mesh, "nodes", block, form)
  local of_cells = cells and core.nodes_of(mesh, cells)
  return of_cells and nodes and list.union(of_cells, nodes) or of_cells or nodes
end

---@param chosen List?
---@param excluded List?
---@return List?
local function without(chosen, excluded)
  return chosen and excluded and list.difference(chosen, excluded) or chosen
end

---@param mesh Mesh
---@param entity Entity
---@return List
function selection.all(mesh, entity)
  return list.range(1, core.count(mesh, entity))
end

---@param mesh Mesh
---@param block table
---@param suffix? string such as "_1" or "_MAIT"
---@return List? cells nil if the block names none
function selection.cells(mesh, block, suffix)
  suffix = suffix or ""
  local cells = named(mesh, "cells", block, "%s" .. suffix)
  cells = block["TOUT" .. suffix] and selection.all(mesh, "cells") or cells
  return without(cells, named(mesh, "cells", block, "SANS_%s"))
end

---@param mesh Mesh
---@param block table
---@param suffix? string
---@return List? nodes nil if the block names none
function selection.nodes(mesh, block, suffix)
  return without(selection.named_nodes(mesh, block, suffix), selection.excluded_nodes(mesh, block))
end

---The nodes before the SANS_ keywords take any away.
---@param mesh Mesh
---@param block table
---@param suffix? string
---@return List?
function selection.named_nodes(mesh, block, suffix)
  suffix = suffix or ""
  local nodes = named_nodes(mesh, block, "%s" .. suffix)
  return block["TOUT" .. suffix] and selection.all(mesh, "nodes") or nodes
end

---The nodes that the SANS_ keywords take away.
---@param mesh Mesh
---@param block table
---@return List?
function selection.excluded_nodes(mesh, block)
  return named_nodes(mesh, block, "SANS_%s")
end

---The one node of NOEUD or GROUP_NO, with a suffix such as "_ORIG"; nil if neither is given.
---@param mesh Mesh
---@param block table
---@param suffix? string
---@return integer?
function selection.node(mesh, block, suffix)
  suffix = suffix or ""
  local nodes = named(mesh, "nodes", block, "%s" .. suffix)
  if nodes and #nodes ~= 1 then
    local keyword = block["GROUP_NO" .. suffix] and "GROUP_NO" or "NOEUD"
    errors.at(block, keyword .. suffix, "names %d nodes; exactly one is needed", #nodes)
  end
  return nodes and nodes[1]
end

---The names that a block gives, for logs and tables: "HOT, COLD".
---@param block table
---@param suffix? string
---@return string
function selection.describe(block, suffix)
  local names = {}
  for _, keyword in ipairs { "GROUP_MA", "MAILLE", "GROUP_NO", "NOEUD" } do
    local given = as_array(block[keyword .. (suffix or "")])
    table.move(given, 1, #given, #names + 1, names)
  end
  return #names > 0 and abridge(names) or "TOUT"
end

---The names of some nodes or cells, for messages: "M1, M2 and 30 more".
---@param mesh Mesh
---@param entity Entity
---@param members List
---@return string
function selection.names(mesh, entity, members)
  local names = {}
  for i = 1, math.min(#members, NAMES_SHOWN) do
    names[i] = core.name(mesh, entity, members[i])
  end
  return abridge(names, #members)
end

return selection
