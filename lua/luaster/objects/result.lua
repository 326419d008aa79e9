-- A result: a sequence of states, each with an order number, an instant and some named fields.
local Field = require "luaster.objects.field"
local errors = require "luaster.errors"
local history = require "luaster.core.history"
local object = require "luaster.object"

---Either a record of the values, or the way to compute them.
---@class StoredField
---@field layout FieldLayout?
---@field record userdata?
---@field compute (fun(): Field)?

---@class State
---@field order integer
---@field time number
---@field fields table<string, StoredField>
---@field problem table? What the state solves.
---@field step {start_time: number, theta: number, previous: State?}? The time step that led to it.
---@field solved boolean? False or nil if its temperature was given.

---@class Result
---@field mesh table
---@field model table?
---@field states State[] By ascending order number.
---@field tables table<string, Table> Such as OBSERVATION.
---@field latest table<string, {source: function, field: Field}> The last computed field of each name.
local Result = object.class("result")

-- All results share this much memory, and one temporary file for the rest.
local MEMORY_BUDGET = 32 << 20
local store = history.create(MEMORY_BUDGET)

---@param support table A model, or a mesh alone.
---@return Result
function Result.create(support)
  local model = support.mesh and support or nil
  return Result:new {
    mesh = model and model.mesh or support,
    model = model,
    states = {},
    tables = {},
    latest = {},
  }
end

---@param source table
---@return table
local function shallow_copy(source)
  local copy = {}
  for key, value in pairs(source) do
    copy[key] = value
  end
  return copy
end

---Copies a field's values into a state.
---@param state State
---@param name string
---@param field Field
function Result.put(_, state, name, field)
  state.fields[name] = { layout = field:layout(), record = history.store(store, field) }
end

---Gives a state a field that is computed whenever it is asked for, and so takes no room.
---@param state State
---@param name string
---@param compute fun(): Field
function Result.derive(_, state, name, compute)
  state.fields[name] = { compute = compute }
end

---Appends a state. Its fields are copied; its other keys are kept as they are.
---@param given {order: integer?, time: number, fields: table<string, Field>?}
---@return State
function Result:store(given)
  local state, last = shallow_copy(given), self.states[#self.states]
  state.order = given.order or last and last.order + 1 or 0
  state.fields = {}
  for _, name in ipairs(Result.sorted_names(given.fields or {})) do
    self:put(state, name, given.fields[name])
  end
  self.states[#self.states + 1] = state
  return state
end

---Drops the states at or after an instant.
---@param time number
function Result:discard_from(time)
  local states = self.states
  while #states > 0 and states[#states].time >= time - 1e-12 * math.abs(time) do
    states[#states] = nil
  end
end

---Stored values never change, so the copy shares them.
---@param states State[]? Some of the states; all by default.
---@return Result
function Result:copy(states)
  local copy = Result.create(self.model or self.mesh)
  for i, state in ipairs(states or self.states) do
    copy.states[i] = shallow_copy(state)
    copy.states[i].fields = shallow_copy(state.fields)
  end
  for name, rows in pairs(self.tables) do
    copy.tables[name] = rows:copy()
  end
  return copy
end

---TEMP comes first. The order is the same on every rank of an MPI run.
---@param set table<string, any>
---@return string[]
function Result.sorted_names(set)
  local names = {}
  for name in pairs(set) do
    names[#names + 1] = name
  end
  table.sort(names, function(a, b)
    return b ~= "TEMP" and (a == "TEMP" or a < b)
  end)
  return names
end

---A name that starts with "_" is left out.
---@param state State? Any state by default.
---@return string[]
function Result:field_names(state)
  local found = {}
  for _, each in ipairs(state and { state } or self.states) do
    for name in pairs(each.fields) do
      found[name] = name:sub(1, 1) ~= "_" or nil
    end
  end
  return Result.sorted_names(found)
end

---@param name string
---@param state State
---@return boolean
function Result.has_field(_, name, state)
  return state.fields[name] ~= nil
end

---@param name string
---@param state State
---@return string
function Result:why_absent(name, state)
  local names = self:field_names(state)
  local cure = name:find "^ERTH_" and "; compute it with CALC_ERREUR"
    or require("luaster.post.derived").knows(name) and "; compute it with CALC_CHAMP"
    or errors.suggest(name, names)
  return ("no field %s at order %d, which has %s%s"):format(name, state.order,
    table.concat(names, ", "), cure)
end

---A function that gives a field as the state holds it now, whatever replaces it later.
---@param name string
---@param state State
---@param block table? The block whose NOM_CHAM gave the name.
---@return fun(): Field
function Result:source(name, state, block)
  local stored = state.fields[name]
  if not stored and block then
    errors.at(block, "NOM_CHAM", "%s", self:why_absent(name, state))
  elseif not stored then
    errors.input("%s", self:why_absent(name, state))
  end
  return stored.compute or function()
    local field = Field.create(stored.layout)
    history.load(stored.record, field)
    return field
  end
end

---A computed field is shared with later callers, so it must not be changed.
---@param name string? TEMP by default.
---@param state State|number|nil A state, or its instant; the last by default.
---@param block table? The block whose NOM_CHAM gave the name.
---@return Field
function Result:field(name, state, block)
  name = name or "TEMP"
  if type(name) ~= "string" or state and type(state) ~= "table" and type(state) ~= "number" then
    errors.input('write result:field(name, time), as in result:field("TEMP", 60)')
  end
  state = type(state) == "table" and state or self:find_state { INST = state }
  local source = self:source(name, state, block)
  if state.fields[name].record then
    return source()
  elseif not self.latest[name] or self.latest[name].source ~= source then
    self.latest[name] = { source = source, field = source() }
  end
  return self.latest[name].field
end

---The state that NUME_ORDRE or INST names, the last if neither does.
---@param block table With the keywords of states/one.
---@return State
function Result:find_state(block)
  return require("luaster.post.states").one(self, block)
end

---@param block table With the keywords of states/many.
---@return State[]
function Result:select_states(block)
  return require("luaster.post.states").many(self, block)
end

---@return number[]
function Result:times()
  local times = {}
  for i, state in ipairs(self.states) do
    times[i] = state.time
  end
  return times
end

-- The questions that a user asks: at, history, extremes, values and summary.
for name, method in pairs(require "luaster.post.questions") do
  Result[name] = method
end

return Result
