local log = require "luaster.log"
local object = require "luaster.object"

---@param args table
return function(args)
  for _, block in ipairs(args.CONCEPT) do
    for _, shown in ipairs(block.NOM) do
      log.info("%s%s", object.kind(shown) and object.name(shown) .. ": " or "", tostring(shown))
    end
  end
end
