local Load = require "luaster.objects.load"
local constraints = require "luaster.loads.constraints"

---@param args table
---@return Load
return function(args)
  local load = Load.create(args.MODELE)
  constraints.impose(load, "THER_IMPO", args.THER_IMPO, true)
  if args.EVOL_IMPO then
    constraints.impose_history(load, args)
  end
  return load
end
