local tabulation = require "luaster.formula.tabulation"

---@param args table
---@return Function
return function(args)
  if args.VALE then
    return tabulation.curve(args, "VALE", tabulation.pairs(args))
  end
  local abscissae = args.ABSCISSE or args.VALE_PARA.values
  local ordinates = args.ORDONNEE or args.VALE_FONC.values
  tabulation.require_same_length(args, args.ORDONNEE and "ORDONNEE" or "VALE_FONC", abscissae, ordinates)
  return tabulation.curve(args, args.ABSCISSE and "ABSCISSE" or "VALE_PARA", abscissae, ordinates)
end
