-- The methods of a result that a user calls at the prompt. Each takes a field's name last, TEMP by
-- default, and then a component's where the field has several.
local errors = require "luaster.errors"
local object = require "luaster.object"
local probe = require "luaster.post.probe"
local states = require "luaster.post.states"

local questions = {}

---People type these calls, so the likely slips get the method's form as their answer.
---@param form string
---@param result any
---@param time any
---@param name any
local function check_call(form, result, time, name)
  local is_time = time == nil or type(time) == "number" and time == time
  if object.kind(result) ~= "result" or not is_time or name ~= nil and type(name) ~= "string" then
    errors.input("write result:%s; the time is a number or nil, and the name a text such as \"TEMP\"", form)
  end
end

---The value at a point and an instant, interpolated in space and between the stored instants.
---@param result Result
---@param point number[]
---@param time number? The last instant by default.
---@param name string?
---@param component string? Each in turn by default.
---@return number ...
function questions.at(result, point, time, name, component)
  check_call("at({x, y, z}, time, name, component)", result, time, name)
  probe.check_point(point, result.mesh)
  local values = {}
  for _, part in ipairs(states.around(result, time or result:find_state {}.time, {})) do
    for i, value in ipairs { result:field(name, part.state):at(point, component) } do
      values[i] = (values[i] or 0) + part.weight * value
    end
  end
  return table.unpack(values)
end

---@param result Result
---@param name string
---@return State[] # Those that have the field, of which there is at least one.
local function states_with(result, name)
  local found = {}
  for _, state in ipairs(result.states) do
    found[#found + 1] = result:has_field(name, state) and state or nil
  end
  if #found == 0 then
    errors.input("%s", result:why_absent(name, result:find_state {}))
  end
  return found
end

---The value at a point as a function of INST.
---@param result Result
---@param point number[]
---@param name string?
---@param component string?
---@return table # A function.
function questions.history(result, point, name, component)
  check_call("history({x, y, z}, name, component)", result, nil, name)
  name = name or "TEMP"
  local chosen = states.by_time(states_with(result, name))
  local first = result:field(name, chosen[1])
  local number = first:component(component)
  local place = probe.at(first, point)
  local times, values = {}, {}
  for i, state in ipairs(chosen) do
    times[i] = state.time
    values[i] = place:read(state.fields[name], number)
      or place:require_value(result:field(name, state), number)
  end
  return require("luaster.objects.function").tabulate {
    parameter = "INST", result = first.components[number], abscissae = times, ordinates = values,
  }
end

---The least and the greatest value, each with its place and its instant.
---@param result Result
---@param time number? A stored instant; all of them by default.
---@param name string?
---@param component string?
---@return Extreme least, Extreme greatest
function questions.extremes(result, time, name, component)
  check_call("extremes(time, name, component)", result, time, name)
  local least, greatest
  local chosen = time and { result:find_state { INST = time } } or states_with(result, name or "TEMP")
  for _, state in ipairs(chosen) do
    local low, high = result:field(name, state):extremes(component)
    low.time, high.time = state.time, state.time
    least = least and least.value <= low.value and least or low
    greatest = greatest and greatest.value >= high.value and greatest or high
  end
  return least, greatest
end

---@param result Result
---@param time number? A stored instant; the last by default.
---@param name string?
---@param component string?
---@return number[] values
function questions.values(result, time, name, component)
  check_call("values(time, name, component)", result, time, name)
  return (result:field(name, time):values(component))
end

---@param result Result
---@return string
local function describe_instants(result)
  local first, last = result.states[1], result.states[#result.states]
  if first == last then
    return ("result with 1 state: order %d, at instant %.6g"):format(first.order, first.time)
  end
  return ("result with %d states: orders %d to %d, instants %.6g to %.6g"):format(#result.states, first.order,
    last.order, first.time, last.time)
end

---@param result Result
---@param name string
---@return string
local function describe_field(result, name)
  local chosen = states_with(result, name)
  local last = chosen[#chosen]
  local field = result:field(name, last)
  -- A lone component goes without its name, and an error indicator is summed up by its first.
  local ranges = field:ranges()
  ranges = #field.components == 1 and (ranges[1] or ""):match "from.*"
    or table.concat(ranges, ", ", 1, math.min(#ranges, field.quantity == "ERRE_R" and 1 or #ranges))
  local instant = #result.states > 1 and (" at instant %.6g"):format(last.time) or ""
  local share = #chosen < #result.states and (" (in %d of the states)"):format(#chosen) or ""
  return ("  %-10s %s%s%s"):format(name, ranges == "" and "no value" or ranges, instant, share)
end

---@param result Result
---@return string
function questions.summary(result)
  if #result.states == 0 then
    return "result with no state"
  end
  local lines = { describe_instants(result) }
  for _, name in ipairs(result:field_names()) do
    lines[#lines + 1] = describe_field(result, name)
  end
  return table.concat(lines, "\n")
end

return questions
