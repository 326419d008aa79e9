local Function = require "luaster.objects.function"
local errors = require "luaster.errors"
local tabulation = require "luaster.formula.tabulation"

---@param args table
---@param source Function
---@param abscissae number[]
---@return Function
local function sample_nappe(args, source, abscissae)
  local along, first, second = args.NOM_PARA_FONC, table.unpack(source.parameters)
  if #source.parameters ~= 2 or along ~= first and along ~= second then
    errors.at(args, "NOM_PARA_FONC", "name one of the two parameters of a function of two; this one has %s",
      table.concat(source.parameters, ", "))
  end
  local across = along == first and second or first
  if args.NOM_PARA and args.NOM_PARA ~= across then
    errors.at(args, "NOM_PARA", 'the other parameter of the function is "%s"', across)
  end
  local keyword = args.VALE_PARA_FONC and "VALE_PARA_FONC" or "LIST_PARA_FONC"
  local inner, curves = args.VALE_PARA_FONC or args.LIST_PARA_FONC.values, {}
  for index, value in ipairs(abscissae) do
    local point = { [across] = value, [along] = inner }
    curves[index] = errors.within(args, keyword, Function.tabulate, {
      parameter = along, abscissae = inner, interpolation = tabulation.interpolation(args, nil, "_FONC"),
      ordinates = errors.within(args, "FONCTION", source.sample, source, point[first], point[second]),
    })
  end
  return tabulation.nappe(args, args.VALE_PARA and "VALE_PARA" or "LIST_PARA", { across, along }, abscissae, curves)
end

---@param args table
---@return Function
return function(args)
  local source, abscissae = args.FONCTION, args.VALE_PARA or args.LIST_PARA.values
  source = type(source) == "number" and Function.of_constant(source) or source
  if args.NOM_PARA_FONC then
    return sample_nappe(args, source, abscissae)
  elseif #source.parameters > 1 then
    errors.at(args, "FONCTION", "it depends on %s; for a nappe, add NOM_PARA_FONC and VALE_PARA_FONC",
      table.concat(source.parameters, ", "))
  elseif not source.parameters[1] and not args.NOM_PARA then
    errors.at(args, "NOM_PARA", "a constant has no parameter; name one")
  end
  local ordinates = errors.within(args, "FONCTION", Function.along, source, abscissae)
  return tabulation.curve(args, args.VALE_PARA and "VALE_PARA" or "LIST_PARA", abscissae, ordinates,
    { parameters = source.parameters })
end
