-- Where the occurrences of a keyword land on a model.
local core = require "luaster.core.model"
local errors = require "luaster.errors"
local log = require "luaster.log"
local selection = require "luaster.selection"

local landing = {}

local CELL_NOUNS = { "edges", "faces", "solids" }

---@param model Model
---@param role "body"|"skin"|"nodes"
---@return string
local function requirement(model, role)
  if role == "nodes" then
    return "none of its nodes belongs to a cell of the model"
  end
  local noun = CELL_NOUNS[model.dimension - (role == "skin" and 1 or 0)]
  return ("it needs %s that AFFE_MODELE gave an element, and there are none among its cells"):format(noun)
end

---@param model Model
---@param block table
---@param role "body"|"skin"|"nodes"
---@return List
local function chosen(model, block, role)
  local named = (role == "nodes" and selection.nodes or selection.cells)(model.mesh, block)
  if named then
    return named
  end
  log.warning("%s names no group, so it applies everywhere", errors.path(block))
  local everywhere = setmetatable({ TOUT = true }, { __index = block })
  return chosen(model, everywhere, role)
end

---@param model Model
---@param block table
---@param role "body"|"skin"
local function warn_of_idle_groups(model, block, role)
  for i, cells in ipairs(selection.groups(model.mesh, "cells", block, "GROUP_MA")) do
    if #core.select(model, cells, role) == 0 then
      log.warning('%s does nothing on group "%s": %s', errors.path(block), block.GROUP_MA[i], requirement(model, role))
    end
  end
end

---@param model Model
---@param block table
---@param role "body"|"skin"|"nodes"
---@param suffix? string
function landing.refuse(model, block, role, suffix)
  errors.at(block, nil, "lands on no element at %s: %s", selection.describe(block, suffix), requirement(model, role))
end

---The cells or nodes of each block. Where several name the same, the last wins.
---@param model Model
---@param blocks table[]
---@param role "body"|"skin"|"nodes"
---@return List[] shares
---@return List[] named by each block, before the later ones took theirs
function landing.share(model, blocks, role)
  if #blocks == 0 then
    return {}, {}
  end
  local lists = {}
  for i, block in ipairs(blocks) do
    lists[i] = chosen(model, block, role)
  end
  local shares, held = core.split(model:members(role), lists)
  for i, block in ipairs(blocks) do
    if held[i] == 0 then
      landing.refuse(model, block, role)
    elseif held[i] < #lists[i] and role ~= "nodes" then
      warn_of_idle_groups(model, block, role)
    end
  end
  return shares, lists
end

return landing
