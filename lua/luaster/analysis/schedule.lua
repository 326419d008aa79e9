-- The instants of a solve, its initial state, and the states that it keeps.
local List = require "luaster.objects.list"
local errors = require "luaster.errors"
local object = require "luaster.object"

local schedule = {}

---@class Schedule
---@field instants number[] from the start
---@field initial number|Field|nil the initial state, or a steady solve's first guess
---@field settles boolean whether the first state is a steady one
---@field all_steady boolean whether they all are
---@field origin string the initial state, in words
---@field cutting table

---@param a number
---@param b number
---@param block table with PRECISION, and perhaps CRITERE
---@return boolean
local function same_instant(a, b, block)
  return math.abs(a - b) <= (block.PRECISION or 1e-6) * (block.CRITERE == "ABSOLU" and 1 or math.abs(b))
end

---@param values number[] ascending
---@param time number
---@param block table
---@return integer nearest
---@return boolean matches
local function nearest(values, time, block)
  local low, high = 1, #values
  while high - low > 1 do
    local middle = (low + high) // 2
    if values[middle] <= time then
      low = middle
    else
      high = middle
    end
  end
  local best = math.abs(values[high] - time) < math.abs(values[low] - time) and high or low
  return best, same_instant(values[best], time, block)
end

---The place in the list that INCREMENT's NUME_INST_... or INST_... names.
---@param values number[]
---@param increment table
---@param side "INIT"|"FIN"
---@return integer?
local function bound(values, increment, side)
  local number, time = increment["NUME_INST_" .. side], increment["INST_" .. side]
  if number and number >= #values then
    errors.at(increment, "NUME_INST_" .. side, "is %d, but the list is numbered from 0 to %d", number, #values - 1)
  elseif time then
    local place, matches = nearest(values, time, increment)
    if not matches then
      errors.at(increment, "INST_" .. side, "%.10g is not in the list; the nearest is %.10g", time, values[place])
    end
    return place
  end
  return number and number + 1
end

---@param increment table
---@param state_time number? the instant of the initial state, if it has one
---@return number[]
local function instants(increment, state_time)
  if not increment.LIST_INST then
    return { increment.INST_INIT or state_time or 0.0 }
  end
  local values = List.require_increasing(increment, "LIST_INST", increment.LIST_INST.values)
  local first, last, start = bound(values, increment, "INIT"), bound(values, increment, "FIN") or #values, nil
  if not first and state_time then
    local matches
    first, matches = nearest(values, state_time, increment)
    if not matches then -- it replaces the entry before it
      first, start = values[first] > state_time and first - 1 or first, state_time
    end
  end
  first = first or 1
  if last < first then
    errors.at(increment, nil, "ends at %.10g, before its start at %.10g", values[last], start or values[first])
  end
  local chosen = table.move(values, first + 1, last, 2, { start or values[first] })
  return chosen
end

---@param block table
---@param keyword string
---@param field Field
---@param model Model
---@return Field
local function temperature_field(block, keyword, field, model)
  model:require_same_mesh(block, keyword)
  if field.location ~= "NOEU" or field.functions or field.components[1] ~= "TEMP" then
    errors.at(block, keyword, "is a field %s; the initial state is a NOEU_TEMP_R", field:type_name())
  end
  return field
end

---@param block table ETAT_INIT
---@param model Model
---@return number|Field|nil initial
---@return string origin
---@return number? time
local function initial_state(block, model)
  if block.EVOL_THER then
    local state = block.EVOL_THER:find_state(block)
    return temperature_field(block, "EVOL_THER", block.EVOL_THER:field("TEMP", state), model),
      ("order %d of %s"):format(state.order, object.name(block.EVOL_THER)), state.time
  elseif block.CHAM_NO then
    return temperature_field(block, "CHAM_NO", block.CHAM_NO, model), "the field " .. object.name(block.CHAM_NO)
  end
  return block.VALE, ("a uniform %g"):format(block.VALE or 0)
end

---@param args table of THER_LINEAIRE or THER_NON_LINE
---@return Schedule
function schedule.read(args)
  local state, increment = args.ETAT_INIT or {}, args.INCREMENT or {}
  local initial, origin, time = initial_state(state, args.MODELE)
  local plan = { initial = initial, origin = origin, all_steady = args.TYPE_CALCUL == "STAT",
    instants = instants(increment, state.INST_ETAT_INIT or time),
    cutting = increment.LIST_INST and increment.LIST_INST.cutting or {} }
  plan.settles = plan.all_steady or state.STATIONNAIRE or not initial
  if not plan.settles and #plan.instants == 1 then
    errors.at(args, "INCREMENT", "leaves no step after the initial state at %g; give later instants in LIST_INST, "
      .. "or leave out ETAT_INIT for a steady state", plan.instants[1])
  end
  return plan
end

---@param plan Schedule
---@return integer count how many times the length of the step takes a new value
function schedule.step_lengths(plan)
  local count, previous = 0, 0
  for i = 2, #plan.instants do
    local length = plan.instants[i] - plan.instants[i - 1]
    count, previous = count + (math.abs(length - previous) > 1e-6 * length and 1 or 0), length
  end
  return count
end

---Which steps a block selects, by INST, LIST_INST or a period; all by default.
---@param block table
---@param period integer?
---@return fun(step: integer, time: number): boolean
function schedule.selector(block, period)
  local given = block.LIST_INST and block.LIST_INST.values or block.INST
  if not given then
    return function(step) return step % (period or 1) == 0 end
  end
  local times = table.move(given, 1, #given, 1, {})
  table.sort(times)
  return function(_, time) return (select(2, nearest(times, time, block))) end
end

return schedule
