-- INFO_FONCTION: the extremes and the means of tables of values.
local errors = require "luaster.errors"
local object = require "luaster.object"
local report = require "luaster.post.report"

---The points of a function within an interval, its two ends included.
---@param block table
---@param f Function|number
---@param first number?
---@param last number?
---@return number[] x, number[] y
local function points(block, f, first, last)
  if type(f) == "number" or not f.ordinates then
    errors.at(block, "FONCTION", "give a table of one parameter; CALC_FONC_INTERP makes one of a formula")
  end
  local x = { first or f.abscissae[1] }
  last = last or f.abscissae[#f.abscissae]
  if last <= x[1] then
    errors.at(block, nil, "the interval from %.10g to %.10g is empty", x[1], last)
  end
  for _, at in ipairs(f.abscissae) do
    x[#x + 1] = at > x[1] and at < last and at or nil
  end
  x[#x + 1] = last
  return x, errors.within(block, "FONCTION", f.sample, f, x)
end

---By trapezoids, the mean of (y - offset)^power.
---@param x number[]
---@param y number[]
---@param offset number
---@param power integer
---@return number
local function mean(x, y, offset, power)
  local sum = 0
  for k = 2, #x do
    sum = sum + (x[k] - x[k - 1]) * ((y[k - 1] - offset) ^ power + (y[k] - offset) ^ power) / 2
  end
  return sum / (x[#x] - x[1])
end

---@param output Report
---@param block table
---@param f Function
---@param interval integer
local function add_extremes(output, block, f, interval)
  local bounds = block.INTERVALLE or {}
  local x, y = points(block, f, bounds[2 * interval - 1], bounds[2 * interval])
  local parameter = f.parameters[1]
  local place = bounds[1] and { "INTERVALLE", interval, parameter .. "_MIN", x[1], parameter .. "_MAX", x[#x] } or {}
  for _, kind in ipairs { "MINI", "MAXI" } do
    local extreme = require("luaster.table.rows").reduce(y, kind)
    for k, value in ipairs(y) do
      if value == extreme then
        output:add({ "FONCTION", object.name(f), "TYPE", kind }, place,
          { parameter, x[k], f.result or "TOUTRESU", value })
      end
    end
  end
end

---@param args table
---@return Table
return function(args)
  local output, bounds = report.new(args.TITRE), args.MAX and args.MAX.INTERVALLE
  if bounds and #bounds % 2 == 1 then
    errors.at(args.MAX, "INTERVALLE", "has %d values; give a start and an end for each interval", #bounds)
  end
  for _, f in ipairs(args.MAX and args.MAX.FONCTION or {}) do
    for interval = 1, bounds and #bounds // 2 or 1 do
      add_extremes(output, args.MAX, f, interval)
    end
  end
  for _, block in ipairs(args.RMS or { args.ECART_TYPE }) do
    local x, y = points(block, block.FONCTION, block.INST_INIT, block.INST_FIN)
    local centre = args.ECART_TYPE and mean(x, y, 0, 1)
    output:add { "FONCTION", object.name(block.FONCTION), "METHODE", block.METHODE, "INST_INIT", x[1],
      "INST_FIN", x[#x], "MOYENNE", centre or false,
      centre and "ECART_TYPE" or "RMS", math.sqrt(mean(x, y, centre or 0, 2)) }
  end
  return output.table
end
