---@param args table
---@return Elementary
return function(args)
  return require("luaster.analysis.options").compute(args, "vector")
end
