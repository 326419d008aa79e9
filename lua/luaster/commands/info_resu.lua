local log = require "luaster.log"
local object = require "luaster.object"
local text = require "luaster.text"

---@param args table
---@param study Study
return function(args, study)
  local named = args.RESULTAT and { [object.name(args.RESULTAT)] = args.RESULTAT } or {}
  for name, value in pairs(args.RESULTAT and {} or study.env) do
    named[name] = type(name) == "string" and object.kind(value) == "result" and value or nil
  end
  for _, name in ipairs(text.sorted_keys(named)) do
    log.info("%s: %s", name, tostring(named[name]))
  end
end
