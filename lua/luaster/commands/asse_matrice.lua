local system = require "luaster.objects.system"

---@param args table
---@return Matrix
return function(args)
  local given, elementary = args.NUME_DDL, args.MATR_ELEM
  given:require_same_model(args, "MATR_ELEM", { elementary })
  local numbering = system.Numbering.create(given.model, given.loads, system.Numbering.loads_of { elementary },
    args.CHAR_CINE or {})
  return system.Matrix.assemble(numbering, { { elementary = elementary, weight = 1 } })
end
