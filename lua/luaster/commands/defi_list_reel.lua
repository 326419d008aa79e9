local List = require "luaster.objects.list"

---@param args table
---@return List
return function(args)
  -- VALE may go up and down: DEFI_FONCTION takes such a list for its ordinates.
  return List:new { values = args.VALE or List.subdivide(args.DEBUT, args.INTERVALLE) }
end
