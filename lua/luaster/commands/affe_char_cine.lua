local Load = require "luaster.objects.load"
local constraints = require "luaster.loads.constraints"

---@param args table
---@return Load
return function(args)
  local load = Load.create(args.MODELE)
  constraints.impose(load, "THER_IMPO", args.THER_IMPO, true)
  return load
end
