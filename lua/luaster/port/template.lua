-- Splits the templates of f-strings, of `str.format` and of `%` into text and fields.

local template = {}

---@class port.Field
---@field source string the expression, the argument's name or the key
---@field conversion string? after `!`; for `%`, the final letter
---@field spec string? after `:`; for `%`, the flags, width and precision

--- The position of the `!`, `:` or `}` that ends a field's expression.
---@param text string
---@param position integer
---@return integer?
local function end_of_source(text, position)
  local depth = 0
  while position <= #text do
    local character = text:sub(position, position)
    if character:find("['\"]") then
      position = text:find(character, position + 1, true) or #text
    elseif character:find("[(%[{]") then
      depth = depth + 1
    elseif depth > 0 then
      depth = character:find("[)%]}]") and depth - 1 or depth
    elseif character:find("[:}]") or text:find("^![^=]", position) then
      return position
    end
    position = position + 1
  end
end

---@param text string
---@param start integer the position of `{`
---@return port.Field?, integer? after
local function brace_field(text, start)
  local stop = end_of_source(text, start + 1)
  if not stop then
    return nil
  end
  local field = { source = text:sub(start + 1, stop - 1), conversion = text:match("^!([rs])", stop) }
  stop = stop + (field.conversion and 2 or 0)
  local braced = text:find("^:", stop) and ("{" .. text:sub(stop + 1)):match("^%b{}")
  field.spec = braced and braced:sub(2, -2)
  return field, braced and stop + #braced or text:match("^}()", stop)
end

---@param text string
---@param start integer the position of `%`
---@return port.Field?, integer? after
local function percent_field(text, start)
  local key = text:match("^%b()", start + 1) or ""
  local spec, letter, after =
    text:match("^([-+ #0]*[%d*]*%.?[%d*]*)[lh]?([diouxXeEfFgGcrs])()", start + 1 + #key)
  return spec and { source = key:sub(2, -2), spec = spec, conversion = letter }, after
end

---@param text string
---@param special string the pattern of the characters that are doubled to stand for themselves
---@param read_field fun(text: string, start: integer): port.Field?, integer?
---@return (string|port.Field)[]? parts nil if the template is malformed
local function split(text, special, read_field)
  local parts, position = {}, 1
  while true do
    local start, _, character = text:find(special, position)
    parts[#parts + 1] = text:sub(position, (start or 0) - 1)
    if not start then
      return parts
    elseif text:sub(start + 1, start + 1) == character then
      parts[#parts + 1], position = character, start + 2
    else
      parts[#parts + 1], position = read_field(text, start)
      if not position or character == "}" then
        return nil
      end
    end
  end
end

---@param text string
---@return (string|port.Field)[]?
function template.braces(text)
  return split(text, "([{}])", brace_field)
end

---@param text string
---@return (string|port.Field)[]?
function template.percents(text)
  return split(text, "(%%)", percent_field)
end

return template
