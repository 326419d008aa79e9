local object = require "luaster.object"

---@class ImposedValues
---@field time number
---@field loads Load[]
local ImposedValues = object.class("imposed_values")

---@return string
function ImposedValues:summary()
  return ("the temperatures that %d loads impose at instant %g"):format(#self.loads, self.time)
end

---@param args table
---@return ImposedValues
return function(args)
  return ImposedValues:new { time = args.INST, loads = args.CHAR_CINE }
end
