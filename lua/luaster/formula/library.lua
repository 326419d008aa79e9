-- The mathematical names that the text of a formula may use bare: Lua's, and Python's.
local core = require "luaster.core.function"

local library = {}

local names = {
  pi = math.pi, tau = 2 * math.pi, e = math.exp(1), inf = math.huge,
  fabs = math.abs, degrees = math.deg, radians = math.rad,
}
for name in ("abs acos asin atan ceil cos deg exp floor fmod log max min rad sin sqrt tan"):gmatch("%S+") do
  names[name] = math[name]
end
library.names = names

---The C functions that are one operation of a program: {name of the operation, number of operands}.
---@type table<function, {[1]: string, [2]: integer}>
library.operations = {}
for name in ("abs acos asin ceil cos exp floor sin sqrt tan"):gmatch("%S+") do
  library.operations[math[name]] = { name, 1 }
end
library.operations[math.fmod] = { "fmod", 2 }

for arity, list in ipairs {
  "acosh asinh atanh cosh erf erfc expm1 gamma log10 log1p log2 sinh tanh",
  "atan2 copysign hypot",
} do
  for name in list:gmatch("%S+") do
    names[name] = core.operation(name, arity)
    library.operations[names[name]] = { name, arity }
    -- Debian's Lua keeps a few of these from version 5.3.
    if math[name] and arity == 1 then
      library.operations[math[name]] = { name, arity }
    end
  end
end

---@param base number
---@param exponent number
---@return number
function names.pow(base, exponent)
  return base ^ exponent
end

---@param x number
---@return number
function names.trunc(x)
  return x < 0 and math.ceil(x) or math.floor(x)
end
names.int = names.trunc

---@param x number
---@return number
function names.float(x)
  return x * 1.0
end

---@param x number
---@return number sign -1, 0 or 1
function names.sign(x)
  return x > 0 and 1 or x < 0 and -1 or 0
end

return library
