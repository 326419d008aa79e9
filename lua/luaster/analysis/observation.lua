-- OBSERVATION: a table of temperatures at steps that need not be stored.
local Table = require "luaster.objects.table"
local errors = require "luaster.errors"
local fields = require "luaster.core.field"
local schedule = require "luaster.analysis.schedule"
local selection = require "luaster.selection"

local COLUMNS = { "NOM_OBSERVATION", "NUME_REUSE", "NUME_OBSE", "INST", "NOM_CHAM", "EVAL_CHAM", "NOM_CMP",
  "EVAL_CMP", "NOEUD", "VALE" }

---@type table<string, fun(kept: number, value: number): number>
local FOLDS = {
  MIN = math.min,
  MAX = math.max,
  MOY = function(kept, value) return kept + value end,
  MINI_ABS = function(kept, value) return math.min(math.abs(kept), math.abs(value)) end,
  MAXI_ABS = function(kept, value) return math.max(math.abs(kept), math.abs(value)) end,
}

---@param how string
---@param values number[]
---@return number
local function reduce(how, values)
  local kept = how == "MOY" and 0 or values[1]
  for _, value in ipairs(values) do
    kept = FOLDS[how](kept, value)
  end
  return how == "MOY" and kept / #values or kept
end

---@param block table
---@param nodes List
---@param field Field
---@return {NOEUD: string?, VALE: number}[]
local function observe(block, nodes, field)
  if not block.FORMULE and (block.EVAL_CHAM == "MIN" or block.EVAL_CHAM == "MAX") then
    local all = fields.statistics(field.handle, 1, nodes)
    return { all and { VALE = all[block.EVAL_CHAM:lower()].value } }
  end
  local values, owners = fields.values(field.handle, 1, nodes)
  values = block.FORMULE and require("luaster.objects.function").along(block.FORMULE, values) or values
  if block.EVAL_CHAM ~= "VALE" then
    return { values[1] and { VALE = reduce(block.EVAL_CHAM, values) } }
  end
  local rows = {}
  for i, value in ipairs(values) do
    rows[i] = { NOEUD = field:owner_name(owners[i]), VALE = value }
  end
  return rows
end

---@param result Result its table OBSERVATION grows
---@param blocks table[]
---@return fun(step: integer, time: number, temperature: fun(): Field)
return function(result, blocks)
  result.tables = result.tables or {}
  result.tables.OBSERVATION = result.tables.OBSERVATION or Table.create(COLUMNS)
  local rows, nodes, due = result.tables.OBSERVATION, {}, {}
  local run = #rows > 0 and rows.rows[#rows].NUME_REUSE + 1 or 0
  for i, block in ipairs(blocks) do
    nodes[i], due[i] = selection.nodes(result.mesh, block), schedule.selector(block, block.PAS_OBSE)
  end
  return function(step, time, temperature)
    for i, block in ipairs(blocks) do
      local wanted = step == 0 and block.OBSE_ETAT_INIT or step > 0 and due[i](step, time)
      local found = wanted and observe(block, nodes[i], temperature()) or {}
      if wanted and #found == 0 then
        errors.at(block, nil, "none of its nodes belongs to the model's body")
      end
      for _, row in ipairs(found) do
        row.NOM_OBSERVATION, row.NUME_REUSE, row.NUME_OBSE = block.TITRE or "OBSERVATION_" .. i, run, #rows + 1
        row.INST, row.NOM_CHAM, row.NOM_CMP = time, "TEMP", "TEMP"
        row.EVAL_CHAM, row.EVAL_CMP = block.EVAL_CHAM, block.EVAL_CMP
        rows:add_row(row)
      end
    end
  end
end
