-- Formatted text: f-strings, `%` and `str.format` become `..` or Lua's own `format` where they can.

local kinds = require "luaster.port.analyse.kinds"
local template = require "luaster.port.template"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local format = {}

local only = kinds.only

--- Text, or a value with the directive of `string.format` that writes it.
---@alias port.Piece string|{code: string, level: integer, directive: string, is_number: boolean?}

--- The piece that Python's `str` or `repr` makes of a value.
---@param self port.Emitter
---@param node port.Node
---@param conversion string? "r" for `repr`
---@return port.Piece
function format.piece(self, node, conversion)
  local code, level
  if node.tag == "String" and conversion ~= "r" then
    return node.value
  end
  local is_plain = only(self:shown(node).kinds, conversion == "r" and kinds.INTEGER or "nat int str")
  if is_plain then
    code, level = self:expression(node)
  else
    code, level = self:helper(conversion == "r" and "repr" or "str", node)
  end
  return {
    code = code,
    level = level,
    directive = "%s",
    is_number = is_plain and not only(node.kinds, "str"),
  }
end

--- Whether C's printf writes a number under a specification as Python does.
---@param node port.Node
---@param spec string
---@return boolean
local function is_printf(node, spec)
  local letter = spec:match("^[+ ]?0?%d?%d?%.%d%d?([eEfgG])$") or spec:match("^[+ ]?0?%d?%d?([eEfgGd])$")
  return letter ~= nil and only(node.kinds, letter == "d" and kinds.INTEGER or kinds.NUMBER)
end

---@param self port.Emitter
---@param node port.Node
---@param spec string
---@return port.Piece
local function printf_piece(self, node, spec)
  local code, level = self:expression(node)
  return { code = code, level = level, directive = "%" .. spec }
end

--- The piece for a field in braces.
---@param self port.Emitter
---@param node port.Node
---@param conversion string?
---@param spec string|port.Node|nil
---@return port.Piece
local function field_piece(self, node, conversion, spec)
  if not spec or spec == "" then
    return format.piece(self, node, conversion)
  elseif not conversion and not spec.tag and is_printf(node, spec) then
    return printf_piece(self, node, spec)
  end
  local value = conversion and self:helper(conversion == "r" and "repr" or "str", self:shown(node))
    or self:shown(node)
  local code, level = self:helper("format", value, spec.tag and self:code(spec) or text.quote(spec))
  return { code = code, level = level, directive = "%s" }
end

--- The string that pieces make.
---@param self port.Emitter
---@param pieces port.Piece[]
---@return string, integer
function format.join(self, pieces)
  local pattern, values, operands, literal, plain = {}, {}, {}, "", true
  for index, piece in ipairs(pieces) do
    local is_text = type(piece) == "string"
    pattern[index] = is_text and piece:gsub("%%", "%%%%") or piece.directive
    literal = literal .. (is_text and piece or "")
    if literal ~= "" and (not is_text or index == #pieces) then
      operands[#operands + 1], literal = text.quote(literal), ""
    end
    if not is_text then
      values[#values + 1], plain = piece, plain and piece.directive == "%s"
      operands[#operands + 1] = text.bound(text.CONCAT, piece.code, piece.level)
    end
  end
  if not values[1] then
    return operands[1] or '""', text.LITERAL
  elseif plain and #operands == 1 then
    local value = values[1]
    return value.is_number and "tostring(" .. value.code .. ")" or value.code,
      value.is_number and text.PREFIX or value.level
  elseif plain and #values <= 2 then
    return table.concat(operands, " .. "), text.CONCAT
  end
  for index, value in ipairs(values) do
    values[index] = value.code
  end
  return self:call("(" .. text.quote(table.concat(pattern)) .. "):format", values)
end

--- The text of a nested specification, if it has no field.
---@param spec port.Node?
---@return string|port.Node|nil
local function constant_spec(spec)
  return spec and #spec.parts == 1 and spec.parts[1].value or spec
end

---@type port.Rule
function format.Format(self, node)
  local pieces = {}
  for index, part in ipairs(node.parts) do
    pieces[index] = part.tag == "String" and part.value
      or field_piece(self, part.value, part.conversion, constant_spec(part.spec))
  end
  return format.join(self, pieces)
end

--- Pairs the fields of a template with values, in order.
---@param parts (string|port.Field)[]?
---@param values port.Node[]
---@param fits fun(field: port.Field, value: port.Node, position: integer): any
---@param piece fun(field: port.Field, value: port.Node): port.Piece
---@return port.Piece[]? nil unless each value fits its field
local function fill(parts, values, fits, piece)
  local count, pieces = 0, {}
  for _, part in ipairs(parts or {}) do
    count = count + (type(part) == "table" and 1 or 0)
    if type(part) == "table" and not (values[count] and fits(part, values[count], count - 1)) then
      return nil
    end
  end
  if not parts or count ~= #values or tree.star(values) then
    return nil
  end
  count = 0
  for index, part in ipairs(parts) do
    count = count + (type(part) == "table" and 1 or 0)
    pieces[index] = type(part) == "table" and piece(part, values[count]) or part
  end
  return pieces
end

--- `template % values`.
---@type port.Rule
function format.Percent(self, node)
  local right = node.right
  local values = right.tag == "Tuple" and right.items
    or not kinds.may(right.kinds, "tuple dict") and { right }
  local parts = values and node.left.tag == "String" and template.percents(node.left.value) or nil
  local pieces = parts
    and fill(parts, values, function(field, value)
      local spec = field.spec:gsub("^%-", "") .. field.conversion:gsub("i", "d")
      return field.source == "" and (spec == "s" or spec == "r" or is_printf(value, spec))
    end, function(field, value)
      return field.conversion:find("[sr]") and format.piece(self, value, field.conversion)
        or printf_piece(self, value, field.spec .. field.conversion:gsub("i", "d"))
    end)
  if pieces then
    return format.join(self, pieces)
  end
  return self:helper("mod", node.left, self:shown(right))
end

--- `template.format(values)`, if the fields take the values in order.
---@param self port.Emitter
---@param call port.Node
---@return port.Piece[]?
function format.braces(self, call)
  local receiver = call.callee.value
  local parts = receiver.tag == "String" and not call.keywords[1] and template.braces(receiver.value) or nil
  return fill(parts, call.arguments, function(field, _, position)
    return (field.source == "" or field.source == tostring(position)) and not (field.spec or ""):find("{")
  end, function(field, value)
    return field_piece(self, value, field.conversion, field.spec)
  end)
end

return format
