local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"

local FIRST_FREE_UNIT = 100 -- above all those that studies choose themselves

---@param args table
---@param study Study
local function release(args, study)
  for unit, name in pairs(study.units) do
    if unit == args.UNITE or name == args.FICHIER then
      study.units[unit], study.pinned[unit] = nil, nil
    end
  end
end

---@param study Study
---@return integer
local function free_unit(study)
  local unit = FIRST_FREE_UNIT
  while study.units[unit] do
    unit = unit + 1
  end
  return unit
end

---@param args table
---@param study Study
---@return integer? unit
return function(args, study)
  if args.ACTION == "LIBERER" then
    return release(args, study)
  end
  local unit = args.UNITE or free_unit(study)
  local pinned = study.pinned[unit]
  if pinned and args.FICHIER and pinned ~= args.FICHIER and not files.same(pinned, args.FICHIER) then
    log.notice("unit %d is %s, as --unit asks, and not %s", unit, pinned, args.FICHIER)
  end
  local name = pinned or args.FICHIER or study.units[unit] or study:resolve("fort." .. unit)
  if args.ACCES == "OLD" and not files.exists(name) and not study:is_output(name) then
    errors.at(args, "FICHIER", 'there is no file %s; create it, or leave out ACCES = "OLD"', name)
  elseif args.ACCES == "APPEND" or args.ACTION == "RESERVER" then
    study.written[name] = study.written[name] or files.exists(name) or nil
  end
  study:provide_folder(name)
  study.units[unit] = name
  return unit
end
