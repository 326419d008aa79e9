-- TEST_RESU: compares values of fields, results and meshes with those that are expected.
local comparison = require "luaster.comparison"
local errors = require "luaster.errors"
local reading = require "luaster.post.reading"
local selection = require "luaster.selection"
local states = require "luaster.post.states"

---@param block table
---@return number value, string subject
local function read_field(block)
  return reading.value(block.CHAM_GD, block)
end

---@param block table
---@return number value, string subject
local function read_result(block)
  local result = block.RESULTAT
  local tolerance = {
    PRECISION = block.TOLE_MACHINE[#block.TOLE_MACHINE],
    CRITERE = block.CRITERE[#block.CRITERE],
  }
  local state = states.one(result, block, tolerance)
  local when = #result.states > 1 and (", order %d, instant %.6g"):format(state.order, state.time) or ""
  if block.PARA then
    local parameters = {
      INST = state.time,
      NUME_ORDRE = state.order,
      PARM_THETA = state.step and state.step.theta or 1,
    }
    return parameters[block.PARA], block.PARA .. when
  end
  local name = block.NOM_CHAM or "TEMP"
  local value, subject = reading.value(result:field(name, state, block), block)
  return value, (name == "TEMP" and "" or name .. " ") .. subject .. when
end

local GROUP_SIZES = {
  NB_MA_GROUP_MA = { entity = "cells", keyword = "NOM_GROUP_MA" },
  NB_NO_GROUP_NO = { entity = "nodes", keyword = "NOM_GROUP_NO" },
}

---@param block table
---@return integer value, string subject
local function read_mesh(block)
  local mesh, size = block.MAILLAGE, GROUP_SIZES[block.CARA]
  if size and not block[size.keyword] then
    errors.at(block, "CARA", "%s needs %s", block.CARA, size.keyword)
  elseif size then
    return #selection.groups(mesh, size.entity, block, size.keyword)[1],
      block.CARA .. " of " .. block[size.keyword]
  end
  local counts = {
    NB_NOEUD = mesh:node_count(),
    NB_MAILLE = mesh:cell_count(),
    NB_GROUP_MA = #mesh:group_names "cells",
    NB_GROUP_NO = #mesh:group_names "nodes",
  }
  return counts[block.CARA], block.CARA
end

local READERS = {
  { "CHAM_NO", read_field },
  { "CHAM_ELEM", read_field },
  { "CARTE", read_field },
  { "RESU", read_result },
  { "MAILLAGE", read_mesh },
}

---@param args table
---@param study table
return function(args, study)
  for _, reader in ipairs(READERS) do
    for _, block in ipairs(args[reader[1]] or {}) do
      comparison.check(study, block, reader[2](block))
    end
  end
end
