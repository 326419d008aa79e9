local system = require "luaster.objects.system"

---@param args table
---@return Matrix
return function(args)
  local numbering, parts = args.COMB_R[1].MATR_ASSE.numbering, {}
  for _, block in ipairs(args.COMB_R) do
    for _, part in ipairs(block.MATR_ASSE.parts) do
      numbering:require_same_model(block, "MATR_ASSE", { part.elementary })
      parts[#parts + 1] = { elementary = part.elementary, weight = block.COEF_R * part.weight }
    end
    numbering = system.Numbering.create(numbering.model, numbering.loads, block.MATR_ASSE.numbering.loads)
  end
  return system.Matrix.assemble(numbering, parts)
end
