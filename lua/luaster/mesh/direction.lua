local errors = require "luaster.errors"
local vector = require "luaster.vector"

---The unit vector along a keyword's value, or along a vector that was derived from it.
---@param block table
---@param keyword string
---@param derived? Vector
---@return Vector
return function(block, keyword, derived)
  local along = vector.of(derived or block[keyword])
  local length = vector.norm(along)
  if length == 0 then
    errors.at(block, keyword, "gives no direction; use a vector that is not zero")
  end
  return vector.scale(1 / length, along)
end
