local List = require "luaster.objects.list"
local TimeList = require "luaster.objects.time_list"
local errors = require "luaster.errors"

---@param block table
---@return number[]
local function instants(block)
  if not block.RESULTAT then
    return List.require_increasing(block, block.VALE and "VALE" or "LIST_INST", block.VALE or block.LIST_INST.values)
  end
  local stored, intervals = List.require_increasing(block, "RESULTAT", block.RESULTAT:times()), {}
  if #stored == 0 or block.SUBD_PAS > List.MAX_LENGTH / #stored then
    errors.at(block, "RESULTAT", "a list holds from 1 to %d instants", List.MAX_LENGTH)
  end
  for index = 2, #stored do
    intervals[index - 1] = { JUSQU_A = stored[index], NOMBRE = block.SUBD_PAS }
  end
  return List.subdivide(stored[1], intervals)
end

---@param block table? An occurrence of ECHEC.
---@return table?
local function cutting(block)
  if block and block.ACTION == "ARRET" then
    return { levels = 0, parts = block.SUBD_PAS, least_step = 0 }
  end
  return block and { levels = block.SUBD_NIVEAU, parts = block.SUBD_PAS, least_step = block.SUBD_PAS_MINI }
end

---@param args table
---@return TimeList
return function(args)
  if args.METHODE == "AUTO" or args.DEFI_LIST.METHODE == "AUTO" then
    require("luaster.log").notice('METHODE = "AUTO" chooses no step of a thermal run; the listed instants are used')
  end
  local on_failure = args.ECHEC and args.ECHEC[1]
  for _, block in ipairs(args.ECHEC or {}) do
    on_failure = block.EVENEMENT == "ERREUR" and block or on_failure
  end
  return TimeList:new { values = instants(args.DEFI_LIST), cutting = cutting(on_failure) }
end
