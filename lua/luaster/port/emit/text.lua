-- Lua source as text: precedence, quoting, indentation, and the marks that trace lines to their origin.

local spelling = require "luaster.port.analyse.spelling"

local text = {}

-- How tightly an expression binds. A LITERAL needs brackets to be called or indexed; a PREFIX does not.
text.OR, text.AND, text.COMPARE, text.CONCAT, text.SUM, text.PRODUCT = 1, 2, 3, 8, 9, 10
text.UNARY, text.POWER, text.LITERAL, text.PREFIX = 11, 12, 13, 14

text.WIDTH = 100

local MARK = "\1(%d+)\2"
local ESCAPES = { ["\n"] = "\\n", ["\t"] = "\\t", ["\r"] = "\\r", ["\\"] = "\\\\" }

--- Invisible text, which says that what follows comes from a place of the study.
---@param place integer
---@return string
function text.mark(place)
  return "\1" .. place .. "\2"
end

---@param code string
---@return string
function text.unmarked(code)
  return (code:gsub(MARK, ""))
end

--- The width of code on one line; infinite if it takes several.
---@param code string
---@return number
function text.width(code)
  return code:find("\n") and math.huge or #text.unmarked(code)
end

---@param code string
---@return string source, integer[] places of its lines
function text.resolve(code)
  local places, place = {}, 1
  for line in code:gmatch("([^\n]*)\n") do
    place = tonumber(line:match(MARK)) or place
    places[#places + 1] = place
  end
  return text.unmarked(code), places
end

--- Brackets the code unless it binds at least as tightly as `least`.
---@param least integer
---@param code string
---@param level integer
---@return string
function text.bound(least, code, level)
  return level < least and "(" .. code .. ")" or code
end

--- A table as the only argument of a call: a constructor needs no brackets.
---@param code string
---@param level integer
---@return string
function text.arguments(code, level)
  return level == text.LITERAL and code or "(" .. code .. ")"
end

---@param code string
---@return string
function text.indent(code)
  return (("\n" .. code):gsub("\n([^\n])", "\n  %1"):sub(2))
end

--- A header, the indented lines of a body, and a footer.
---@param header string
---@param body string[]
---@param footer string?
---@return string
function text.block(header, body, footer)
  local inside = body[1] and "\n" .. text.indent(table.concat(body, "\n")) or ""
  return header .. inside .. (footer and "\n" .. footer or "")
end

--- A string literal.
---@param value string
---@return string
function text.quote(value)
  local quote = value:find('"') and not value:find("'") and "'" or '"'
  local unsafe = "[\0-\31\127\\" .. quote .. (utf8.len(value) and "" or "\128-\255") .. "]"
  return quote
    .. value:gsub(unsafe, function(character)
      return ESCAPES[character]
        or character == quote and "\\" .. quote
        or ("\\%03d"):format(character:byte())
    end)
    .. quote
end

--- A comment that cannot open a long bracket, whatever it says.
---@param remark string one line
---@return string
function text.comment(remark)
  remark = remark:gsub("[\0-\8\10-\31\127]", " "):match("^.*%S") or ""
  local rule, rest = remark:match("^(#*)(.*)")
  return "--" .. ("-"):rep(#rule) .. (rest:find("^[^%s%-=*]") and " " or "") .. rest
end

--- A key of a table constructor.
---@param key string
---@return string
function text.key(key)
  return spelling.is_name(key) and key or "[" .. text.quote(key) .. "]"
end

return text
