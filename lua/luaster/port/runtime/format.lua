-- Python's ways of writing values: `repr`, `str`, `format` and `%`.

local template = require "luaster.port.template"
local value = require "luaster.port.runtime.value"

local format = {}

local fault = value.fault
local WORDS = { [true] = "True", [false] = "False" }
local ESCAPES = { ["\n"] = "\\n", ["\t"] = "\\t", ["\r"] = "\\r", ["\\"] = "\\\\" }
local BRACKETS = { list = "[%s]", tuple = "(%s)", dict = "{%s}" }
local MAX_WIDTH, MAX_PRECISION, MAX_DEPTH = 10000, 99, 100

--- A float without a fixed notation: positional below 10^limit, and always with a point.
---@param x number
---@param digits integer significant
---@param limit integer
---@return string
local function general(x, digits, limit)
  local mantissa, exponent = ("%." .. digits - 1 .. "e"):format(x):match("^(.*)e(.*)$")
  if not mantissa then
    return x ~= x and "nan" or tostring(x)
  elseif tonumber(exponent) < -4 or tonumber(exponent) >= limit then
    return mantissa:gsub("%.(%d-)0*$", ".%1"):gsub("%.$", "") .. "e" .. exponent
  end
  local places = math.max(digits - 1 - tonumber(exponent), 1)
  return (("%." .. math.min(places, MAX_PRECISION) .. "f"):format(x):gsub("(%.%d%d-)0*$", "%1"))
end

--- The fewest digits that read back as the same float.
---@param x number
---@return string
local function shortest(x)
  local digits = 1
  while digits < 17 and tonumber(("%." .. digits - 1 .. "e"):format(x)) ~= x do
    digits = digits + 1
  end
  return general(x, digits, 16)
end

---@param text string
---@return string
local function quoted(text)
  local quote = text:find("'") and not text:find('"') and '"' or "'"
  return quote
    .. text:gsub("[\0-\31\127\\" .. quote .. "]", function(character)
      return ESCAPES[character]
        or character == quote and "\\" .. quote
        or ("\\x%02x"):format(character:byte())
    end)
    .. quote
end

---@param x any
---@param depth integer
---@return string
local function represent(x, depth)
  local class, parts = value.class(x), {}
  if not BRACKETS[class] then
    return class == "None" and class
      or class == "str" and quoted(x)
      or class == "float" and shortest(x)
      or WORDS[x]
      or tostring(x)
  elseif depth > MAX_DEPTH then
    fault("RecursionError", "a %s that holds itself cannot be written", class)
  end
  for index, item in ipairs(value.items(x)) do
    parts[index] = represent(item, depth + 1)
      .. (class == "dict" and ": " .. represent(x[item], depth + 1) or "")
  end
  return BRACKETS[class]:format(
    table.concat(parts, ", ") .. (class == "tuple" and #parts == 1 and "," or "")
  )
end

---@param x any
---@return string
function format.repr(x)
  return represent(x, 0)
end

---@param x any
---@return string
function format.str(x)
  return type(x) == "string" and x or format.repr(x)
end

---@param text string
---@param width integer
---@param align string one of < > ^
---@param fill string?
---@return string
function format.pad(text, width, align, fill)
  local missing = math.max(math.min(width, MAX_WIDTH) - (utf8.len(text) or #text), 0)
  local before = align == ">" and missing or align == "^" and missing // 2 or 0
  return (fill or " "):rep(before) .. text .. (fill or " "):rep(missing - before)
end

---@class port.Spec
---@field fill string?
---@field align string?
---@field sign string
---@field alternate string "#" or nothing
---@field width integer
---@field separator string
---@field precision integer?
---@field letter string

---@param n integer not negative
---@return string
local function binary(n)
  return (n > 1 and binary(n // 2) or "") .. n % 2
end

--- The digits of a number that is not negative.
---@param x number
---@param spec port.Spec
---@return string
local function digits_of(x, spec)
  local letter, precision = spec.letter, spec.precision and math.min(spec.precision, MAX_PRECISION)
  if letter:find("[dxXob]") or letter == "" and math.type(x) == "integer" then
    if math.type(x) == "float" then
      fault("ValueError", 'the format "%s" needs an integer, not %s', letter, format.repr(x))
    end
    local digits = letter == "b" and binary(x) or ("%" .. (letter == "" and "d" or letter)):format(x)
    return format.pad(digits, precision or 0, ">", "0")
  elseif letter == "" then
    return precision and general(x, math.max(precision, 1), math.max(precision, 1) - 1) or shortest(x)
  elseif not letter:find("[eEfFgGn%%]") then
    fault("ValueError", 'a number cannot be written with the format "%s"', letter)
  end
  local directive = "%"
    .. spec.alternate
    .. "."
    .. (precision or 6)
    .. letter:gsub("[F%%]", "f"):gsub("n", "g")
  return letter == "%" and directive:format(x * 100) .. "%" or directive:format(x)
end

---@param x number
---@param spec port.Spec
---@return string
local function write_number(x, spec)
  local sign = (x < 0 or x == 0 and 1 / x < 0) and "-" or spec.sign:gsub("%-", "")
  local whole, rest = digits_of(math.abs(x), spec):match("^(%d*)(.*)")
  if spec.separator ~= "" then
    whole = whole:reverse():gsub("%d%d%d", "%0" .. spec.separator):reverse():gsub("^%p", "")
  end
  if spec.alternate ~= "" and spec.letter:find("[xXob]") then
    sign = sign .. "0" .. spec.letter
  end
  if spec.align == "=" then
    return sign .. format.pad(whole .. rest, spec.width - #sign, ">", spec.fill)
  end
  return format.pad(sign .. whole .. rest, spec.width, spec.align or ">", spec.fill)
end

---@param text string
---@param spec port.Spec
---@return string
local function write_text(text, spec)
  local cut = spec.precision and utf8.len(text) and utf8.offset(text, math.min(spec.precision, #text) + 1)
  return format.pad(
    cut and text:sub(1, cut - 1) or text,
    spec.width,
    spec.align == "=" and "<" or spec.align or "<",
    spec.fill
  )
end

---@param text string as in `format(x, text)`
---@return port.Spec
local function read_spec(text)
  local fill, align, rest = text:match("^(" .. utf8.charpattern .. ")([<>=^])(.*)")
  if not fill then
    align, rest = text:match("^([<>=^]?)(.*)")
  end
  local sign, alternate, zero, width, separator, precision, letter =
    rest:match("^([-+ ]?)(#?)(0?)(%d*)([,_]?)%.?(%d*)([%a%%]?)$")
  if not sign then
    fault("ValueError", '"%s" is not a format', text)
  end
  return {
    fill = fill or zero ~= "" and zero or nil,
    align = align ~= "" and align or zero ~= "" and "=" or nil,
    sign = sign,
    alternate = alternate,
    width = tonumber(width) or 0,
    separator = separator,
    precision = tonumber(precision),
    letter = letter,
  }
end

---@param x any
---@param spec string?
---@return string
function format.format(x, spec)
  if not spec or spec == "" then
    return format.str(x)
  elseif type(value.number(x)) == "number" then
    return write_number(value.number(x), read_spec(spec))
  elseif type(x) ~= "string" or not read_spec(spec).letter:find("^s?$") then
    fault("TypeError", 'a %s cannot be written with the format "%s"', value.class(x), spec)
  end
  return write_text(x, read_spec(spec))
end

---@param field port.Field
---@param take fun(): any gives the next value
---@return string
local function percent_field(field, take)
  local flags, width, point, precision = field.spec:match("^([-+ #0]*)([%d*]*)(%.?)([%d*]*)")
  local spec =
    { separator = "", letter = field.conversion:gsub("[iu]", "d"), alternate = flags:match("#") or "" }
  spec.width = width == "*" and value.integer(take()) or tonumber(width) or 0
  spec.precision = precision == "*" and value.integer(take())
    or point ~= "" and (tonumber(precision) or 0)
    or nil
  spec.sign, spec.align =
    flags:match("%+") or flags:match(" ") or "", flags:find("-", 1, true) and "<" or ">"
  local x = take()
  if spec.letter:find("[src]") then
    return write_text(
      spec.letter == "r" and format.repr(x)
        or spec.letter == "c" and math.type(x) and utf8.char(x)
        or format.str(x),
      spec
    )
  elseif type(value.number(x)) ~= "number" then
    fault("TypeError", '"%%%s" needs a number, not a %s', field.conversion, value.class(x))
  elseif spec.align == ">" and flags:find("0") then
    spec.align, spec.fill = "=", "0"
  end
  x = value.number(x)
  if spec.letter == "d" then
    x = x < 0 and math.ceil(x) or math.floor(x)
  end
  return write_number(x, spec)
end

--- `text % values`
---@param text string
---@param values any
---@return string
function format.percent(text, values)
  local parts = template.percents(text) or fault("ValueError", "%s is not a format", format.repr(text))
  local list, used = value.class(values) == "tuple" and values or { value.box(values) }, 0
  for index, part in ipairs(parts) do
    parts[index] = type(part) == "string" and part
      or percent_field(part, function()
        if part.source ~= "" then
          used = #list
          local has_key = value.class(values) == "dict" and value.has_key(values, part.source)
          return not has_key and fault("KeyError", "%s", format.repr(part.source)) or values[part.source]
        end
        used = used + 1
        return list[used] == nil and fault("TypeError", "too few values for %s", format.repr(text))
          or value.unbox(list[used])
      end)
  end
  return used < #list and fault("TypeError", "too many values for %s", format.repr(text))
    or table.concat(parts)
end

return format
