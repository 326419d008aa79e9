-- Finds the states of a result that the keywords of catalog/blocks/states.yaml name.
local errors = require "luaster.errors"

local states = {}

local DEFAULT_PRECISION = 1e-6

---@param result Result
---@param order integer
---@param block table
---@param keyword string
---@return State
local function with_order(result, order, block, keyword)
  local all = result.states
  local guess = all[order - all[1].order + 1]
  if guess and guess.order == order then
    return guess
  end
  for _, state in ipairs(all) do
    if state.order == order then
      return state
    end
  end
  local first, last = all[1].order, all[#all].order
  errors.at(block, keyword, "no state has order %.10g; %s", order,
    first == last and "the only one has order " .. first
      or ("the orders go from %d to %d"):format(first, last))
end

---@param result Result
---@param time number
---@param block table With PRECISION and CRITERE, or without for their defaults.
---@return State? match
---@return State? nearest
function states.at_time(result, time, block)
  local nearest
  for _, state in ipairs(result.states) do
    if not nearest or math.abs(state.time - time) <= math.abs(nearest.time - time) then
      nearest = state
    end
  end
  local scale = block.CRITERE == "ABSOLU" and 1 or math.abs(time)
  local tolerance = (block.PRECISION or DEFAULT_PRECISION) * scale
  return nearest and math.abs(nearest.time - time) <= tolerance and nearest or nil, nearest
end

---@param result Result
---@param time number
---@param block table
---@param keyword string
---@param tolerance table? What holds PRECISION and CRITERE, if not the block.
---@return State
local function with_time(result, time, block, keyword, tolerance)
  local match, nearest = states.at_time(result, time, tolerance or block)
  if not match then
    errors.at(block, keyword, "no state is stored at instant %.10g; the nearest is at %.10g",
      time, nearest.time)
  end
  return match
end

---@param result Result
local function require_states(result)
  if #result.states == 0 then
    errors.input("the result holds no state")
  end
end

---@param result Result
---@param block table
---@param tolerance table? What holds PRECISION and CRITERE, if not the block.
---@return State
function states.one(result, block, tolerance)
  require_states(result)
  return block.NUME_ORDRE and with_order(result, block.NUME_ORDRE, block, "NUME_ORDRE")
    or block.INST and with_time(result, block.INST, block, "INST", tolerance)
    or result.states[#result.states]
end

local FINDERS = { NUME_ORDRE = with_order, LIST_ORDRE = with_order, INST = with_time, LIST_INST = with_time }

---@param result Result
---@param block table
---@return State[] # In the order asked for, each once.
function states.many(result, block)
  require_states(result)
  for keyword, find in pairs(FINDERS) do
    local wanted = block[keyword]
    if wanted then
      local found, seen = {}, {}
      for _, key in ipairs(type(wanted) == "number" and { wanted } or wanted.values or wanted) do
        local state = find(result, key, block, keyword)
        found[#found + 1] = not seen[state] and state or nil
        seen[state] = true
      end
      return found
    end
  end
  return table.move(result.states, 1, #result.states, 1, {})
end

---The stored states that give an instant by linear interpolation, and the weight of each.
---@param result Result
---@param time number
---@param block table
---@return {state: State, weight: number}[]
function states.around(result, time, block)
  require_states(result)
  local match = states.at_time(result, time, block)
  if match then
    return { { state = match, weight = 1 } }
  end
  local all = states.by_time(result.states)
  for i = 2, #all do
    local before, after = all[i - 1], all[i]
    if before.time < time and time < after.time then
      local share = (time - before.time) / (after.time - before.time)
      return { { state = before, weight = 1 - share }, { state = after, weight = share } }
    end
  end
  errors.at(block, "INST", "instant %.10g is outside the result, which goes from %.10g to %.10g", time,
    all[1].time, all[#all].time)
end

---CREA_RESU may store instants in any order.
---@param some State[]
---@return State[]
function states.by_time(some)
  local sorted = table.move(some, 1, #some, 1, {})
  table.sort(sorted, function(a, b)
    return a.time < b.time
  end)
  return sorted
end

return states
