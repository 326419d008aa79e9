-- LIRE_CHAMP: reads one step of a field from a MED file.
local MedInput = require "luaster.files.med_input"
local errors = require "luaster.errors"
local quantities = require "luaster.post.quantities"
local states = require "luaster.post.states"

---@param stored MedField
---@param args table
---@return table step
local function choose_step(stored, args)
  if args.INST then
    return states.one({ states = stored.steps }, args)
  end
  local matches = {}
  for _, step in ipairs(stored.steps) do
    local agrees = (args.NUME_PT or step.order) == step.order
      and (args.NUME_ORDRE or step.iteration) == step.iteration
    matches[#matches + 1] = agrees and step or nil
  end
  if #matches ~= 1 then
    errors.at(args, args.NUME_PT and "NUME_PT" or args.NUME_ORDRE and "NUME_ORDRE" or "NOM_MED",
      "%d of the %d steps of %s match; choose one with INST, NUME_PT or NUME_ORDRE", #matches, #stored.steps,
      stored.name)
  end
  return matches[1]
end

---@param args table
---@param study Study
---@return Field
return function(args, study)
  local location, quantity = quantities.parse(args)
  local mesh = args.MAILLAGE or args.MODELE.mesh
  if quantity:sub(-1) == "F" then
    errors.at(args, "TYPE_CHAM", "a file holds numbers, so the type must end in _R")
  elseif args.MODELE and args.MODELE.mesh ~= mesh then
    errors.at(args, "MODELE", "is not a model of MAILLAGE")
  elseif not args.MODELE and (location == "ELGA" or location == "ELNO") then
    errors.at(args, "TYPE_CHAM", "an %s field needs MODELE", location)
  end
  local input = MedInput.open(study, args)
  local stored = input:find(args.NOM_MED, args, "NOM_MED")
  if args.NOM_MAIL_MED and args.NOM_MAIL_MED ~= stored.mesh then
    errors.at(args, "NOM_MAIL_MED", '%s lies on the mesh "%s"', stored.name, stored.mesh)
  end
  local layout = { mesh = mesh, model = args.MODELE, location = location, quantity = quantity }
  return input:read(stored, choose_step(stored, args), layout, args, args.PROL_ZERO)
end
