local Field = require "luaster.objects.field"
local Numbering = require("luaster.objects.system").Numbering
local problems = require "luaster.core.problem"

---@param args table
---@return Field
return function(args)
  local model, terms, requests = args.NUME_DDL.model, {}, {}
  args.NUME_DDL:require_same_model(args, "VECT_ELEM", args.VECT_ELEM)
  for _, elementary in ipairs(args.VECT_ELEM) do
    for _, request in ipairs(elementary.requests) do
      terms[#terms + 1] = elementary.problem.terms[request.term]
      requests[#terms] = setmetatable({ term = #terms }, { __index = request })
    end
  end
  local vector = Field.wrap(problems.vector(problems.create(model, terms, {}, true), requests, model),
    { model = model, quantity = "TEMP_R", components = { "TEMP" } })
  -- In Code_Aster a vector holds its loads' imposed values too; here it says which, and when.
  vector.imposes = { time = args.VECT_ELEM[1].time, loads = Numbering.loads_of(args.VECT_ELEM) }
  return vector
end
