-- PRE_GMSH: nothing is converted; LIRE_MAILLAGE is sent to the file itself.
local pending = require "luaster.files.pending"

---@param args table
---@param study Study
return function(args, study)
  pending.of(study).conversions[args.UNITE_MAILLAGE] = {
    path = study:input_file(args, 19),
    colour_groups = args.CREA_GROUP_COUL,
  }
end
