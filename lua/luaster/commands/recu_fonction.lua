local Function = require "luaster.objects.function"
local errors = require "luaster.errors"
local tabulation = require "luaster.formula.tabulation"

---@param args table
---@return Function
local function from_table(args)
  local rows = require "luaster.table.rows"
  local x_name = args.TABLE:require_column(args.PARA_X, args, "PARA_X")
  local y_name = args.TABLE:require_column(args.PARA_Y, args, "PARA_Y")
  local x, y = tabulation.sorted(rows.points(rows.filter(args.TABLE, args.FILTRE), x_name, y_name))
  for index = 2, #x do
    if x[index] == x[index - 1] then
      errors.at(args, "PARA_X", "several rows have %s = %.12g; add a FILTRE that leaves one", x_name, x[index])
    end
  end
  return tabulation.curve(args, "PARA_X", x, y, { parameters = { x_name }, result = y_name })
end

---@param args table
---@param state State
---@return number
local function value_in(args, state)
  if args.NOM_PARA_RESU then
    return args.NOM_PARA_RESU == "INST" and state.time or state.order
  end
  return (require("luaster.post.reading").value(args.RESULTAT:field(args.NOM_CHAM, state, args), args))
end

---@param args table
---@return Function
local function from_result(args)
  local states = require "luaster.post.states"
  local wanted, times, values = args.INST or args.LIST_INST and args.LIST_INST.values, {}, {}
  if wanted and args.INTERP_NUME == "LIN" then
    for index, time in ipairs(wanted) do
      times[index], values[index] = time, 0
      for _, part in ipairs(states.around(args.RESULTAT, time, args)) do
        values[index] = values[index] + part.weight * value_in(args, part.state)
      end
    end
  else
    for index, state in ipairs(args.RESULTAT:select_states(args)) do
      times[index], values[index] = state.time, value_in(args, state)
    end
  end
  times, values = tabulation.sorted(times, values)
  return tabulation.curve(args, "RESULTAT", times, values,
    { parameters = { "INST" }, result = args.NOM_PARA_RESU or args.NOM_CMP or args.NOM_CHAM })
end

---@param args table
---@return Function
local function from_nappe(args)
  local nappe, wanted = args.NAPPE, args.VALE_PARA_FONC
  if type(nappe) == "number" or nappe.form ~= "nappe" then
    errors.at(args, "NAPPE", "give a nappe, which DEFI_NAPPE makes")
  end
  for index, value in ipairs(nappe.abscissae) do
    if math.abs(value - wanted) <= args.PRECISION * (args.CRITERE == "ABSOLU" and 1 or math.abs(wanted)) then
      local curve = nappe.curves[index]
      return curve.ordinates and tabulation.curve(args, "NAPPE", curve.abscissae, curve.ordinates, curve)
        or Function.of_constant(curve.constant)
    end
  end
  errors.at(args, "VALE_PARA_FONC", "no curve has %s = %.12g; CALC_FONC_INTERP interpolates between curves",
    nappe.parameters[1], wanted)
end

---@param args table
---@return Function
return function(args)
  return (args.TABLE and from_table or args.RESULTAT and from_result or from_nappe)(args)
end
