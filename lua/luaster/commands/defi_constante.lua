local Function = require "luaster.objects.function"

---@param args table
---@return Function
return function(args)
  return Function.of_constant(args.VALE, args.NOM_RESU)
end
