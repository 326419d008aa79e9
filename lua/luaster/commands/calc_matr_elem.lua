---@param args table
---@return Elementary
return function(args)
  return require("luaster.analysis.options").compute(args, "matrix")
end
