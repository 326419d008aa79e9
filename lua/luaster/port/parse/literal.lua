-- The values of Python's numbers and strings.

local template = require "luaster.port.template"

local literal = {}

---@alias port.TextRule fun(text: string, place: integer, cursor: port.Cursor): port.Node?

local BASES = { x = 16, o = 8, b = 2 }
local ESCAPES = { a = "\a", b = "\b", f = "\f", n = "\n", r = "\r", t = "\t", v = "\v", ["\n"] = "" }
local HEX_DIGITS = { x = 2, u = 4, U = 8 }

---@param cursor port.Cursor
---@param digits string
---@param base integer
---@return integer
local function integer_in_base(cursor, digits, base)
  if #digits * math.log(base, 2) > 63 then
    cursor:fail("this integer does not fit in 64 bits")
  end
  return tonumber(digits, base) or cursor:fail("syntax error: malformed number")
end

--- Reads the next token, a number. Its spelling is kept where Lua reads it the same way.
---@param cursor port.Cursor
---@return port.Node
function literal.number(cursor)
  local written = cursor.token.text
  local text = written:gsub("_", ""):gsub("[lL]$", "")
  local base = BASES[text:lower():match("^0([xob])")]
  cursor.dialect.two = cursor.dialect.two or written:find("[lL]$") ~= nil
  if text:find("[jJ]$") then
    return cursor:refused(cursor:advance(), "complex numbers are not supported")
  elseif base then
    text = tostring(integer_in_base(cursor, text:sub(3), base))
  elseif text:find("^0+[1-9]%d*$") then
    cursor.dialect.two, text = true, tostring(integer_in_base(cursor, text, 8))
  elseif not tonumber(text) then
    cursor:fail(('syntax error: "%s" is not a number; Python writes exponents with E'):format(written))
  end
  text = text:gsub("^%.", "0."):gsub("%.$", ".0"):gsub("%.([eE])", "%1")
  return cursor:finish({ tag = "Number", text = text, value = tonumber(text) }, cursor:advance())
end

--- What the escape after a backslash stands for.
---@param cursor port.Cursor
---@param rest string the text after the backslash
---@return string text, integer length of the escape
local function escape(cursor, rest)
  local letter, octal = rest:sub(1, 1), rest:match("^[0-7][0-7]?[0-7]?")
  if octal then
    return utf8.char(tonumber(octal, 8)), #octal
  elseif HEX_DIGITS[letter] then
    local code = tonumber(rest:match("^" .. ("%x"):rep(HEX_DIGITS[letter]), 2) or "", 16)
    if code and code <= 0x10FFFF and (code < 0xD800 or code > 0xDFFF) then
      return utf8.char(code), 1 + HEX_DIGITS[letter]
    elseif code or letter == "x" then
      cursor:fail(("malformed \\%s escape; double the backslash"):format(letter))
    end
  elseif rest:find("^N{") then
    cursor:fail("\\N{...} escapes are not supported; type the character")
  end
  return ESCAPES[letter] or letter:match("[\\'\"]") or "\\" .. letter, 1
end

--- The text that a piece of the next token, a string, stands for.
---@param cursor port.Cursor
---@param text string
---@return string
local function unescape(cursor, text)
  if cursor.token.prefix:find("r") then
    return text
  end
  local pieces, position = {}, 1
  for backslash in text:gmatch("()\\") do
    if backslash >= position then
      local meaning, length = escape(cursor, text:sub(backslash + 1, backslash + 9))
      pieces[#pieces + 1] = text:sub(position, backslash - 1) .. meaning
      position = backslash + 1 + length
    end
  end
  return table.concat(pieces) .. text:sub(position)
end

--- Adds the text and the fields of an f-string to `parts`.
---@param cursor port.Cursor
---@param text string
---@param parts port.Node[]
---@param parse port.TextRule
---@return port.Node[] parts
local function interpolate(cursor, text, parts, parse)
  local at = cursor.token.at
  for _, part in ipairs(template.braces(text) or cursor:fail("syntax error: malformed f-string")) do
    if type(part) == "string" then
      parts[#parts + 1] = { tag = "String", value = unescape(cursor, part), at = at }
    else
      local source, field = part.source:match("^(.*[^=!<>])=%s*$"), { tag = "Field", at = at }
      if source then
        parts[#parts + 1] = { tag = "String", value = part.source, at = at }
      end
      field.value = parse(source or part.source, at, cursor) or { tag = "Refused", at = at }
      field.conversion = part.conversion or source and not part.spec and "r" or nil
      field.spec = part.spec
        and { tag = "Format", parts = cursor:nested(interpolate, part.spec, {}, parse), at = at }
      parts[#parts + 1] = field
    end
  end
  return parts
end

--- Adjacent strings, which Python joins.
---@param cursor port.Cursor
---@param parse port.TextRule reads the fields
---@return port.Node
function literal.strings(cursor, parse)
  local start, parts, texts, formatted = cursor.token, {}, {}, false
  while cursor.token.kind == "string" do
    if cursor.token.prefix:find("f") then
      formatted, cursor.dialect.three = true, true
      interpolate(cursor, cursor.token.text, parts, parse)
    else
      texts[#texts + 1] = unescape(cursor, cursor.token.text)
      parts[#parts + 1] = { tag = "String", value = texts[#texts], at = start.at }
    end
    cursor:advance()
  end
  local node = formatted and { tag = "Format", parts = parts }
    or { tag = "String", value = table.concat(texts) }
  return cursor:finish(node, start)
end

return literal
