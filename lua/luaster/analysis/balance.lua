-- The heat balance of a stored state, by occurrence of each load.
local core = require "luaster.core.problem"
local object = require "luaster.object"

local balance = {}

---@class BalanceRow
---@field TYPE string
---@field LIEU string?
---@field CHARGE string?
---@field PUISSANCE number

---The temperature at the start of the step that led to a state, if a step did.
---@param result Result
---@param state State
---@return Field?
local function start_of(result, state)
  if not state.step then
    return nil
  end
  return result:field("TEMP", state.step.previous or { fields = { TEMP = state.fields._TEMP_START } })
end

---@param result Result
---@param state State one that was solved for
---@param handle userdata its problem, prepared
---@return BalanceRow[] loads each occurrence, walls included
---@return number stored the rate of stored energy
---@return number imbalance what comes in, less that
function balance.of_state(result, state, handle)
  local problem, step = state.problem, state.step or {}
  local powers = core.balance(handle, { time = state.time, temperature = result:field("TEMP", state),
    start_time = step.start_time, start = start_of(result, state), theta = step.theta })
  local found, stored, incoming = {}, 0.0, 0.0
  for i, power in ipairs(powers) do
    local part = problem.terms[i] or problem.constraints[i - #problem.terms]
    if part.kind == "SOLID" then
      stored = stored + power
    else
      local of_load = found[part.excitation] or {}
      found[part.excitation], of_load[part.occurrence] = of_load, (of_load[part.occurrence] or 0.0) + power
      incoming = incoming + (part.kind == "WALL" and 0 or power)
    end
  end
  local rows = {}
  for _, excitation in ipairs(problem.excitations) do
    for _, occurrence in ipairs(excitation.CHARGE.occurrences) do
      rows[#rows + 1] = { TYPE = occurrence.keyword, LIEU = occurrence.place, CHARGE = object.name(excitation.CHARGE),
        PUISSANCE = (found[excitation] or {})[occurrence] or 0.0 }
    end
  end
  return rows, stored, incoming - stored
end

---One line, with a sum for each keyword.
---@param result Result
---@param state State
---@param handle userdata
---@return string
function balance.short(result, state, handle)
  local rows, stored, imbalance = balance.of_state(result, state, handle)
  local keywords, gains, losses = {}, {}, {}
  for _, row in ipairs(rows) do
    local keyword = row.TYPE
    keywords[#keywords + 1] = not gains[keyword] and keyword or nil
    gains[keyword] = (gains[keyword] or 0) + math.max(row.PUISSANCE, 0)
    losses[keyword] = (losses[keyword] or 0) + math.min(row.PUISSANCE, 0)
  end
  local parts = {}
  for i, keyword in ipairs(keywords) do
    local gain, loss = gains[keyword], losses[keyword]
    parts[i] = keyword == "ECHANGE_PAROI" and ("%.6g across %s"):format(gain - loss, keyword)
      or gain > 0 and loss < 0 and ("%s %+.6g %+.6g"):format(keyword, gain, loss)
      or ("%s %+.6g"):format(keyword, gain + loss)
  end
  parts[#parts + 1] = state.step and ("stored %+.6g"):format(stored)
  parts[#parts + 1] = ("imbalance %.1e"):format(imbalance)
  return table.concat(parts, ", ")
end

return balance
