---@param args table
return function(args)
  require("luaster.log").info("%s", tostring(args.MAILLAGE))
end
