local List = require "luaster.objects.list"
local errors = require "luaster.errors"

---@param args table
---@return integer[]
local function from_intervals(args)
  local start = args.DEBUT
  for _, interval in ipairs(args.INTERVALLE or {}) do
    local keyword = interval.PAS and "PAS" or "NOMBRE"
    if (interval.JUSQU_A - start) % interval[keyword] ~= 0 then
      errors.at(interval, keyword, "%d does not divide the interval from %d to %d", interval[keyword], start,
        interval.JUSQU_A)
    end
    start = interval.JUSQU_A
  end
  local values = List.subdivide(args.DEBUT, args.INTERVALLE or {})
  for index, value in ipairs(values) do
    values[index] = math.tointeger(value)
  end
  return values
end

---@param args table
---@return integer[]
local function orders_in_intervals(args)
  local orders = {}
  for _, state in ipairs(args.RESULTAT.states) do
    for _, interval in ipairs(args.INTERVALLE) do
      if interval.VALE[1] <= state.time and state.time <= interval.VALE[2] then
        orders[#orders + 1] = state.order
        break
      end
    end
  end
  if #orders == 0 then
    errors.at(args, "INTERVALLE", "no state of the result has its instant there")
  end
  return orders
end

---@param args table
---@return List
return function(args)
  if args.OPERATION == "NUME_ORDRE" then
    return List:new { values = orders_in_intervals(args) }
  end
  return List:new { values = args.VALE and List.require_increasing(args, "VALE", args.VALE) or from_intervals(args) }
end
