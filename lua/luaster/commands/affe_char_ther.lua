local Load = require "luaster.objects.load"
local constraints = require "luaster.loads.constraints"
local terms = require "luaster.loads.terms"

---@param args table
---@return Load
return function(args)
  local load = Load.create(args.MODELE)
  constraints.add_all(load, args)
  terms.add_all(load, args)
  return load
end
