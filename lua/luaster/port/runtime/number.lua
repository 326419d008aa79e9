-- Python's arithmetic, where it is not Lua's.

local value = require "luaster.port.runtime.value"

local number = {}

local as_number, fault = value.number, value.fault

---@param x any
---@return number
local function divisor(x)
  return as_number(x) == 0 and fault("ZeroDivisionError", "division by zero") or as_number(x)
end

---@param a number
---@param b number
---@return number
function number.div(a, b)
  return as_number(a) / divisor(b)
end

--- Lua floors the rounded quotient, so that 1 // 0.1 is 10; Python floors the exact one, and gives 9.
---@param a number
---@param b number
---@return number
function number.floor_ratio(a, b)
  return ((a - a % b) / b + 0.5) // 1
end

---@param a number
---@param b number
---@return number
function number.floor_div(a, b)
  a, b = as_number(a), divisor(b)
  if math.type(a) == "integer" and math.type(b) == "integer" then
    return a // b
  end
  return number.floor_ratio(a, b)
end

---@param a number
---@param b number
---@return number
function number.remainder(a, b)
  return as_number(a) % divisor(b)
end

--- Python 2's `/`, which rounds the quotient of two integers down.
---@param a number
---@param b number
---@return number
function number.classic_div(a, b)
  return (math.type(a) == "float" or math.type(b) == "float") and number.div(a, b) or number.floor_div(a, b)
end

---@param a number
---@param b number
---@return number[] quotient_and_remainder
function number.divmod(a, b)
  local pair = { number.floor_div(a, b), number.remainder(a, b) }
  value.tuples[pair] = true
  return pair
end

--- A power of integers is an integer, for as long as it fits in 64 bits.
---@param base number
---@param exponent number
---@return number
function number.pow(base, exponent)
  base, exponent = as_number(base), as_number(exponent)
  local power = base ^ exponent
  if
    math.type(base) == "float"
    or math.type(exponent) == "float"
    or exponent < 0
    or math.abs(power) >= 2 ^ 63
  then
    return power
  elseif math.abs(power) < 2 ^ 53 then
    return math.tointeger(power)
  end
  return base * number.pow(base, exponent - 1)
end

--- Lua's >> fills with zeros; Python's keeps the sign.
---@param x integer
---@param count integer
---@return integer
function number.shift_right(x, count)
  x, count = value.integer(x), value.integer(count)
  return x < 0 and ~(~x >> count) or x >> count
end

---@param x number|string|boolean
---@param base integer?
---@return integer
function number.int(x, base)
  if type(x) == "string" then
    return tonumber((x:gsub("^(%s*)%+", "%1")), base or 10)
      or fault("ValueError", '"%s" is not an integer', x)
  end
  x = as_number(x)
  return (x ~= x or math.abs(x) == math.huge) and fault("ValueError", "%s is not an integer", x)
    or x < 0 and math.ceil(x)
    or math.floor(x)
end

local SPECIAL_FLOATS = { inf = math.huge, ["+inf"] = math.huge, ["-inf"] = -math.huge, nan = 0 / 0 }

---@param x number|string|boolean
---@return number
function number.float(x)
  if type(x) == "string" then
    x = not x:find("[xX]") and tonumber(x)
      or SPECIAL_FLOATS[x:lower():gsub("inity$", "")]
      or fault("ValueError", '"%s" is not a number', x)
  end
  return as_number(x) * 1.0
end

---@param x number
---@return number
function number.fabs(x)
  return math.abs(as_number(x) * 1.0)
end

--- To the nearest multiple of a power of ten, and to the even one of two. The C library's printf
--- rounds the exact binary value in just that way.
---@param x number
---@param digits integer?
---@return number
function number.round(x, digits)
  x = as_number(x)
  local places = digits and value.integer(digits) or 0
  if places < 0 then
    local unit = number.pow(10, -places)
    return number.round(x / unit, math.type(x) == "float" and 0 or nil) * unit
  elseif math.type(x) == "integer" then
    return x
  end
  local rounded = tonumber(("%." .. math.min(places, 99) .. "f"):format(x)) or x
  return digits and rounded * 1.0 or number.int(rounded)
end

--- Python 2's `round`: always a float, and away from zero between two.
---@param x number
---@param digits integer?
---@return number
function number.round_away(x, digits)
  local nudged = math.abs(x) < 2 ^ 51 and x * (1 + 2 ^ -52) or x
  local is_tie = (x * 2 ^ ((digits or 0) + 1)) % 2 == 1 or (digits or 0) < 0
  return number.round((is_tie and nudged or x) * 1.0, digits or 0)
end

---@param n integer
---@return number
function number.factorial(n)
  local product = value.integer(n) < 0 and fault("ValueError", "the factorial of %d is not defined", n) or 1
  for factor = 2, math.min(n, 171) do
    product = product * (factor > 20 and factor * 1.0 or factor)
  end
  return product
end

--- Neumaier's compensated sum.
---@param terms number[]
---@return number
function number.fsum(terms)
  local sum, lost = 0.0, 0.0
  for _, term in ipairs(value.items(terms)) do
    local total = sum + term
    lost = lost + (math.abs(sum) >= math.abs(term) and sum - total + term or term - total + sum)
    sum = total
  end
  return sum + lost
end

---@param x number
---@return boolean
function number.isnan(x)
  return x ~= x
end

---@param x number
---@return boolean
function number.isinf(x)
  return math.abs(x) == math.huge
end

---@param x number
---@return boolean
function number.isfinite(x)
  return math.abs(x) < math.huge
end

---@param a number
---@param b number
---@param relative number?
---@param absolute number?
---@return boolean
function number.isclose(a, b, relative, absolute)
  local allowed = math.max((relative or 1e-9) * math.max(math.abs(a), math.abs(b)), absolute or 0)
  return a == b or math.abs(a - b) <= allowed and allowed < math.huge
end

---@param x number
---@param y number
---@return number
function number.fmod(x, y)
  return math.fmod(x * 1.0, y)
end

return number
