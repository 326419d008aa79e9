local Numbering = require("luaster.objects.system").Numbering

---@param args table
---@return Numbering
return function(args)
  local matrices = args.MATR_RIGI or {}
  local numbering = Numbering.create(args.MODELE or matrices[1].model, args.CHARGE or {}, Numbering.loads_of(matrices))
  numbering:require_same_model(args, "MATR_RIGI", matrices)
  return numbering
end
