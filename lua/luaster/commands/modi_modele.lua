---@param args table
---@return Model
return function(args)
  return args.MODELE
end
