-- Python's lists and tuples, and the builtins that go over items.

local value = require "luaster.port.runtime.value"

local sequence = {}

local box, unbox, fault, integer, items_of = value.box, value.unbox, value.fault, value.integer, value.items

--- A slip such as range(10**12) is refused, and does not fill the memory.
local MAX_ITEMS = 100000000

---@param count number
local function check_size(count)
  if count > MAX_ITEMS then
    fault("MemoryError", "a list or a text of %.0f items is too long; the limit is %d", count, MAX_ITEMS)
  end
end

---@param list any[]
---@param items any
function sequence.extend(list, items)
  items = items_of(items)
  table.move(items, 1, #items, #list + 1, list)
end

--- A new list with the items of all.
---@param ... any
---@return any[]
function sequence.list(...)
  local list = {}
  for index = 1, select("#", ...) do
    sequence.extend(list, (select(index, ...)))
  end
  return list
end

---@param ... any its items, in one argument
---@return any[]
function sequence.tuple(...)
  local tuple = sequence.list(...)
  value.tuples[tuple] = true
  return tuple
end

--- The arguments as a tuple.
---@param ... any
---@return any[]
function sequence.pack(...)
  local items = { ... }
  for index = 1, select("#", ...) do
    items[index] = box(items[index])
  end
  value.tuples[items] = true
  return items
end

--- New items as a value of the same class as `model`.
---@param items any[]
---@param model any[]|string
---@return any[]|string
function sequence.like(items, model)
  value.tuples[items] = value.tuples[model]
  return type(model) == "string" and table.concat(items) or items
end

--- The items as arguments.
---@param items any
---@return any ...
function sequence.spread(items)
  local values = {}
  items = items_of(items)
  for index, item in ipairs(items) do
    values[index] = unbox(item)
  end
  return table.unpack(values, 1, #items)
end

--- The items as the values of `count` targets, of which the one at `star` takes what is left over.
---@param items any
---@param count integer
---@param star integer?
---@return any ...
function sequence.unpack(items, count, star)
  items = sequence.list(items)
  if star and #items >= count - 1 then
    local rest = {}
    for index = 1, #items - count + 1 do
      rest[index] = table.remove(items, star)
    end
    table.insert(items, star, rest)
  elseif #items ~= count then
    fault("ValueError", "%d values cannot be unpacked into %d names", #items, count)
  end
  return sequence.spread(items)
end

---@param items any[]
---@param index integer
---@return integer?, any
local function next_item(items, index)
  if items[index + 1] ~= nil then
    return index + 1, unbox(items[index + 1])
  end
end

--- Like `ipairs`, for all that Python can loop over.
---@param items any
---@return function, any[], integer
function sequence.each(items)
  return next_item, items_of(items), 0
end

--- Lua's index for Python's.
---@param items any[]
---@param index integer
---@return integer
function sequence.position(items, index)
  index = integer(index)
  if index >= #items or index < -#items then
    fault("IndexError", "there is no item %d among %d; the first is 0", index, #items)
  end
  return index % #items + 1
end

---@param bound integer?
---@param count integer
---@param default integer
---@param shift integer -1 for a slice that goes backwards
---@return integer
local function clamp(bound, count, default, shift)
  bound = bound and integer(bound)
  return bound and math.max(shift, math.min(bound < 0 and bound + count or bound, count + shift)) or default
end

---@param source any[]|string
---@param from integer?
---@param to integer?
---@param step integer?
---@return any[]|string
function sequence.slice(source, from, to, step)
  local items, picked = items_of(source), {}
  local count, shift = #items, (step or 1) < 0 and -1 or 0
  from, to =
    clamp(from, count, shift < 0 and count - 1 or 0, shift),
    clamp(to, count, shift < 0 and -1 or count, shift)
  for position, index in ipairs(sequence.range(from, to, step)) do
    picked[position] = items[index + 1]
  end
  return sequence.like(picked, source)
end

--- `list[from:to] = items`
---@param list any[]
---@param from integer?
---@param to integer?
---@param items any
function sequence.splice(list, from, to, items)
  from = clamp(from, #list, 0, 0)
  local tail = sequence.list(items, sequence.slice(list, math.max(from, clamp(to, #list, #list, 0))))
  table.move(tail, 1, math.max(#tail, #list - from), from + 1, list)
end

--- The result of `old += ...` or `old *= ...`, which change a list and make anything else anew.
---@param old any
---@param new any
---@return any
function sequence.in_place(old, new)
  if value.class(old) ~= "list" then
    return new
  end
  sequence.splice(old, nil, nil, new)
  return old
end

---@param source any[]|string
---@param times integer
---@return any[]|string
function sequence.repeated(source, times)
  local items = {}
  times = #source > 0 and integer(times) or 0
  check_size(#source * 1.0 * times)
  for _ = 1, times do
    sequence.extend(items, source)
  end
  return sequence.like(items, source)
end

---@param first integer
---@param last integer?
---@param step integer?
---@return integer[]
function sequence.range(first, last, step)
  first, last, step = last and integer(first) or 0, integer(last or first), integer(step or 1)
  check_size(step == 0 and fault("ValueError", "the step must not be zero") or (last * 1.0 - first) / step)
  local items = {}
  for item = first, last + (step > 0 and -1 or 1), step do
    items[#items + 1] = item
  end
  return items
end

---@param ... any
---@return any[][] rows
function sequence.zip(...)
  local columns, rows, count = { ... }, {}, ... and math.maxinteger or 0
  for index, column in ipairs(columns) do
    columns[index] = items_of(column)
    count = math.min(count, #columns[index])
  end
  for position = 1, count do
    rows[position] = sequence.tuple()
    for index, column in ipairs(columns) do
      rows[position][index] = column[position]
    end
  end
  return rows
end

---@param items any
---@param start integer?
---@return any[][] pairs
function sequence.enumerate(items, start)
  items = items_of(items)
  return sequence.zip(sequence.range(start or 0, (start or 0) + #items), items)
end

---@param f function
---@param ... any
---@return any[]
function sequence.map(f, ...)
  local items = sequence.zip(...)
  for index, row in ipairs(items) do
    items[index] = box((f(sequence.spread(row))))
  end
  return items
end

---@param test function?
---@param items any
---@return any[]
function sequence.filter(test, items)
  local kept = {}
  for _, item in ipairs(items_of(items)) do
    if value.bool((test or unbox)(unbox(item))) then
      kept[#kept + 1] = item
    end
  end
  return kept
end

---@param items any
---@return boolean
function sequence.any(items)
  return #sequence.filter(nil, items) > 0
end

---@param items any
---@return boolean
function sequence.all(items)
  return #sequence.filter(nil, items) == #items_of(items)
end

---@param items any
---@return any[]
function sequence.reversed(items)
  return sequence.slice(sequence.list(items), nil, nil, -1)
end

--- The sort is stable, also in reverse.
---@param items any
---@param key function?
---@param reverse boolean?
---@return any[]
function sequence.sorted(items, key, reverse)
  items = items_of(items)
  local keys, order, sign = sequence.map(key or unbox, items), {}, value.bool(reverse) and -1 or 1
  for index = 1, #items do
    order[index] = index
  end
  table.sort(order, function(a, b)
    local difference = a == b and 0 or sign * value.compare(keys[a], keys[b])
    return difference < 0 or difference == 0 and a < b
  end)
  for position, index in ipairs(order) do
    order[position] = items[index]
  end
  return order
end

for name, sign in pairs { min = -1, max = 1 } do
  --- The first of the extreme items.
  ---@param items any
  ---@param key function?
  ---@param default any
  ---@return any
  local function extreme(items, key, default)
    items = items_of(items)
    local keys, best = sequence.map(key or unbox, items), 1
    for index = 2, #items do
      best = sign * value.compare(keys[index], keys[best]) > 0 and index or best
    end
    if items[1] == nil and default == nil then
      fault("ValueError", "an empty sequence has no %s", name)
    end
    return unbox(items[1] == nil and default or items[best])
  end
  sequence[name .. "_by"] = extreme
  sequence[name] = function(...)
    return extreme(select("#", ...) == 1 and ... or sequence.pack(...))
  end
end

---@param list any[]
---@param item any
function sequence.append(list, item)
  list[#list + 1] = box(item)
end

---@param list any[]
---@param index integer
---@param item any
function sequence.insert(list, index, item)
  table.insert(list, clamp(index, #list, 0, 0) + 1, box(item))
end

---@param list any[]
---@param key function?
---@param reverse boolean?
function sequence.sort(list, key, reverse)
  sequence.in_place(list, sequence.sorted(list, key, reverse))
end

---@param list any[]
function sequence.reverse(list)
  sequence.in_place(list, sequence.reversed(list))
end

return sequence
